package dev.numerals.spark;

import dev.numerals.spark.DirtyColumn.Totals;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.spark.sql.SparkSession;

/** Cleans ten million rows on a standalone cluster twice, once with an executor killed: {@code make spark-cluster}. */
final class ClusterRun {
    private static final DirtyColumn COLUMN = new DirtyColumn(10_000_000);
    private static final int PARTITIONS = 20;

    private ClusterRun() {}

    /** Takes Spark's home and a scratch folder. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Path.of(arguments[1]).toAbsolutePath();
        try (StandaloneCluster cluster =
                new StandaloneCluster(Path.of(arguments[0]).toAbsolutePath(), folder)) {
            cluster.start();
            SparkSession spark = Sessions.builder(cluster.url(), folder)
                    // The executors get our classes only this way, as with spark-submit --jars.
                    .config("spark.jars", "target/numerals-spark.jar")
                    .config("spark.cores.max", StandaloneCluster.WORKERS)
                    .config("spark.scheduler.minRegisteredResourcesRatio", 1.0)
                    .config("spark.scheduler.maxRegisteredResourcesWaitingTime", "120s")
                    .config("spark.sql.files.minPartitionNum", PARTITIONS)
                    .getOrCreate();
            try {
                compareRuns(spark, new ExecutorKiller(cluster));
            } finally {
                spark.stop();
            }
        }
    }

    private static void compareRuns(SparkSession spark, ExecutorKiller killer) throws IOException {
        Totals expected = COLUMN.expected();
        System.out.printf("Spark %s, %d rows%ncomputed:    %s%n", spark.version(), COLUMN.rows(), expected);
        spark.sql("CREATE TABLE imported USING parquet AS " + COLUMN.query(PARTITIONS));

        Totals undisturbed = clean(spark);
        System.out.println("undisturbed: " + undisturbed);

        spark.sparkContext().addSparkListener(killer);
        Totals disturbed = clean(spark);
        System.out.println("disturbed:   " + disturbed);

        if (killer.lostTasks() == 0) {
            throw new IllegalStateException("No task was lost, so the run shows nothing");
        }
        if (!undisturbed.equals(expected) || !disturbed.equals(expected)) {
            throw new IllegalStateException("The totals differ");
        }
        System.out.println("The totals are equal. Tasks lost and run again: " + killer.lostTasks());
    }

    private static Totals clean(SparkSession spark) throws IOException {
        spark.sql("DROP TABLE IF EXISTS amounts");
        spark.sql("DROP TABLE IF EXISTS rejects");
        CleaningJob.statements().forEach(spark::sql);
        return Totals.found(spark);
    }
}
