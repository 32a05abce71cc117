# make load [LOAD_SECONDS=120]   pgbench with cancels and killed backends, then check every answer and every commit

LOAD_SECONDS ?= 120

.PHONY: load
load: $(JAR)
	scripts/with-postgres scripts/load $(LOAD_SECONDS)
