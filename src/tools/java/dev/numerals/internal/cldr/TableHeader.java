package dev.numerals.internal.cldr;

import com.ibm.icu.util.LocaleData;
import com.ibm.icu.util.VersionInfo;

/** The first lines of a generated table, which say where it comes from. */
final class TableHeader {
    private TableHeader() {}

    static String of(String subject) {
        return "# %s from Unicode CLDR %s, through ICU4J %s.%s. Copyright Unicode, Inc.: see META-INF/NOTICE.\n"
                        .formatted(
                                subject,
                                LocaleData.getCLDRVersion().getMajor(),
                                VersionInfo.ICU_VERSION.getMajor(),
                                VersionInfo.ICU_VERSION.getMinor())
                + "# Do not edit: make generate writes this file.\n";
    }
}
