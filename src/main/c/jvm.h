/* The backend's one JVM, and the calls into dev.numerals.postgresql.Bridge. */
#ifndef NUMERALS_JVM_H
#define NUMERALS_JVM_H

#pragma GCC visibility push(hidden)

/* Starts the JVM if it is not running, and shares this memory with it for the life of the backend. */
void jvm_ensure_started(void *frame, size_t size);

/* The number by which Java knows the function with this name. */
int jvm_resolve(const char *name);

/* Has Java answer the call that the frame holds, and gives the outcome. */
int jvm_call(void);

#pragma GCC visibility pop

#endif
