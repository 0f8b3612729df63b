/** Job control, signals, and the limits that programs inherit: sh's builtins for them, and jobs as values. */
@NullMarked
package dev.jysh.builtins.jobs;

import org.jspecify.annotations.NullMarked;
