/* Text between the database's encoding and the UTF-8 that the engine reads and writes. */
#ifndef NUMERALS_ENCODING_H
#define NUMERALS_ENCODING_H

#pragma GCC visibility push(hidden)

typedef struct Bytes {
    const char *start;
    int length;
} Bytes;

/* What becomes of a character that the other encoding lacks. */
typedef enum Untranslatable { REFUSE, SUBSTITUTE } Untranslatable;

/* Each gives the same bytes if they need no conversion, and otherwise a copy in the current memory context. */
Bytes server_to_utf8(Bytes text, Untranslatable untranslatable);
Bytes utf8_to_server(Bytes text, Untranslatable untranslatable);

#pragma GCC visibility pop

#endif
