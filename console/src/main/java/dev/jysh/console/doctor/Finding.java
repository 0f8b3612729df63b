package dev.jysh.console.doctor;

import org.jspecify.annotations.Nullable;

/**
 * The result of one check.
 *
 * @param remedy how to mend what is wrong; null if nothing is
 */
record Finding(String subject, String fact, @Nullable String remedy) {
    static Finding sound(String subject, String fact) {
        return new Finding(subject, fact, null);
    }
}
