package dev.numerals.internal.format;

/** Puts the common masks of {@code to_char} into our words, for a hint. Masks are in upper case. */
final class ToCharMask {
    private static final String[] ELEMENTS = {
        "EEEE", "FM", "MI", "PR", "PL", "SG", "TH", "RN", "9", "0", "G", "D", ",", ".", "S", "L", "$", "V", "%", " "
    };

    private ToCharMask() {}

    /** A lone 9 more likely means places=9, and zeros and marks alone are a spreadsheet's pattern as well. */
    static boolean looksLikeOne(String mask) {
        boolean telling = false;
        for (int at = 0; at < mask.length(); ) {
            String element = elementAt(mask, at);
            if (element.isEmpty()) {
                return false;
            }
            telling |= !"0,.$% ".contains(element);
            at += element.length();
        }
        return telling && mask.length() > 1 && (mask.indexOf('9') >= 0 || mask.indexOf('0') >= 0);
    }

    private static String elementAt(String mask, int at) {
        for (String element : ELEMENTS) {
            if (mask.startsWith(element, at)) {
                return element;
            }
        }
        return "";
    }

    /** The words that write what the mask does for a value that fits it; empty if there are none. */
    static String words(String mask) {
        boolean padded = !mask.startsWith("FM");
        String body = (padded ? mask : mask.substring(2)).replace('G', ',').replace('D', '.');
        String sign = "";
        if (body.startsWith("S")) {
            sign = " sign=always";
            body = body.substring(1);
        } else if (body.endsWith("MI") && !padded) {
            sign = " sign=trailing";
            body = body.substring(0, body.length() - 2);
        }
        int point = body.indexOf('.');
        String whole = point < 0 ? body : body.substring(0, point);
        String places = point < 0 ? "" : body.substring(point + 1);
        if (padded && sign.isEmpty() && whole.equals("9") && places.endsWith("EEEE")) {
            String digits = places.substring(0, places.length() - 4);
            return consistsOf(digits, "90")
                    ? "sci precision=" + (digits.length() + 1) + " exponent_plus exponent_digits=2 round=half_up"
                    : "";
        }
        boolean grouped = whole.indexOf(',') >= 0;
        if (whole.isEmpty()
                || !consistsOf(whole, "90,")
                || !consistsOf(places, "90")
                || point == body.length() - 1
                || (grouped && !isInThrees(whole))) {
            return "";
        }
        int zeros = whole.indexOf('0') < 0 ? 0 : whole.length() - whole.indexOf('0');
        // FM drops the zeros that end a fraction, as far back as the last 0 of the mask.
        int leastPlaces = padded ? places.length() : places.lastIndexOf('0') + 1;
        boolean trims = leastPlaces < places.length();
        if (zeros > 1 && (grouped || padded || trims || !sign.isEmpty())) {
            return "";
        }
        return "fix places=" + places.length()
                + (trims ? " min_places=" + leastPlaces : "")
                + (trims && leastPlaces == 0 ? " show_point" : "")
                + (grouped ? " group" : "")
                + sign
                + (zeros == 0 && point >= 0 ? " hide_zero" : "")
                + (zeros > 1 ? " zero_pad=" + (body.length() - whole.length() + zeros) : "")
                + (padded ? " width=" + (body.length() + 1) : "")
                + " round=half_up";
    }

    private static boolean isInThrees(String whole) {
        for (int i = 0; i < whole.length(); i++) {
            if ((whole.charAt(i) == ',') != ((whole.length() - i) % 4 == 0)) {
                return false;
            }
        }
        return whole.charAt(0) != ',';
    }

    private static boolean consistsOf(String text, String characters) {
        for (int i = 0; i < text.length(); i++) {
            if (characters.indexOf(text.charAt(i)) < 0) {
                return false;
            }
        }
        return true;
    }
}
