package dev.numerals.internal.read;

import dev.numerals.internal.fault.Cause;
import dev.numerals.internal.fault.Fault;
import dev.numerals.internal.fault.Limits;
import dev.numerals.internal.fault.Result;
import dev.numerals.internal.format.BodySyntax;
import dev.numerals.internal.format.Characters;
import dev.numerals.internal.format.Markup;
import dev.numerals.internal.format.Syntax;
import dev.numerals.internal.math.Periods;
import dev.numerals.internal.math.Register;
import dev.numerals.internal.value.Exact;
import dev.numerals.internal.value.Finite;
import dev.numerals.internal.value.SmallDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The core that strict and lenient reading share: one unsigned numeral, with its groups, point, repeat and exponent. It
 * takes all that it can and leaves the cursor after it. One instance serves one attempt at one text.
 */
final class NumeralReader {
    private final Cursor in;
    private final Marks marks;
    private final Syntax syntax;
    private final BodySyntax body;
    private final DigitScanner digits;

    /** Whether the numeral being read has shown an insignificant digit, and the length of its repeating block. */
    private boolean masked;

    private int period;

    NumeralReader(Cursor in, Syntax syntax, Marks marks) {
        this.in = in;
        this.syntax = syntax;
        this.body = syntax.body();
        this.marks = marks;
        this.digits = new DigitScanner(in, syntax.symbols().alphabet);
    }

    boolean seesDigit() {
        return digits.valueAhead(0) >= 0;
    }

    /** A {@link Quantity} or a fault. */
    Result read() {
        digits.restart();
        masked = false;
        period = 0;
        boolean ledByZero = digits.valueAhead(0) == 0;
        takeRun(true);
        int firstRun = digits.count();
        int padding = ledByZero ? digits.leadingZeros() : 0;
        GroupCheck groups = firstRun == 0 ? null : takeGroups();
        int whole = digits.count();

        if (groups != null) {
            boolean mayGroup = !ledByZero || (firstRun > 1 && groups.mayFollowPadding(marks));
            int misplaced =
                    mayGroup ? groups.misplaced(whole, padding < firstRun ? padding : 0, marks) : groups.firstIndex();
            if (misplaced != GroupCheck.WELL_PLACED) {
                return Cause.MISPLACED_GROUP.at(misplaced);
            }
        }

        int pointIndex = in.index;
        boolean pointed = marks.takePoint(in);
        int afterPoint = in.index;
        Fault fault = pointed ? takeFraction(whole) : null;
        if (fault != null) {
            return fault;
        }
        if (digits.count() == 0) {
            return in.unexpected();
        }
        if (seesDigit() && !masked) {
            return (period > 0 ? Cause.UNEXPECTED : Cause.MIXED_SCRIPTS).at(in.index);
        }
        int places = digits.count() - whole;

        in.take(syntax.symbols().baseLabel);
        long exponent = in.atEnd() ? ExponentReader.ABSENT : ExponentReader.read(in, syntax, digits, marks.loose());
        boolean raised = exponent != ExponentReader.ABSENT;
        if (period > Limits.BLOCK_DIGITS) {
            return Cause.BLOCK_TOO_LONG.fault();
        }
        int loneGroup = groups != null && !pointed && groups.isLonePointLike() ? groups.firstIndex() : Quantity.NONE;
        boolean lonePoint = groups == null && places == 3 && period == 0 && isPointLike(pointIndex);
        return Quantity.numeral(
                value(places, raised ? exponent : 0),
                new Quantity.Shape(
                        digits.count(), pointed, pointed && in.index == afterPoint, raised, ledByZero && whole > 1),
                raised ? Quantity.NONE : lonePoint ? pointIndex : loneGroup,
                raised ? loneGroup : Quantity.NONE);
    }

    private boolean isPointLike(int index) {
        char kind = marks.kindOf(in.text.charAt(index));
        return kind == '.' || kind == ',';
    }

    private Finite value(int places, long exponent) {
        long power = exponent - places;
        if (period == 0 && digits.isSmall() && Math.abs(power) <= Register.MAX_EXPONENT) {
            return new SmallDecimal(false, digits.small(), (int) power);
        }
        return new Exact(false, digits.magnitude(places, period, exponent));
    }

    /** A mask holds a place before the point and none after it. Only zeros can follow one. */
    private void takeRun(boolean beforePoint) {
        if (!masked) {
            digits.takeRun();
        }
        while (digits.count() > 0 && !body.mask.isEmpty()) {
            if (in.take(body.mask)) {
                masked = true;
                if (beforePoint) {
                    digits.add(0);
                }
            } else if (!(masked && beforePoint && digits.valueAhead(0) == 0 && digits.takeOne())) {
                return;
            }
        }
    }

    private @Nullable GroupCheck takeGroups() {
        GroupCheck groups = null;
        while (!in.atEnd()) {
            int index = in.index;
            int length = marks.groupLength(in);
            if (length == 0) {
                break;
            }
            char kind = length == 1 ? marks.kindOf(in.peek()) : Marks.OWN;
            in.index += length;
            if (!(seesDigit() || in.sees(body.mask)) || (kind == ' ' && startsFractionOfMixed())) {
                in.index = index;
                break;
            }
            if (groups == null) {
                groups = new GroupCheck();
            }
            groups.add(kind, digits.count(), index);
            takeRun(true);
        }
        return groups;
    }

    private boolean startsFractionOfMixed() {
        if (!body.mixed && !marks.loose()) {
            return false;
        }
        int start = in.index;
        while (seesDigit()) {
            in.index += Character.charCount(in.codePointAhead(0));
        }
        boolean found = false;
        for (Markup form : body.fractions) {
            found |= form.open().isEmpty() && in.sees(form.middle());
        }
        in.index = start;
        return found;
    }

    /** The digits after the point, and any repeat that ends them. */
    private @Nullable Fault takeFraction(int whole) {
        takeRun(false);
        if (in.atEnd() || masked) {
            return null;
        }
        int start = in.index;
        for (Markup block : body.blocks) {
            if (in.take(block.open())) {
                period = digits.takeRun();
                if (period == 0) {
                    return in.unexpected();
                }
                return block.close().isEmpty() || in.take(block.close()) ? null : Cause.OPEN_BLOCK.at(in.index);
            }
        }
        if (digits.count() == whole) {
            return null;
        }
        if (body.overline && in.take(Characters.OVERLINE)) {
            for (period = 1; digits.takeOne(); period++) {
                if (!in.take(Characters.OVERLINE)) {
                    return Cause.OPEN_BLOCK.at(in.index);
                }
            }
        } else if (in.takeAny(body.dots)) {
            period = blockBeforeDots(whole);
            return period > 0 ? null : Cause.NO_BLOCK.at(start);
        }
        return null;
    }

    /** Padding and {@code hide_zero} must not change the answer, so a zero integer part counts as one zero. */
    private int blockBeforeDots(int whole) {
        char[] all = digits.spill();
        int from = 1;
        while (from <= whole && all[from] == '0') {
            from++;
        }
        int to = digits.count() + 1;
        int longest = Periods.longestEnding(all, Math.min(from, whole), to, syntax.symbols().repeatCount);
        return longest == 0 ? 0 : Periods.root(all, to - longest, to);
    }
}
