/* The extension's settings, and the files that they lead to. */
#ifndef NUMERALS_SETTINGS_H
#define NUMERALS_SETTINGS_H

#include "nodes/pg_list.h"

#pragma GCC visibility push(hidden)

void define_settings(void);

/* Each gives the path of a readable file, or raises an error that says what to set. */
char *configured_libjvm(void);
char *configured_jar(void);

/* The words of numerals.jvm_options. */
List *configured_jvm_options(void);

#pragma GCC visibility pop

#endif
