package dev.numerals.internal.cldr;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PercentFormatsTest {
    @Test
    void everyLocaleWritesAsIcuDoes() {
        assertThat(IcuComparison.everyLocale()).hasSizeGreaterThan(900).allSatisfy(IcuComparison::assertPercent);
    }

    @Test
    void otherTagsFallBackAsIcuDoes() {
        IcuComparison.fallbacks().forEach(IcuComparison::assertPercent);
    }

    @Test
    void refusesAnUnknownLocale() {
        assertThat(PercentFormats.find("de-XY")).isNull();
    }
}
