# make differential OLD_JAR=path [FORMATS=1000000]   show where this build's answers and errors differ from another's

FORMATS ?= 1000000

.PHONY: differential
differential:
	$(MVN) -q test-compile
	java -Dfile.encoding=UTF-8 -cp target/classes:target/test-classes dev.numerals.fuzz.Differential \
		'$(or $(OLD_JAR),$(error give OLD_JAR, the numerals.jar to compare with))' target/classes $(FORMATS)
