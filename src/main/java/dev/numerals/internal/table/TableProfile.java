package dev.numerals.internal.table;

import dev.numerals.internal.cldr.Letters;
import dev.numerals.internal.engine.CellRule;
import dev.numerals.internal.engine.ColumnType;
import dev.numerals.internal.engine.CompiledFormat;
import dev.numerals.internal.engine.EngineException;
import dev.numerals.internal.format.FormatParser;
import dev.numerals.internal.format.FormatSpec;
import dev.numerals.internal.format.FormatWord;
import dev.numerals.internal.format.Syntax;
import dev.numerals.internal.profile.FormatGuess.Point;
import dev.numerals.internal.read.Detail;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides what each text column of a table holds. It is a pure function of the names, the shapes and the words. */
public final class TableProfile {
    private static final String TOO_FEW = "too many of its cells are not amounts";

    private final CompiledFormat assumed;
    private final Point assumedPoint;
    private final long rows;
    private final MarkChoice.Votes votes = new MarkChoice.Votes();
    private boolean hasFlags;

    private TableProfile(String words, long rows) {
        // First alone, so that an error shows the user's own text.
        assumed = CompiledFormat.of("amount " + CompiledFormat.of(words));
        this.rows = rows;
        FormatSpec spec = assumed.spec();
        boolean given = spec.hasAny(FormatWord.POINT, FormatWord.LOCALE, FormatWord.GROUP);
        assumedPoint = given ? pointOf(spec) : Point.OPEN;
    }

    private static Point pointOf(FormatSpec spec) {
        return Syntax.of(spec).symbols().point.equals(",") ? Point.COMMA : Point.DOT;
    }

    /** One decision for each text column. Throws an {@link EngineException} for words that are no format. */
    public static List<Decision> of(List<SourceColumn> columns, long rows, String words) {
        TableProfile table = new TableProfile(words, rows);
        ForeignScales scales = new ForeignScales();
        List<ColumnStudy> studies = new ArrayList<>();
        for (SourceColumn column : columns) {
            if (column.isText()) {
                ColumnStudy study = new ColumnStudy(column.name(), column.shapesOrNone(), table.assumed, scales);
                studies.add(study);
                if (study.looksNumeric()) {
                    table.votes.add(study);
                    table.hasFlags |= study.guess.showsFlags();
                }
            }
        }
        List<Decision> decisions = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            if (columns.get(i).isText()) {
                decisions.add(table.decide(i + 1, studies.get(decisions.size())));
            }
        }
        return decisions;
    }

    private Decision decide(int ordinal, ColumnStudy column) {
        if (column.codeReason != null) {
            // A few codes among names are not why it is text.
            long withDigits = Sample.rowsOf(column.samples, sample -> sample.hasDigit)
                    + column.shapes.straysWithDigits().rows();
            long prose = Sample.rowsOf(column.samples, sample -> !sample.hasDigit && !sample.isNoValue)
                    + column.shapes.straysWithoutDigits().rows();
            return unchanged(ordinal, column, Decision.TEXT, prose > withDigits ? TOO_FEW : column.codeReason, null);
        }
        MarkChoice mark = MarkChoice.of(column, votes, assumedPoint);
        ColumnWords words = new ColumnWords(column, assumed.spec(), mark.point, hasFlags);
        String format = formatOf(column, mark.point, words.toString());
        Trial trial;
        CellRule.Percentages percentages;
        try {
            percentages = Trial.percentagesOf(column.shapes, format);
            trial = new Trial(
                    column.shapes, new CellRule(format, ColumnType.UNBOUNDED, ColumnType.UNBOUNDED, percentages, ""));
        } catch (EngineException clash) {
            return unchanged(
                    ordinal,
                    column,
                    Decision.UNCLEAR,
                    "the words that its cells call for do not go together",
                    clash.getMessage());
        }
        long doubtful =
                mark.point == Point.OPEN ? column.guess.ambiguousRows(false) + column.guess.ambiguousRows(true) : 0;
        String missing = words.missing != null
                ? words.missing
                : 20 * doubtful > column.numberRows() ? mark.reason + ": add point=. or point=," : null;
        if (missing != null && (column.looksNumeric() || !column.doubtfulScale.isEmpty())) {
            return unchanged(ordinal, column, Decision.UNCLEAR, missing, trial.example);
        }
        if (missing != null || !column.isMostlyNumbers(trial::converts, trial::isBlank)) {
            String reason = trial.converted > 0
                    ? TOO_FEW
                    : trial.rejected > 0 ? "none of its cells is an amount" : "it has no values";
            return unchanged(ordinal, column, Decision.TEXT, reason, trial.example);
        }
        ColumnType type = trial.roomyType();
        if (!type.surelyHolds(trial.integerDigits, trial.places)) {
            trial = new Trial(column.shapes, new CellRule(format, type, type, percentages, ""));
        }
        String currency = trial.shared(Detail.CURRENCY);
        String unit = currency != null || trial.differs(Detail.CURRENCY) ? currency : trial.shared(Detail.UNIT);
        return new Decision(
                ordinal,
                column.name,
                Decision.NUMBER,
                format,
                type.toString(),
                unit,
                trial.converted,
                rows - trial.converted - trial.rejected,
                trial.rejected,
                sentence("it holds amounts, and " + mark.reason),
                trial.example);
    }

    /** The user's words come first. Their marks are left out where the column has proved others. */
    private String formatOf(ColumnStudy column, Point point, String words) {
        FormatSpec spec = assumed.spec().without(FormatWord.AMOUNT);
        if (point != assumedPoint) {
            spec = spec.without(FormatWord.POINT).without(FormatWord.GROUP).without(FormatWord.GROUPING);
        }
        String given = spec.toString().isEmpty() ? "" : " " + spec;
        if (column.language.isEmpty() && !spec.has(FormatWord.LOCALE)) {
            return "amount" + given + (point == assumedPoint ? "" : point.word()) + words;
        }
        String locale = column.language.isEmpty() ? "" : " locale=" + column.language;
        boolean own = point == Point.OPEN || point == pointOf(FormatParser.parse(spec, locale));
        String marks = own ? "" : point.word() + (point == Point.DOT ? " group=," : " group=.");
        // Many locales group with blanks, beside which a cell may have the usual mark.
        return "amount" + given + locale
                + (own && !locale.isEmpty() && point != Point.OPEN
                        ? (point == Point.DOT ? " group=," : " group=.")
                        : marks)
                + words;
    }

    /** None of its cells is converted, so all that are not empty count as rejected, though they stay as they are. */
    private Decision unchanged(int ordinal, ColumnStudy column, String kind, String reason, @Nullable String example) {
        long kept = Sample.rowsOf(column.samples, sample -> !sample.isNoValue)
                + column.shapes.straysWithDigits().rows()
                + column.shapes.straysWithoutDigits().rows();
        return new Decision(
                ordinal, column.name, kind, null, null, null, 0, rows - kept, kept, sentence(reason), example);
    }

    /** One that ends in a word such as {@code point=,} gets no full stop, which would pass for a part of it. */
    private static String sentence(String clause) {
        String start = (char) Letters.upper(clause.charAt(0)) + clause.substring(1);
        return clause.contains("=") ? start : start + ".";
    }
}
