# make bench [PARTS='java h2 postgresql scaling limits']   measure, and print the tables of docs/performance.md

PARTS ?= java h2 postgresql scaling limits
CHECK_PROFILES += jmh

.PHONY: bench
bench: $(JAR)
	$(MVN) -q -Pjmh dependency:build-classpath -Dmdep.outputFile=target/bench/classpath
	scripts/bench $(PARTS)
