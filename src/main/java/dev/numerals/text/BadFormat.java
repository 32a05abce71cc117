package dev.numerals.text;

import dev.numerals.NumeralException.Kind;
import dev.numerals.digits.Fault;
import dev.numerals.digits.Refusal;

/** Refusals of a format, thrown while it is resolved and caught where its words are known. */
final class BadFormat {
    private BadFormat() {}

    static Refusal at(String cause, int index) {
        return new Refusal(new Fault(Kind.FORMAT, cause, index));
    }

    static Refusal because(String cause) {
        return at(cause, Fault.NOWHERE);
    }

    static Refusal clash(String one, String other, String why) {
        return because(one + " clashes with " + other + "; " + why);
    }
}
