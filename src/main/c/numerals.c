/* What the server sees of the library: its initialization, and one symbol for each function. */
#include "postgres.h"

#include "fmgr.h"

#include "call.h"
#include "settings.h"

PG_MODULE_MAGIC;

PGDLLEXPORT void _PG_init(void);

/* Starts no JVM: this may be the postmaster, and threads do not survive its forks. */
void _PG_init(void) {
    define_settings();
}

/* The symbol says which function is meant, since users may rename the SQL one. Overloads share a symbol. */
#define FUNCTION(name)                                                                                                 \
    PG_FUNCTION_INFO_V1(numerals_##name);                                                                              \
    Datum numerals_##name(PG_FUNCTION_ARGS) {                                                                          \
        return call_java(#name, fcinfo);                                                                               \
    }

#include "functions.def"
