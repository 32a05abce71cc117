package dev.numerals.spark;

import java.nio.file.Path;
import org.apache.spark.sql.SparkSession;

/** Spark with the extension, reachable only on loopback and with all its files in one folder. */
final class Sessions {
    static final String LOOPBACK = "127.0.0.1";

    private Sessions() {}

    static SparkSession.Builder builder(String master, Path folder) {
        return SparkSession.builder()
                .master(master)
                .appName("numerals")
                .config("spark.sql.extensions", "dev.numerals.spark.NumeralsExtension")
                .config("spark.driver.host", LOOPBACK)
                .config("spark.driver.bindAddress", LOOPBACK)
                .config("spark.ui.enabled", false)
                .config("spark.local.dir", folder.resolve("local").toString())
                .config("spark.sql.warehouse.dir", folder.resolve("warehouse").toString())
                .config("spark.sql.shuffle.partitions", 2)
                // Generated code that does not compile must fail, not fall back to the interpreter.
                .config("spark.sql.codegen.fallback", false)
                .config("spark.sql.codegen.factoryMode", "CODEGEN_ONLY");
    }
}
