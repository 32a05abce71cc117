package dev.numerals.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UCharacterCategory;
import com.ibm.icu.lang.UProperty;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CharactersTest {
    @Test
    void decimalDigitsAreUnicodes() {
        assertThat(IntStream.rangeClosed(0, Character.MAX_CODE_POINT).filter(c -> {
                    boolean digit = UCharacter.getType(c) == UCharacterCategory.DECIMAL_DIGIT_NUMBER;
                    return Characters.zeroOf(c) != (digit ? c - UCharacter.digit(c) : -1);
                }))
                .isEmpty();
    }

    @Test
    void whiteSpaceAndDirectionMarksAreBlank() {
        assertThat(IntStream.rangeClosed(0, Character.MAX_VALUE)
                        .filter(c ->
                                UCharacter.isUWhiteSpace(c) || UCharacter.hasBinaryProperty(c, UProperty.BIDI_CONTROL))
                        .filter(c -> !Characters.isBlank((char) c)))
                .isEmpty();
    }

    @Test
    void theListsOfMarksAreThoseThatTheReaderAccepts() {
        for (char c = 0; c < Character.MAX_VALUE; c++) {
            assertThat(Characters.isSpace(c)).isEqualTo(Characters.SPACES.indexOf(c) >= 0);
            assertThat(Characters.isApostrophe(c)).isEqualTo(Characters.APOSTROPHES.indexOf(c) >= 0);
        }
    }
}
