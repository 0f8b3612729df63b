/**
 * Python's values and what can be done with them. An int is a Long, or a BigInteger if it does not fit; a float is a
 * Double, a str a String, a bool a Boolean; everything else is a {@link dev.jysh.lang.value.PyObject}.
 */
@NullMarked
package dev.jysh.lang.value;

import org.jspecify.annotations.NullMarked;
