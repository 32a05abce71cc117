package dev.numerals.internal.format;

/**
 * The languages that a number is written in. The writer, the reader and the format words all work from what a constant
 * here says, so a new notation is one more constant. The methods' own answers are those of plain text.
 */
public enum Notation {
    TEXT,

    HTML {
        @Override
        String escape(int codePoint) {
            return switch (codePoint) {
                case '&' -> "&amp;";
                case '<' -> "&lt;";
                case '>' -> "&gt;";
                case '"' -> "&quot;";
                case '\'' -> "&#39;";
                default -> Characters.toText(codePoint);
            };
        }

        @Override
        String infinity() {
            return "&infin;";
        }

        @Override
        Markup exponent(int base) {
            return Markup.around("&times;" + base + "<sup>", "</sup>");
        }

        @Override
        String baseLabel(int base) {
            return "<sub>" + base + "</sub>";
        }

        @Override
        Markup overline() {
            return Markup.around("<span style=\"text-decoration: overline\">", "</span>");
        }

        @Override
        Markup fraction() {
            return new Markup("<sup>", "</sup>&frasl;<sub>", "</sub>");
        }
    },

    /** For math mode, with no package needed. */
    LATEX {
        @Override
        String escape(int codePoint) {
            String glyph = Characters.toText(codePoint);
            if (Characters.isBlank(glyph.charAt(0)) || Character.isISOControl(codePoint)) {
                return Characters.isInvisible(glyph.charAt(0)) ? "" : "\\,";
            }
            return switch (codePoint) {
                case '#', '$', '%', '&', '_', '{', '}' -> "\\" + glyph;
                case '\\' -> "\\backslash{}";
                case '^' -> "\\mbox{\\textasciicircum}";
                case '~' -> "\\mbox{\\textasciitilde}";
                // Bare, a comma is followed by a space and an apostrophe is a prime.
                case ',' -> "{,}";
                case '\'', '’' -> "\\mbox{'}";
                case '−' -> "-";
                case '∞' -> "{\\infty}";
                default -> codePoint < 0x80 ? glyph : "\\mbox{" + glyph + "}";
            };
        }

        @Override
        String nan() {
            return "\\mathrm{NaN}";
        }

        @Override
        String infinity() {
            return "\\infty";
        }

        @Override
        String beforeSymbols(String markup) {
            return "{" + markup + "}";
        }

        @Override
        Markup exponent(int base) {
            return Markup.around("\\times" + base + "^{", "}");
        }

        @Override
        String baseLabel(int base) {
            return "_{" + base + "}";
        }

        @Override
        Markup overline() {
            return Markup.around("\\overline{", "}");
        }

        @Override
        Markup fraction() {
            return new Markup("\\frac{", "}{", "}");
        }

        @Override
        public String gapInMixed() {
            return "";
        }
    },

    UNICODE {
        @Override
        String minus() {
            return Characters.MINUS_SIGN;
        }

        @Override
        String infinity() {
            return "∞";
        }

        @Override
        Markup exponent(int base) {
            return new Markup("×" + base, Markup.RAISED, "");
        }

        @Override
        String baseLabel(int base) {
            StringBuilder label = new StringBuilder(Integer.toString(base));
            for (int i = 0; i < label.length(); i++) {
                label.setCharAt(i, (char) (label.charAt(i) - '0' + '₀'));
            }
            return label.toString();
        }

        @Override
        Markup fraction() {
            return new Markup("", "⁄", "");
        }
    };

    /** One character of a user's symbol, as this notation shows it literally. */
    String escape(int codePoint) {
        return Characters.toText(codePoint);
    }

    final String escape(String symbol) {
        if (this == TEXT) {
            return symbol;
        }
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < symbol.length(); i += Character.charCount(symbol.codePointAt(i))) {
            escaped.append(escape(symbol.codePointAt(i)));
        }
        return escaped.toString();
    }

    String minus() {
        return "-";
    }

    String nan() {
        return "NaN";
    }

    String infinity() {
        return "Infinity";
    }

    /** The notation's own markup, made safe to be followed by a user's letters. */
    String beforeSymbols(String markup) {
        return markup;
    }

    /** {@link Markup#NONE} for the format's own marker. */
    Markup exponent(int base) {
        return Markup.NONE;
    }

    /** What follows digits that are not in base 10. */
    String baseLabel(int base) {
        return "";
    }

    /** {@link Markup#NONE} for U+0305 after each digit. */
    Markup overline() {
        return Markup.NONE;
    }

    final RepeatChoice repeatStyle() {
        return this == TEXT ? RepeatChoice.DOTS : RepeatChoice.OVERLINE;
    }

    Markup fraction() {
        return new Markup("", "/", "");
    }

    public String gapInMixed() {
        return " ";
    }
}
