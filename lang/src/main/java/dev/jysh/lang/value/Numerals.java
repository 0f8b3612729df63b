package dev.jysh.lang.value;

/** Small ints as text. The commonest are shared, so that as keys they are hashed once and found by identity. */
final class Numerals {
    private static final String[] SHARED = new String[1024];

    static {
        for (int i = 0; i < SHARED.length; i++) {
            SHARED[i] = Integer.toString(i);
        }
    }

    private Numerals() {}

    static String of(long value) {
        if (value >= 0 && value < SHARED.length) {
            return SHARED[(int) value];
        }
        return value == (int) value ? Integer.toString((int) value) : Long.toString(value);
    }
}
