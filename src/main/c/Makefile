# The PostgreSQL extension, built with PGXS. The top Makefile runs this one from a folder under target/, and says where
# the engine's C and the SQL files are. In the source archive they lie beside it.

MODULE_big = numerals
OBJS = numerals.o call.o decimals.o encoding.o formats.o engine.o

here := $(dir $(firstword $(MAKEFILE_LIST)))
GENERATED ?= generated
SQL ?= sql

SANITIZERS = $(if $(SANITIZE),-g -fsanitize=$(SANITIZE) -fno-sanitize-recover=all)

MODULEDIR = extension
DATA = $(patsubst $(here)%,%,$(wildcard $(here)$(SQL)/*))
PG_CPPFLAGS = -iquote $(GENERATED)
PG_CFLAGS = -Wall -Wno-declaration-after-statement $(SANITIZERS)

# The start files refer to symbols that nothing defines, which each connection would seek in all the server's libraries.
SHLIB_LINK = -lm $(if $(SANITIZE),,-nostartfiles)

# The server's JIT has nothing to gain from inlining a call of the engine.
override with_llvm = no

PG_CONFIG ?= pg_config
PGXS := $(shell $(PG_CONFIG) --pgxs)
ifeq ($(wildcard $(shell $(PG_CONFIG) --includedir-server)/postgres.h),)
$(error PostgreSQL's server headers are missing: install postgresql-server-dev-all, or set PG_CONFIG)
endif
include $(PGXS)

$(filter-out engine.o,$(OBJS)): $(wildcard $(here)*.h)
numerals.o: $(GENERATED)/functions.def

# Java's arithmetic wraps and rounds each step, and TeaVM reads objects through many types.
JAVA_SEMANTICS = -std=gnu11 -fwrapv -fno-strict-aliasing -ffp-contract=off -fexcess-precision=standard
ENGINE_CFLAGS = -O2 -fwhole-program

# All that the engine may use of the system: nothing that ends the process, nor a signal, timer, locale, file or malloc.
ALLOWED = engine_must_stop|mem(cmp|cpy|move|set)|strlen|mmap(64)?|madvise|mprotect|munmap|sysconf|_?setjmp|longjmp
ALLOWED := $(ALLOWED)|ceil|floor|fmod|log|pow|scalbn|sqrt|__udivti3
ALLOWED := $(ALLOWED)|_GLOBAL_OFFSET_TABLE_|__(longjmp|mem[a-z]*)_chk|__stack_chk_(fail|guard)|__(a|ub)san_.*

engine.o: $(here)engine/engine.c $(here)engine.h $(wildcard $(here)engine/*.h) $(GENERATED)/all.c
	$(CC) $(JAVA_SEMANTICS) $(ENGINE_CFLAGS) -Wall $(COPT) $(SANITIZERS) -fPIC -fvisibility=hidden -D_GNU_SOURCE \
		-iquote $(GENERATED) -c $< -o $@.unchecked
	nm -u $@.unchecked >$@.imports
	@if sed 's/.* //' $@.imports | grep -vxE '$(ALLOWED)'; then echo 'The engine must not use the above.' >&2; exit 1; fi
	rm $@.imports
	mv $@.unchecked $@
