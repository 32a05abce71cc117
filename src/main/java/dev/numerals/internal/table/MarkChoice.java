package dev.numerals.internal.table;

import dev.numerals.internal.profile.FormatGuess;
import dev.numerals.internal.profile.FormatGuess.Point;
import dev.numerals.internal.read.Part;
import java.util.HashSet;
import java.util.Set;

/** Where a column's decimal mark comes from: its own proof, the other columns, the user's words, or weaker signs. */
final class MarkChoice {
    /** What the number columns of a table say together. */
    static final class Votes {
        private final Set<Point> proved = new HashSet<>();

        /** Those of columns that were formatted for people. A scraped table has a program's plain floats beside them. */
        private final Set<Point> provedForPeople = new HashSet<>();

        private final Set<Point> suggested = new HashSet<>();

        void add(ColumnStudy column) {
            if (column.guess.hasProofs()) {
                Point point = column.guess.point();
                proved.add(point);
                if (point != Point.DOT
                        || column.rowsOf(sample -> sample.isDressed() || sample.numeral.indexOf(',') >= 0) > 0) {
                    provedForPeople.add(point);
                }
            } else if (bySigns(column) != Point.OPEN && !holdsDegrees(column)) {
                suggested.add(bySigns(column));
            }
        }

        private static Point agreed(Set<Point> points) {
            return points.size() == 1 ? points.iterator().next() : Point.OPEN;
        }
    }

    /** So many rows with three digits after the mark, and none with fewer, are no decimals that lost their last zeros. */
    private static final int MANY_ROWS = 5;

    /** Whole headers of what has no places. {@code Population (millions)} is none. */
    private static final WordList HEAD_COUNTS =
            new WordList("attendance crowd spectators zuschauer spectateurs espectadores votes stimmen voix votos voti"
                    + " population inhabitants einwohner habitants habitantes abitanti inwoners");

    private static final String NOTHING_SHOWS = "nothing shows whether the mark before three digits is decimal";

    /** Words of a header over degrees, which are never thousands. */
    private static final WordList COORDINATES = new WordList("lat latitude lon lng longitude");

    final Point point;

    /** A clause, such as "its own cells prove a decimal comma". */
    final String reason;

    private MarkChoice(Point point, String who) {
        this.point = point;
        reason = point == Point.OPEN ? who : who + (point == Point.DOT ? " a decimal point" : " a decimal comma");
    }

    /** The assumed point is that of the user's words, if they give one. */
    static MarkChoice of(ColumnStudy column, Votes votes, Point assumed) {
        FormatGuess guess = column.guess;
        boolean proves = guess.hasProofs();
        if (proves && guess.point() != Point.OPEN && !hasRoundThousands(column, guess.point())) {
            return new MarkChoice(guess.point(), "its own cells prove");
        }
        long doubtful = guess.ambiguousRows(false) + guess.ambiguousRows(true);
        Point others = proves ? Point.OPEN : byOtherColumns(column, votes);
        boolean contradicted = others != Point.OPEN && speaksAgainst(column, others, doubtful);
        if (others != Point.OPEN && !contradicted) {
            return new MarkChoice(others, "the other columns prove");
        }
        if (assumed != Point.OPEN) {
            return new MarkChoice(assumed, "the words assume");
        }
        if (proves || contradicted || doubtful == 0) {
            return new MarkChoice(
                    Point.OPEN,
                    proves
                            ? "its cells show both decimal marks"
                            : contradicted
                                    ? "its own cells and the other columns disagree on the decimal mark"
                                    : "no cell needs a decimal mark");
        }
        // The weaker signs below only ever make thousands.
        if (holdsDegrees(column)) {
            return new MarkChoice(Point.OPEN, NOTHING_SHOWS);
        }
        if (bySigns(column) != Point.OPEN) {
            return new MarkChoice(bySigns(column), "the sizes of its numbers suggest");
        }
        boolean commas = guess.ambiguousRows(true) > 0;
        if (HEAD_COUNTS.has(column.name)
                && guess.ambiguousRows(commas) == doubtful
                && column.rowsOf(Sample::isDressed) == 0) {
            return new MarkChoice(commas ? Point.DOT : Point.COMMA, "its header names a count, which suggests");
        }
        Point suggested = votes.proved.isEmpty() || byOtherColumns(column, votes) == Point.OPEN
                ? Votes.agreed(votes.suggested)
                : Point.OPEN;
        return suggested != Point.OPEN && !makesPlaces(column, suggested) && !column.guess.isOftenInThousandths()
                ? new MarkChoice(suggested, "the sizes of the other columns' numbers suggest")
                : new MarkChoice(Point.OPEN, NOTHING_SHOWS);
    }

    /** Whether cells such as {@code 26.000} outnumber those such as {@code 1.4}. Who writes the one does not pad the other. */
    private static boolean hasRoundThousands(ColumnStudy column, Point point) {
        char mark = point == Point.COMMA ? ',' : '.';
        long uneven = column.rowsOf(sample ->
                sample.numeral.indexOf(mark) >= 0 && sample.numeral.indexOf(mark) != sample.numeral.length() - 4);
        long round = column.rowsOf(sample -> sample.numeral.endsWith(mark + "000")
                && sample.greatestNumeral().endsWith(mark + "000"));
        long doubtful = column.guess.ambiguousRows(point == Point.COMMA);
        return uneven > 0 && Math.min(round, doubtful) > uneven && 2 * round > doubtful;
    }

    /** Its sizes may speak against places. A column of rates such as {@code 3.125%}, or of latitudes, speaks against thousands. */
    private static boolean speaksAgainst(ColumnStudy column, Point point, long doubtful) {
        return makesPlaces(column, point)
                ? doubtful >= 3 && bySigns(column) != Point.OPEN
                : 2 * Math.min(doubtful, column.rowsOf(sample -> sample.has(Part.PERCENT))) > column.numberRows()
                        || (doubtful > 0 && holdsDegrees(column));
    }

    private static boolean holdsDegrees(ColumnStudy column) {
        return COORDINATES.hasAnyWordOf(column.name)
                && column.rowsOf(sample -> sample.isDressed() && !sample.after.startsWith("°")) == 0;
    }

    private static Point byOtherColumns(ColumnStudy column, Votes votes) {
        boolean forPeople =
                2 * column.rowsOf(Sample::isDressed) > column.numberRows() && makesPlaces(column, Point.DOT);
        return Votes.agreed(forPeople ? votes.provedForPeople : votes.proved);
    }

    private static boolean makesPlaces(ColumnStudy column, Point point) {
        return column.guess.ambiguousRows(point == Point.COMMA) > 0;
    }

    private static Point bySigns(ColumnStudy column) {
        Point point = column.guess.pointBySigns();
        long dots = column.guess.ambiguousRows(false);
        long commas = column.guess.ambiguousRows(true);
        if (point != Point.OPEN
                || (dots > 0 && commas > 0)
                || dots + commas < MANY_ROWS
                || column.guess.isOftenInThousandths()) {
            return point;
        }
        long whole = column.rowsOf(sample -> sample.isInteger()
                && !sample.greatestNumeral().equals("0")
                && sample.letter.isEmpty()
                && !sample.has(Part.SCALE_WORD));
        boolean ungrouped = column.rowsOf(sample -> sample.isInteger() && sample.numeral.length() > 3) > 0;
        boolean scaled = column.rowsOf(Sample::isScaled) > 0;
        return whole < 2 || ungrouped || scaled ? Point.OPEN : commas > 0 ? Point.DOT : Point.COMMA;
    }
}
