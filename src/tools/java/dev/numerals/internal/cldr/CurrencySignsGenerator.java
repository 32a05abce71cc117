package dev.numerals.internal.cldr;

import com.ibm.icu.text.Normalizer2;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Derives from ICU4J the table of which currencies each sign that {@link Currencies} recognizes may stand for. */
public final class CurrencySignsGenerator {
    private static final String LEGEND = """
            # SIGN codes=CODE|...  the currencies for which any locale uses it, and a model-written list of usual ones
            """;

    /** Model-written: signs that CLDR lacks, and uses of its signs that it does not list. A line is signs, then codes. */
    private static final String USUAL = """
            U$S U$D = USD
            ¤ = XXX
            $ = CVE MOP NIO TOP WST ZWL
            Can$ = CAD
            Mex$ = MXN
            £ ₤ = GBP IEP LBP
            ₤ = ITL
            ƒ = ANG AWG
            Bs = VED VES
            CFA = XAF
            DH Dh Dhs = AED MAD
            Fr fr = BEF FRF LUF XAF XOF XPF
            SFr Sfr sFr = CHF
            ₣ = CHF FRF XPF
            Kc = CZK
            KSh = KES
            Lei lei leu = MDL RON
            NTD = TWD
            Php = PHP
            RMB = CNY
            VNĐ đ = VND
            р руб Руб = BYN RUB
            тг = KZT
            ש"ח ש״ח = ILS
            ريال ریال = IRR OMR QAR SAR YER
            ৲ = BDT INR
            ૱ ௹ ꠸ 𞲰 𞋿 = INR
            บาท = THB
            円 = JPY
            元 圆 圓 = CNY HKD MOP TWD
            원 = KPW KRW
            ₠ = XEU
            ₢ = BRB BRE BRZ
            ₯ = GRD
            ₳ = ARA
            """;

    /** Bitcoin, and the livre tournois, spesmilo and Nordic mark, have no ISO code. */
    private static final Set<String> WITHOUT_CODE = Set.of("₿", "₶", "₷", "₻");

    private CurrencySignsGenerator() {}

    public static String generate() {
        Map<String, Set<String>> codesBySign = new HashMap<>();
        CurrencyTableGenerator.CLDR_CODES_BY_SIGN.forEach((sign, codes) -> add(codesBySign, sign, codes));
        USUAL.lines().map(line -> line.split(" = ", 2)).forEach(sides -> {
            for (String sign : sides[0].split(" ", -1)) {
                add(codesBySign, sign, List.of(sides[1].split(" ", -1)));
            }
        });
        SortedTableText table = new SortedTableText("What currency signs stand for", LEGEND);
        for (String sign : CurrencyTableGenerator.signs()) {
            Set<String> codes = codesBySign.get(comparable(sign));
            if (codes != null) {
                table.add(sign, Map.of("codes", String.join("|", codes)));
            } else if (!WITHOUT_CODE.contains(sign)) {
                throw new IllegalStateException("no currency is known for the sign " + sign);
            }
        }
        return table.text();
    }

    private static void add(Map<String, Set<String>> codesBySign, String sign, Collection<String> codes) {
        codesBySign.computeIfAbsent(comparable(sign), unseen -> new TreeSet<>()).addAll(codes);
    }

    /** A wide or ligated form, or a closing dot, does not change what a sign means: {@code ₨} and {@code Rs.} are Rs. */
    private static String comparable(String sign) {
        return Normalizer2.getNFKCInstance().normalize(sign).replaceFirst("\\.$", "");
    }
}
