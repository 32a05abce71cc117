package dev.numerals.internal.cldr;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.Notation;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.text.UnicodeSet;
import com.ibm.icu.util.Currency;
import com.ibm.icu.util.ULocale;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Derives the text of {@code currencies.txt} from ICU4J. A lenient reader drops whatever is listed there, so all that
 * may bear on the value, or make prose read as money, stays out. The word lists here are model-written.
 */
public final class CurrencyTableGenerator {
    private static final String HEADER = TableHeader.of("Currencies") + """
            # Some of CLDR's are left out, and a model-written list of usual abbreviations is added.
            """;

    /** What people usually write: CLDR lacks these, or a rule below would drop them. */
    private static final Set<String> USUAL = words("""
            $ US$ U$S U$D R$ A$ C$ S$ N$ J$ NT$ $A Can$ Mex$ E£ L£ ƒ zł Kč Kc kr kr. Kr Kr. Rs Rs. Rp Rp. RM Fr Fr. fr fr.
            SFr SFr. Sfr Sfr. sFr sFr. Ft Ft. lei Lei TL S/ S/. RMB NTD Php KSh KSh. Ksh. Tk. Dh Dhs Dhs. DH đ VNĐ
            руб руб. Руб Руб. р. грн грн. лв лв. тг тг. дин 円 元 圆 圓 원 บาท ש״ח ש"ח ريال ر.س د.إ
            """);

    /** Not SEK, NOK, CAD, RUB, TRY or PHP, which in small letters are seconds or words. */
    private static final Set<String> CODES_IN_ANY_CASE =
            words("USD EUR GBP CHF JPY CNY AUD NZD HKD SGD INR KRW BRL MXN DKK PLN CZK HUF ZAR UAH");

    /** No currency, testing, then codes more often met as words or units: {@code TOP 10}, {@code 25 KGS}. */
    private static final Set<String> REFUSED_CODES =
            words("XXX XTS ALL CUP KGS TOP ARM BAD BAN BEL BOL BOP MCF MVP NIC ROL SIT SUR USS YUM");

    /** Words, units and names of letters; then slips in CLDR, and codes with a dot that could be a decimal point. */
    private static final Set<String> REFUSED_SIGNS = words("""
            CF Cf DBB DBM DBZ DIP Db FB FC FR Gs KM Kg. Kn Kw LS LT Le Ls Lt P. RF UM UP VT den kn ley mk p. r.
            КМ आर पि
            AAS BBG BUB EGPP GIIP HRKS IZWG XXXX GHS. NGN.
            """);

    /** Cents, mills, pfennigs and other fractions or multiples of a unit: {@code 50¢} is not 50. */
    private static final UnicodeSet SUB_UNITS = new UnicodeSet("[¢￠₥₰৻\\u07FE\\u07FF\\U00011FDD-\\U00011FE0]").freeze();

    private static final UnicodeSet NUMBER_PARTS =
            new UnicodeSet("[[:N:][:Dash:][:Sm:][:Ps:][:Pe:][:Cf:]%‰‱٪؉％]").freeze();
    private static final UnicodeSet CURRENCY_CHARACTERS = new UnicodeSet("[:Sc:]").freeze();
    private static final UnicodeSet LETTERS = new UnicodeSet("[:L:]").freeze();
    private static final UnicodeSet SPACES = new UnicodeSet("[:Zs:]").freeze();
    private static final UnicodeSet PADDING = new UnicodeSet("[[:Zs:][:Cf:]]").freeze();
    private static final UnicodeSet DIGITS = new UnicodeSet("[:Nd:]").freeze();

    /** Abbreviations of a scale or a side of a ledger that CLDR's compact notation may lack. */
    private static final Set<String> SCALES_AND_SIDES = words("k m b t g mn mm bn tn cr dr");

    private static final Set<String> SCALES = scaleWords();

    /** Every symbol of any locale, with the currencies that it is used for. */
    static final Map<String, Set<String>> CLDR_CODES_BY_SIGN = cldrCodesBySign();

    private CurrencyTableGenerator() {}

    public static String generate() {
        Set<String> codes = new TreeSet<>(CurrencyFactsGenerator.CODES);
        codes.removeIf(code -> REFUSED_CODES.contains(code) || holdsScale(code));
        CODES_IN_ANY_CASE.forEach(code -> addEveryCase("", code, codes));
        return HEADER + "[signs]\n" + String.join("\n", signs()) + "\n[codes]\n" + String.join("\n", codes) + "\n";
    }

