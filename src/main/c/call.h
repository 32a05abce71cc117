/* One SQL call: its arguments into the frame that Java shares, and the answer out of it. */
#ifndef NUMERALS_CALL_H
#define NUMERALS_CALL_H

#include "fmgr.h"

#pragma GCC visibility push(hidden)

Datum call_java(const char *name, FunctionCallInfo call);

#pragma GCC visibility pop

#endif
