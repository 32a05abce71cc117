# make && make install   build the jar and the PostgreSQL extension, and install the extension
# make check             lint everything and run every test that this machine can
# make generate          rewrite the generated files

PG_CONFIG ?= pg_config
export PG_CONFIG
MVN ?= mvn -B -ntp

# Files in make/ may add to these. The first checks keep one core busy each, so two of them run at a time.
FIRST_CHECKS := lint-c lint-shell
CHECK_PROFILES := lint native
CHECK_PACKAGES := maven default-jdk-headless gcc libc6-dev postgresql postgresql-server-dev-all \
	clang-format shellcheck git chromium

# The suites that need more than a JDK. One that is named here cannot skip itself.
SUITES ?= postgresql browser $(shell docker info >/dev/null 2>&1 && echo containers)

JAR := target/numerals.jar

# Objects fit one server and one compiler, and two servers may have the same version. So each pair has its own folder.
C_BUILD_ID = $(firstword $(shell { $(PG_CONFIG); echo '$(CC) $(SANITIZE)'; } | cksum))
C_BUILD = target/postgresql-$(word 2,$(shell $(PG_CONFIG) --version))-$(C_BUILD_ID)
PGXS_MAKE = mkdir -p $(C_BUILD) && $(MAKE) -C $(C_BUILD) -f ../../src/main/c/Makefile \
	GENERATED=../native/c SQL=../../../sql/postgresql

.PHONY: all translation extension install uninstall check check-packages lint-c lint-shell generate clean clean-extension

all: extension

$(JAR): pom.xml $(shell find src/main/java src/main/module src/main/resources sql/h2 sql/pljava -type f)
	$(MVN) -q -Dmaven.test.skip package
	touch $@

# The engine as C. The script knows whether that is up to date.
translation: $(JAR)
	MVN='$(MVN)' scripts/translate

extension: translation
	+$(PGXS_MAKE)

install: translation
	+$(PGXS_MAKE) install

uninstall:
	+$(PGXS_MAKE) uninstall

# The tests stop their own containers, so Testcontainers need not pull its helper images.
check: export TESTCONTAINERS_RYUK_DISABLED = true
check: export TESTCONTAINERS_CHECKS_DISABLE = true
check: check-packages translation
	$(MAKE) --jobs=2 --output-sync=target $(FIRST_CHECKS)
	rm -rf $(JAR) target/failsafe-reports
	$(MVN) $(addprefix -P,$(CHECK_PROFILES)) -Dsuites='$(strip $(SUITES))' verify

check-packages:
	scripts/require $(CHECK_PACKAGES)

lint-c: check-packages translation
	clang-format --dry-run --Werror src/main/c/*.[ch] src/main/c/*/*.[ch]
	+$(PGXS_MAKE) --always-make COPT=-Werror numerals.so

lint-shell: check-packages
	git grep -lzE '^#!.*[/ ](ba)?sh$$' -- ':!*.md' ':!*.java' | xargs -0 shellcheck

generate:
	MVN='$(MVN)' scripts/generate

clean:
	rm -rf target

clean-extension:
	rm -rf $(C_BUILD)

include $(wildcard make/*.mk)
