# make spark           build target/numerals-spark.jar
# make check-spark     lint it, and test it in local mode
# make bench-spark     time it beside Spark's own functions
# make spark-cluster   run the cleaning example on a standalone cluster, and kill an executor

SPARK_MVN = $(MVN) -Pspark $(addprefix -Dspark.version=,$(SPARK_VERSION))
SPARK_RUNS := target/spark/runs
SPARK_ROWS ?= 10000000
SPARK_JAVA = SPARK_LOCAL_IP=127.0.0.1 java @src/spark/jvm.options -Dspark.test.log=error \
	-cp 'target/numerals-spark.jar:target/spark/test-classes:$(SPARK_RUNS)/jars/*'

.PHONY: spark check-spark bench-spark spark-cluster spark-runs

spark:
	$(SPARK_MVN) -q -Dmaven.test.skip package

FIRST_CHECKS += check-spark

# From nothing, or Maven would keep classes that were compiled without the linters.
check-spark:
	rm -rf target/spark
	$(SPARK_MVN) -Plint verify

bench-spark: spark-runs
	@$(SPARK_JAVA) dev.numerals.spark.SparkBenchmark $(SPARK_RUNS)/bench

spark-cluster: spark-runs
	$(SPARK_JAVA) dev.numerals.spark.ClusterRun $(SPARK_RUNS) $(SPARK_RUNS)/cluster $(SPARK_ROWS)

# Spark's libraries in a folder named jars are all that a worker needs of an installation.
spark-runs:
	@rm -rf $(SPARK_RUNS)
	@$(SPARK_MVN) -q -DskipTests package dependency:copy-dependencies >&2
