# make [-j2] fuzz [FUZZ_SECONDS=240] [FUZZ_TARGETS='...']   fuzz each of our parsers with Jazzer for that long

FUZZ_SECONDS ?= 240
FUZZ_TARGETS ?= Words Strict Lenient Spellings Columns Profiles Notations Tolerances ExcelPatterns DotnetPatterns

FUZZ_RUNS := $(addprefix fuzz-,$(FUZZ_TARGETS))

.PHONY: fuzz fuzz-classes $(FUZZ_RUNS)
fuzz: $(FUZZ_RUNS)

$(FUZZ_RUNS): fuzz-%: fuzz-classes
	@scripts/fuzz $(FUZZ_SECONDS) $*

# Jazzer scans its whole class path when it starts, so that holds no other library.
fuzz-classes:
	$(MVN) -q -Pfuzz test-compile dependency:build-classpath -DincludeGroupIds=com.code-intelligence \
		-Dmdep.outputFile=target/fuzz/classpath