    static Set<String> signs() {
        Set<String> signs = new TreeSet<>(CLDR_CODES_BY_SIGN.keySet());
        CURRENCY_CHARACTERS.addAllTo(signs);
        CurrencyFactsGenerator.CODES.forEach(signs::remove);
        signs.removeIf(sign -> !isSafeSign(sign) || holdsScale(sign));
        signs.addAll(USUAL);
        return signs;
    }

    private static Map<String, Set<String>> cldrCodesBySign() {
        List<Integer> styles = List.of(
                Currency.SYMBOL_NAME,
                Currency.NARROW_SYMBOL_NAME,
                Currency.FORMAL_SYMBOL_NAME,
                Currency.VARIANT_SYMBOL_NAME);
        Set<Currency> currencies = Currency.getAvailableCurrencies();
        currencies.removeIf(currency -> Set.of("XXX", "XTS").contains(currency.getCurrencyCode()));
        Map<String, Set<String>> codesByName = new HashMap<>();
        for (ULocale locale : ULocale.getAvailableLocales()) {
            for (Currency currency : currencies) {
                styles.forEach(style -> codesByName
                        .computeIfAbsent(currency.getName(locale, style, null), unseen -> new HashSet<>())
                        .add(currency.getCurrencyCode()));
            }
        }
        Map<String, Set<String>> codesBySign = new HashMap<>();
        codesByName.forEach((name, codes) -> codesBySign
                .computeIfAbsent(replace(trim(name), SPACES, " "), unseen -> new HashSet<>())
                .addAll(codes));
        return codesBySign;
    }

    private static boolean isSafeSign(String sign) {
        if (sign.isEmpty() || REFUSED_SIGNS.contains(sign) || sign.startsWith("Vote ")) {
            return false;
        }
        int first = sign.codePointAt(0);
        boolean loneLetter = LETTERS.contains(first) && sign.length() == Character.charCount(first);
        return (LETTERS.contains(first) || CURRENCY_CHARACTERS.contains(first))
                && !loneLetter
                && NUMBER_PARTS.containsNone(sign)
                && SUB_UNITS.containsNone(sign);
    }

    /** Also beside a currency character: {@code 5 G$} and {@code 5 $BN} are billions of dollars more often than not. */
    private static boolean holdsScale(String sign) {
        return SCALES.contains(comparable(replace(sign, CURRENCY_CHARACTERS, "")));
    }

    /** What any locale puts beside the digits in compact notation, in any plural form. */
    private static Set<String> scaleWords() {
        Set<String> texts = new HashSet<>();
        for (ULocale locale : ULocale.getAvailableLocales()) {
            for (Notation notation : List.of(Notation.compactShort(), Notation.compactLong())) {
                LocalizedNumberFormatter formatter = NumberFormatter.withLocale(locale)
                        .notation(notation)
                        .grouping(NumberFormatter.GroupingStrategy.OFF);
                for (long power = 1_000; power <= 10_000_000_000_000_000L; power *= 10) {
                    for (long multiple : new long[] {1, 2, 3, 5}) {
                        texts.add(replace(formatter.format(multiple * power).toString(), DIGITS, ""));
                    }
                }
            }
        }
        Set<String> scales = new HashSet<>(SCALES_AND_SIDES);
        texts.forEach(text -> scales.add(comparable(text)));
        scales.remove("");
        return scales;
    }

    private static String comparable(String word) {
        return UCharacter.foldCase(trim(word.replace(".", "")), true);
    }

    private static void addEveryCase(String done, String rest, Set<String> spellings) {
        if (rest.isEmpty()) {
            spellings.add(done);
        } else {
            addEveryCase(done + rest.charAt(0), rest.substring(1), spellings);
            addEveryCase(done + Character.toLowerCase(rest.charAt(0)), rest.substring(1), spellings);
        }
    }

    private static String trim(String text) {
        String tail = text.substring(PADDING.span(text, UnicodeSet.SpanCondition.SIMPLE));
        return tail.substring(0, PADDING.spanBack(tail, UnicodeSet.SpanCondition.SIMPLE));
    }

    private static String replace(String text, UnicodeSet characters, String replacement) {
        StringBuilder result = new StringBuilder();
        text.codePoints().forEach(c -> result.append(characters.contains(c) ? replacement : Character.toString(c)));
        return result.toString();
    }

    private static Set<String> words(String list) {
        return Set.of(list.strip().split("\\s+"));
    }
}
