# The PostgreSQL extension, built with PGXS. The top Makefile runs this one from a folder under target/.

MODULE_big = numerals
OBJS = numerals.o call.o encoding.o jvm.o settings.o

here := $(dir $(firstword $(MAKEFILE_LIST)))
top := ../../..
MODULEDIR = extension
DATA = $(top)/target/numerals.jar $(patsubst $(here)%,%,$(wildcard $(here)$(top)/sql/postgresql/*))

jdk := $(or $(JAVA_HOME),$(patsubst %/bin/javac,%,$(realpath $(shell command -v javac))))
PG_CPPFLAGS = -I'$(jdk)/include' -I'$(jdk)/include/linux' -DBUILD_JAVA_HOME='"$(jdk)"'
PG_CFLAGS = -Wall -Wno-declaration-after-statement -pthread
SHLIB_LINK = -ldl

# The server's JIT has nothing to gain from inlining a call into Java.
override with_llvm = no

PG_CONFIG ?= pg_config
PGXS := $(shell $(PG_CONFIG) --pgxs)
ifeq ($(wildcard $(shell $(PG_CONFIG) --includedir-server)/postgres.h),)
$(error PostgreSQL's server headers are missing: install postgresql-server-dev-all, or set PG_CONFIG)
endif
include $(PGXS)

$(OBJS): $(wildcard $(here)*.h $(here)*.def)
