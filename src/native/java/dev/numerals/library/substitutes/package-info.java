/** Methods of TeaVM's class library and runtime that are missing, slow, unlike the JDK's or unfit for a server. */
@NullMarked
package dev.numerals.library.substitutes;

import org.jspecify.annotations.NullMarked;
