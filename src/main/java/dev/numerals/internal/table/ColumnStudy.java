package dev.numerals.internal.table;

import dev.numerals.internal.engine.CompiledFormat;
import dev.numerals.internal.format.FormatWord;
import dev.numerals.internal.profile.ColumnProfile;
import dev.numerals.internal.profile.ColumnShapes;
import dev.numerals.internal.profile.FormatGuess;
import dev.numerals.internal.profile.RowSurvey;
import dev.numerals.internal.profile.Shape;
import dev.numerals.internal.read.Part;
import dev.numerals.internal.read.WidestReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** All that a column shows by itself, before the other columns have their say. */
final class ColumnStudy {
    /** A rejected cell with digits outweighs this many converted ones. */
    private static final int WEIGHT_OF_DIGITS = 3;

    /** The same among bare integers, where it is more likely a code of another form. */
    private static final int WEIGHT_AMONG_INTEGERS = 19;

    /** A few phrases such as "on request" say little against a column, and many different ones much. */
    private static final int FEW_PHRASES = 3;

    final String name;
    final ColumnShapes shapes;
    final List<Sample> samples;

    /** The samples that are numbers with accepted labels or none. */
    final List<Sample> numbers = new ArrayList<>();

    final Labels labels;

    /** The language whose scale words it has; empty if it needs none. */
    final String language;

    /** A label that may be a scale; empty if it has none that matters. */
    final String doubtfulScale;

    final FormatGuess guess;

    /** Why it holds codes; null if nothing says so. */
    final @Nullable String codeReason;

    /** The assumed words are a format that has {@code amount}. */
    ColumnStudy(String name, ColumnShapes shapes, CompiledFormat assumed, ForeignScales scales) {
        this.name = name;
        this.shapes = shapes;
        WidestReader reader = assumed.widestReader();
        List<Sample> first = samplesOf(shapes, reader);
        language = assumed.spec().has(FormatWord.LOCALE) ? "" : languageOf(first, scales);
        if (!language.isEmpty()) {
            reader = CompiledFormat.of(assumed + " locale=" + language).widestReader();
        }
        samples = language.isEmpty() ? first : samplesOf(shapes, reader);
        List<Sample> candidates = new ArrayList<>();
        for (Sample sample : samples) {
            if (sample.isNumber) {
                candidates.add(sample);
            }
        }
        labels = new Labels(candidates, scales);
        ColumnProfile profile = new ColumnProfile();
        RowSurvey survey = new RowSurvey(reader);
        String doubt = "";
        for (Sample sample : samples) {
            if (sample.isNumber && labels.accepts(sample)) {
                numbers.add(sample);
            }
            if (!sample.isNumber || labels.accepts(sample)) {
                profile.add(survey, sample.amountOf(sample.shape.least()), sample.rows - 1);
                profile.add(survey, sample.amountOf(sample.shape.greatest()), 1);
            } else if (doubt.isEmpty()
                    && isCommon(sample.after, candidates)
                    && !scales.languagesOf(sample.after).isEmpty()
                    && !Labels.namesAStreet(sample.after)) {
                doubt = sample.after;
            }
        }
        doubtfulScale = doubt;
        guess = new FormatGuess(profile);
        codeReason = Codes.reasonFor(name, numbers, samples, assumed.spec());
    }

    private static List<Sample> samplesOf(ColumnShapes shapes, WidestReader reader) {
        List<Sample> samples = new ArrayList<>();
        for (Shape shape : shapes.shapes()) {
            samples.add(new Sample(shape, reader));
        }
        return samples;
    }

    private static boolean isCommon(String label, List<Sample> samples) {
        return 4 * Sample.rowsOf(samples, sample -> sample.after.equals(label))
                >= Sample.rowsOf(samples, sample -> sample.isNumber);
    }

    /** The first language that has all the sure scale words among the labels, if those are on more rows than English ones. */
    private static String languageOf(List<Sample> samples, ForeignScales scales) {
        List<String> shared = null;
        long rows = 0;
        for (Sample sample : samples) {
            if (sample.isNumber && scales.isSure(sample.after)) {
                shared = shared == null ? new ArrayList<>(scales.languagesOf(sample.after)) : shared;
                shared.retainAll(scales.languagesOf(sample.after));
                rows += sample.rows;
            }
        }
        boolean outweighs = rows > Sample.rowsOf(samples, sample -> sample.has(Part.SCALE_WORD));
        return shared == null || shared.isEmpty() || !outweighs || rows < 2 ? "" : shared.get(0);
    }

    long rowsOf(Predicate<Sample> test) {
        return Sample.rowsOf(numbers, test);
    }

    long numberRows() {
        return rowsOf(sample -> true);
    }

    /** Whether it would be a number column if it were read as widely as can be. */
    boolean looksNumeric() {
        return codeReason == null
                && isMostlyNumbers(
                        sample -> numbers.contains(sample) && !sample.has(Part.BARE_SLASH),
                        sample -> sample.isNoValue || sample.has(Part.DASH) || NoValues.isMark(sample.shape.least()));
    }

    /** Whether enough of its cells convert, given which do and which are blank. */
    boolean isMostlyNumbers(Predicate<Sample> converts, Predicate<Sample> isBlank) {
        long converted = 0;
        long withDigits = shapes.straysWithDigits().rows();
        long prose = shapes.straysWithoutDigits().rows();
        int phrases = prose > 0 ? FEW_PHRASES + 1 : 0;
        for (Sample sample : samples) {
            if (converts.test(sample)) {
                converted += sample.rows;
            } else if (!isBlank.test(sample)) {
                withDigits += sample.hasDigit ? sample.rows : 0;
                prose += sample.hasDigit ? 0 : sample.rows;
                phrases += sample.hasDigit ? 0 : 1;
            }
        }
        boolean integers = rowsOf(Sample::isBare) == numberRows();
        long againstByProse = phrases > FEW_PHRASES && integers ? 2 * prose : integers ? prose / 2 : prose / 3;
        return converted > 0
                && converted >= (integers ? WEIGHT_AMONG_INTEGERS : WEIGHT_OF_DIGITS) * withDigits + againstByProse;
    }
}
