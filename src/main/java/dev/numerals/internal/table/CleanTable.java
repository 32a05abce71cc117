package dev.numerals.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.numerals.internal.cldr.Currencies;
import dev.numerals.internal.cldr.Letters;
import dev.numerals.internal.engine.CellRule;
import dev.numerals.internal.engine.ColumnType;
import dev.numerals.internal.engine.CompiledFormat;
import dev.numerals.internal.engine.EngineException;
import dev.numerals.internal.format.UnitTexts;
import dev.numerals.internal.profile.ColumnShapes;
import dev.numerals.internal.read.Detail;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The columns of a clean table, and where each comes from. Hosts make their SQL, or their rows, from this. */
public final class CleanTable {
    /**
     * One column before {@link #rejectedName}: a copy of the source's if it has no rule, else its value or one part of it.
     *
     * @param source the index of the source's column
     */
    public record Output(
            String name,
            int source,
            @Nullable CellRule rule,
            @Nullable Detail part) {
        public boolean isValue() {
            return rule != null && part == null;
        }
    }

    /** What a host allows of a column's name. */
    public record Naming(String rejected, int mostBytes) {
        public static final Naming POSTGRESQL = new Naming("rejected", 63);
    }

    /** How a host names any of its types of text. */
    public static final String TEXT_TYPE = "text";

    private static final String BAD_PLAN = "bad plan";

    public final List<SourceColumn> source;
    public final List<Output> outputs = new ArrayList<>();
    public final String rejectedName;

    private final Naming naming;
    private final @Nullable Map<String, String> target;
    private final Set<String> names = new HashSet<>();
    private final List<String> unclear = new ArrayList<>();

    /** The currencies that whole columns have, and that would otherwise be dropped without a word. */
    private final List<String> unplanned = new ArrayList<>();

    private long rejected;
    private boolean exact = true;

    /**
     * Throws an {@link EngineException} if the plan is bad, or does not fit the source or the target.
     *
     * @param source with the shapes of each column that the plan takes for numbers
     * @param target the SQL type of each of its columns by name, if it exists
     */
    public CleanTable(
            List<SourceColumn> source, List<Decision> plan, @Nullable Map<String, String> target, Naming naming) {
        this.source = source;
        this.target = target;
        this.naming = naming;
        Map<String, Decision> decisions = checked(source, plan);
        for (SourceColumn column : source) {
            names.add(Letters.fold(column.name()));
        }
        rejectedName = freeName(naming.rejected(), "");
        for (int i = 0; i < source.size(); i++) {
            String name = source.get(i).name();
            Decision decision = decisions.get(name);
            if (decision != null && decision.isNumber()) {
                addNumber(i, decision);
                continue;
            }
            outputs.add(new Output(name, i, null, null));
            if (decision != null && decision.kind().equals(Decision.UNCLEAR)) {
                unclear.add(Refusals.quoted(name));
            }
            if (storedType(name) != null && decision != null) {
                throw misfit("the plan leaves " + Refusals.quoted(name) + " as text, but the target has numbers there");
            }
        }
        storedType(rejectedName);
    }

    /** The plan's rows by their column, once each is seen to be sound and to name a text column of the source. */
    public static Map<String, Decision> checked(List<SourceColumn> source, List<Decision> plan) {
        Map<String, Decision> decisions = new LinkedHashMap<>();
        for (Decision row : plan) {
            String column = Refusals.quoted(row.columnName());
            if (decisions.put(row.columnName(), row) != null) {
                throw Refusals.of(BAD_PLAN, "it has two rows for " + column);
            }
            if (!List.of(Decision.NUMBER, Decision.TEXT, Decision.UNCLEAR).contains(row.kind())) {
                throw Refusals.of(BAD_PLAN, "the kind of " + column + " must be number, text or unclear");
            }
            if (row.isNumber()) {
                checkNumber(row, column);
            }
        }
        Set<String> unmet = new LinkedHashSet<>(decisions.keySet());
        for (SourceColumn column : source) {
            if (column.isText() && !unmet.remove(column.name())) {
                throw Refusals.of(
                        "the source does not fit the plan",
                        "the plan has no row for its text column " + Refusals.quoted(column.name()));
            }
        }
        if (!unmet.isEmpty()) {
            throw Refusals.of(
                    "the source does not fit the plan",
                    "it has no text column " + Refusals.quoted(unmet.iterator().next()));
        }
        return decisions;
    }

    private static void checkNumber(Decision row, String column) {
        String format = row.format();
        String type = row.sqlType();
        if (format == null) {
            throw Refusals.of(BAD_PLAN, column + " is a number and needs a format, such as amount point=.");
        }
        if (type != null && ColumnType.parse(type) == null) {
            throw Refusals.of(
                    BAD_PLAN,
                    "the sql_type of " + column + " is " + Refusals.quoted(type)
                            + ", and must be SMALLINT, INTEGER, BIGINT, NUMERIC with or without its sizes, REAL or DOUBLE PRECISION");
        }
        try {
            CompiledFormat.of(format);
        } catch (EngineException badFormat) {
            throw Refusals.of(BAD_PLAN, "for " + column + ", " + badFormat.getMessage());
        }
    }

