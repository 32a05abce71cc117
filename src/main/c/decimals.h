/* NUMERIC values, to and from the engine's cells. */
#ifndef NUMERALS_DECIMALS_H
#define NUMERALS_DECIMALS_H

#include "engine.h"

#pragma GCC visibility push(hidden)

/* NaN and the infinities become doubles. */
void numeric_to_cell(Datum numeric, Cell *cell);

/* Takes a CELL_DECIMAL with a scale within ±MAX_DECIMAL_SCALE and no more zeros, or a CELL_DECIMAL_TEXT. */
Datum cell_to_numeric(const Cell *cell);

#pragma GCC visibility pop

#endif
