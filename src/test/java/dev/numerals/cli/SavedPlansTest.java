package dev.numerals.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The plan files that earlier releases saved still steer a load. */
class SavedPlansTest {
    /** Left to guess, the command would take the rooms for numbers, and could not tell what the dots mean. */
    @ParameterizedTest
    @MethodSource("dev.numerals.compatibility.Releases#plans")
    void theNextDeliveryIsReadAsTheFirstWas(Path plan) {
        String delivery = "Item;Room;Price;Weight\nbolt;15;2.400 €;1.250 kg\ncog;8;n.a.;3 kg\n";
        Outcome outcome = Outcome.run(delivery.getBytes(UTF_8), "--clean", "-", "--plan", plan.toString());
        assertThat(outcome.status()).as(outcome.err()).isZero();
        assertThat(outcome.out().lines())
                .containsExactly(
                        "\"Item\",\"Room\",\"Price\",\"Weight\",\"rejected\"",
                        "\"bolt\",\"15\",2400,1250,",
                        "\"cog\",\"8\",,3,");
    }
}
