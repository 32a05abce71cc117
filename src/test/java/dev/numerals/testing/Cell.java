package dev.numerals.testing;

import java.math.BigDecimal;

/**
 * One expected value, as a case file or a page writes it: {@code NULL}, {@code 'text'}, a number or a truth value.
 * A number is compared by value, and one written as {@code NUMERIC 1.50} by its scale too.
 *
 * @param bareText whether text may also stand without quotes
 */
record Cell(String written, boolean bareText) {
    private static final String WITH_SCALE = "NUMERIC ";

    @SuppressWarnings("BigDecimalEquals") // It is to compare the scale.
    boolean matches(Object actual, Dialect dialect) {
        if (written.equals("NULL") || actual == null) {
            return written.equals("NULL") && actual == null;
        }
        if (written.length() >= 2 && written.startsWith("'") && written.endsWith("'")) {
            return written.substring(1, written.length() - 1).equals(actual);
        }
        if (written.startsWith(WITH_SCALE) && actual instanceof Number) {
            return dialect.numeric(new BigDecimal(written.substring(WITH_SCALE.length())))
                    .equals(actual);
        }
        if (actual instanceof Number number) {
            return matchesNumber(number);
        }
        if (actual instanceof Boolean) {
            return written.equalsIgnoreCase(actual.toString());
        }
        return bareText && written.equals(actual.toString());
    }

    private boolean matchesNumber(Number actual) {
        try {
            if (actual instanceof Double) {
                return Double.valueOf(written).equals(actual);
            }
            if (actual instanceof Float) {
                return Float.valueOf(written).equals(actual);
            }
            return new BigDecimal(written).compareTo(new BigDecimal(actual.toString())) == 0;
        } catch (NumberFormatException notANumber) {
            return false;
        }
    }

    static String show(Object actual) {
        if (actual == null) {
            return "NULL";
        }
        return actual instanceof String ? "'" + actual + "'" : actual.toString();
    }
}
