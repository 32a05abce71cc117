package dev.numerals.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;

/**
 * Works through what TeaVM gets wrong unaided, or has its own code for, and gives a digest of the results. A test
 * compares that with the digest of this same class on the JVM.
 */
public final class Conformance {
    private static final String CHARACTERS = "aAiIİıſsßµμΜKkǅǆ𐐀𐐨 \u2003\u00A0,,,1";

    private long digest;
    private long seed;

    private Conformance(int seed) {
        this.seed = seed;
    }

    public static String digest(String name, int zero) {
        Conformance work = new Conformance(zero);
        switch (name) {
            case "order" -> work.order();
            case "arithmetic" -> work.arithmetic(zero);
            case "characters" -> work.characters();
            case "strings" -> work.strings();
            case "long numbers" -> work.longNumbers();
            case "collector" -> work.collector();
            default -> throw new IllegalArgumentException("there is no probe " + name);
        }
        return Long.toString(work.digest);
    }

    private void add(long value) {
        digest = (digest + value) * 0x9E3779B97F4A7C15L + (digest >>> 29);
    }

    private void add(boolean value) {
        add(value ? 1 : 2);
    }

    private void add(Object value) {
        add(value.toString().hashCode());
    }

    private long next() {
        seed = seed * 6364136223846793005L + 1442695040888963407L;
        return seed ^ seed >>> 32;
    }

    private int next(int bound) {
        return (int) ((next() >>> 1) % bound);
    }

    private void order() {
        add(Math.multiplyHigh(next(), seed));
        add(Math.floorDiv(next(), next(100) + 1L));
        add(seed - next());
        long[] places = new long[4];
        places[next(4)] = next();
        add(places[0] + 2 * places[1] + 3 * places[2]);
    }

    private void arithmetic(int zero) {
        add(Integer.MIN_VALUE / (zero - 1) + Integer.MIN_VALUE % (zero - 1));
        add(Long.MIN_VALUE / (zero - 1) + Long.MIN_VALUE % (zero - 1));
        add((int) (0.0 / zero) + (long) (0.0 / zero) + (int) (1f / zero) + (long) (-1.0 / zero));
        for (int hundredths = 100; hundredths <= 1000; hundredths++) {
            add(hundredths / 100.0 + "e");
        }
        for (int i = -130; i <= 130; i++) {
            long bits = next() >> next(64);
            add((bits << i) + (bits >> i) + (bits >>> i) + ((int) bits << i) + ((int) bits >> i) + ((int) bits >>> i));
            add(Long.numberOfLeadingZeros(bits) + 65L * Long.numberOfTrailingZeros(bits));
            add(Integer.numberOfLeadingZeros((int) bits) + 33L * Integer.numberOfTrailingZeros((int) bits));
            add(Long.bitCount(bits) + Long.toString(bits) + Integer.toHexString((int) bits) + (int) bits);
            double scaled = Math.scalb((double) bits, 9 * i);
            add(Double.doubleToRawLongBits(scaled));
            add((int) scaled + (long) scaled + Math.round(scaled) + Math.round(i / 2.0));
        }
    }

    private void characters() {
        for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
            add(Character.getType(c) + 32L * Character.digit(c, 2 + c % 35));
            add(Character.toLowerCase(c) * 31L + Character.toUpperCase(c));
            add(Character.isLetter(c));
            add(Character.isWhitespace(c));
            add(Character.isLowerCase(c) != Character.isAlphabetic(c));
            add(Character.isUpperCase(c));
            if (c < 0x20000) {
                add(Character.toString(c).toUpperCase(Locale.ROOT)
                        + Character.toString(c).toLowerCase(Locale.ROOT));
            }
        }
    }

    private String anyText() {
        StringBuilder text = new StringBuilder();
        for (int count = next(6); count > 0; count--) {
            int at = CHARACTERS.offsetByCodePoints(0, next(CHARACTERS.codePointCount(0, CHARACTERS.length())));
            text.appendCodePoint(CHARACTERS.codePointAt(at));
        }
        return text.toString();
    }

    private void strings() {
        add("\u0080\u009F7\\u0085\t\u00017??/\"");
        add("ΟΔΟΣ Σ ΑΣΑ Α1Σ".toLowerCase(Locale.ROOT));
        for (int i = 0; i < 50_000; i++) {
            String a = anyText();
            String b = anyText();
            add(a.regionMatches(true, 0, b, 0, Math.min(a.length(), b.length())));
            add(a.equalsIgnoreCase(a.toUpperCase(Locale.ROOT)));
            add(a.startsWith(b, next(4) - 1));
            add(a.isBlank());
            add(Character.codePointCount(a.toCharArray(), a.length() / 4, a.length() / 2));
            add(a.strip() + String.join("|", a.split(",", next(4) - 1)));

            byte[] bytes = (a + "€\uD800").getBytes(UTF_8);
            bytes[next(bytes.length)] = (byte) next();
            add(new String(bytes, 0, 1 + next(bytes.length), UTF_8));
        }
    }

    /** With runs of zeros and ones, where carries and the estimates of a division go wrong. */
    private BigInteger anyInteger(int mostWords) {
        BigInteger value = BigInteger.ZERO;
        boolean plain = next(2) == 0;
        for (int count = 1 + next(mostWords); count > 0; count--) {
            long word = plain || next(3) == 0 ? (next(3) - 1L) << (next(2) * 31) : next();
            value = value.shiftLeft(Integer.SIZE).add(BigInteger.valueOf(word & 0xFFFF_FFFFL));
        }
        return next(4) == 0 ? value.negate() : value;
    }

    private void longNumbers() {
        for (int i = 0; i < 20_000; i++) {
            int words = i % 1000 == 0 ? 700 : i % 40 == 0 ? 70 : 9;
            BigInteger a = anyInteger(words);
            BigInteger b = anyInteger(words);
            add(a.multiply(b).toString(2 + next(35)));
            add(a.gcd(b)
                    .subtract(a.shiftRight(next(100)))
                    .add(b.shiftLeft(next(100)))
                    .add(a.pow(next(4))));
            add(a.bitLength() + 7L * a.getLowestSetBit() + a.longValue());
            add(a.compareTo(b) < 0);
            add(Double.doubleToRawLongBits(a.doubleValue()));
            add(a.testBit(next(100)));
            if (b.signum() != 0) {
                BigInteger[] parts = a.multiply(next(2) == 0 ? a : b)
                        .subtract(BigInteger.ONE)
                        .divideAndRemainder(b);
                add(parts[0].add(parts[1].shiftLeft(1)).add(a.divide(b)).add(a.mod(b.abs())));
            }
            BigInteger nearPower = BigInteger.TEN.pow(i % 400).subtract(BigInteger.valueOf(next(2)));
            add(new BigDecimal(a, 3).precision() + 1000L * new BigDecimal(nearPower, 0).precision());
        }
    }

    /** Old arrays point to new objects while the heap grows, moves and shrinks. */
    private void collector() {
        String[][] table = new String[200][100];
        for (int i = 0; i < 400_000; i++) {
            String[] row = table[next(table.length)];
            row[next(row.length)] = Long.toString(next()).repeat(i < 200_000 && i % 50 == 0 ? 200 : 1);
            if (i % 1000 == 0) {
                add(new String(
                        Long.toString(next()).repeat(next(500)).toCharArray().clone()));
                System.arraycopy(row.clone(), 0, table[next(table.length)], 0, row.length);
            }
        }
        for (String[] row : table) {
            for (String text : row) {
                add(String.valueOf(text));
            }
        }
    }
}
