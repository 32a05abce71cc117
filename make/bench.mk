# make bench [PARTS='java h2 ...']   measure the figures of docs/performance.md
# make bench PARTS=everyday-postgresql [ONLY='read|percent'] [ROWS=300000]   some calls of src/jmh/everyday.tsv
# make bench PARTS=command [ROWS=1000000]   the command beside DuckDB; PARTS=command-heap cleans ten million rows in 128 MB

PARTS ?= java words h2 postgresql everyday-h2 everyday-postgresql cleaning command scaling limits
CHECK_PROFILES += jmh

.PHONY: bench
bench: $(JAR)
	$(MVN) -q -Pjmh,duckdb dependency:build-classpath -Dmdep.outputFile=target/bench/classpath
	scripts/bench $(PARTS)
