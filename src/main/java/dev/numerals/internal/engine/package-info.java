/** The doors for the API and the hosts: compiled formats and their caches. Only here does a fault become a message. */
@NullMarked
package dev.numerals.internal.engine;

import org.jspecify.annotations.NullMarked;
