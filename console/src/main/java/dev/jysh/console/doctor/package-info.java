/** The checks of {@code jysh doctor}. */
@NullMarked
package dev.jysh.console.doctor;

import org.jspecify.annotations.NullMarked;