    private void addNumber(int index, Decision decision) {
        SourceColumn column = source.get(index);
        ColumnShapes shapes = column.shapesOrNone();
        String format = requireNonNull(decision.format());
        String unit = decision.unit() == null ? "" : decision.unit();
        CellRule.Percentages percentages = unit.isEmpty()
                ? Trial.percentagesOf(shapes, format)
                : unit.equals("%") || unit.equals("‰") ? CellRule.Percentages.ALL : CellRule.Percentages.NONE;
        // A target that has a column for the currency takes any.
        boolean pinned = !UnitTexts.of(CompiledFormat.of(format).spec()).contains(unit)
                && Currencies.table().entryOf(unit) != Currencies.NONE
                && (target == null || !target.containsKey(fitted(column.name(), " " + Detail.CURRENCY.word())));
        String currency = pinned ? unit : "";
        ColumnType declared = decision.sqlType() == null
                ? new Trial(
                                shapes,
                                new CellRule(format, ColumnType.UNBOUNDED, ColumnType.UNBOUNDED, percentages, currency))
                        .roomyType()
                : requireNonNull(ColumnType.parse(decision.sqlType()));
        ColumnType stored = storedType(column.name());
        if (target != null && stored == null) {
            throw misfit("the plan makes " + Refusals.quoted(column.name())
                    + " a number, but the target has no type for numbers there");
        }
        CellRule rule = new CellRule(format, declared, stored == null ? declared : stored, percentages, currency);
        Trial trial = new Trial(shapes, rule);
        rejected += trial.rejected;
        exact &= trial.isExact;
        outputs.add(new Output(column.name(), index, rule, null));
        for (Detail part : Detail.values()) {
            String name = freeName(column.name(), " " + part.word());
            boolean differs = trial.differs(part);
            if (target == null ? differs : target.containsKey(name)) {
                outputs.add(new Output(name, index, rule, part));
            } else if (differs) {
                throw misfit("the " + part.word() + " of " + Refusals.quoted(column.name())
                        + " now differs between rows; add a text column " + Refusals.quoted(name) + " to the target");
            } else {
                names.remove(Letters.fold(name));
                String shared = part == Detail.CURRENCY && !pinned ? trial.shared(part) : null;
                if (shared != null && !shared.equals(unit)) {
                    unplanned.add(Refusals.quoted(column.name()) + " is in " + shared);
                }
            }
        }
    }

    /** Refuses a target that would round or cut a copied column, as INSERT does in silence. Takes the types by name. */
    public void checkCopies(Map<String, String> sourceTypes) {
        for (Output output : outputs) {
            if (target != null && output.rule() == null) {
                String from = requireNonNull(sourceTypes.get(output.name()));
                String to = requireNonNull(target.get(output.name()));
                ColumnType number = ColumnType.parse(from);
                ColumnType stored = ColumnType.parse(to);
                if (!to.equals(from)
                        && !to.equals(TEXT_TYPE)
                        && (number == null || stored == null || !stored.neverRounds(number))) {
                    throw misfit(Refusals.quoted(output.name()) + " is " + from + " in the source and " + to
                            + " in the target, which may change its values; give both one type");
                }
            }
        }
    }

    /** The type of the target's column; null if that is no type for numbers, or there is no target yet. */
    private @Nullable ColumnType storedType(String name) {
        String type = target == null ? "" : target.get(name);
        if (type == null) {
            throw misfit("the target has no column " + Refusals.quoted(name) + "; add it"
                    + (name.equals(rejectedName) ? ", as text" : ", or leave it out of the source and the plan"));
        }
        return ColumnType.parse(type);
    }

    private static EngineException misfit(String why) {
        return Refusals.of("cannot add to the target", why);
    }

    /** The name with its ending, and with a number too if another column has that. */
    private String freeName(String base, String ending) {
        String name = fitted(base, ending);
        for (int number = 2; !names.add(Letters.fold(name)); number++) {
            name = fitted(base, ending + "_" + number);
        }
        return name;
    }

    private String fitted(String base, String ending) {
        String start = base;
        while ((start + ending).getBytes(UTF_8).length > naming.mostBytes()) {
            start = start.substring(
                    0, start.length() - (Character.isLowSurrogate(start.charAt(start.length() - 1)) ? 2 : 1));
        }
        return start + ending;
    }

    /** How many cells are rejected; -1 if the shapes cannot tell, and the host must count. */
    public long rejectedCells() {
        return exact ? rejected : -1;
    }

    /** What {@code numeral_clean} says when it is done. */
    public String report(long rows, long rejectedCells) {
        return rows
                + (rows == 1 ? " row, " : " rows, ")
                + rejectedCells
                + (rejectedCells == 1 ? " rejected cell" : " rejected cells")
                + remark();
    }

    /** The end of that, after the counts. */
    public String remark() {
        List<String> renamed =
                rejectedName.equals(naming.rejected()) ? List.of() : List.of(Refusals.quoted(rejectedName));
        List<String> beside = new ArrayList<>();
        for (Output output : outputs) {
            if (output.part() != null && target == null) {
                beside.add(Refusals.quoted(output.name()));
            }
        }
        return clause("their column is", renamed)
                + clause("added, as it differs between rows:", beside)
                + clause("the plan names no currency, but", unplanned)
                + clause("unclear, and left as text:", unclear);
    }

    private static String clause(String start, List<String> items) {
        return items.isEmpty() ? "" : "; " + start + " " + String.join(", ", items);
    }
}
