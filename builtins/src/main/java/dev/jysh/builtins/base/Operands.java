package dev.jysh.builtins.base;

import java.util.List;

/** Checks of a magic's operands. Each throws {@link Failure#misuse}. */
public final class Operands {
    private Operands() {}

    public static void atMost(int count, List<String> operands) {
        if (operands.size() > count) {
            throw Failure.misuse("too many arguments, from " + Failure.quoted(operands.get(count)) + " on");
        }
    }

    /** The first operand, which the message names by {@code what} if it is missing. */
    public static String first(String what, List<String> operands) {
        if (operands.isEmpty()) {
            throw Failure.misuse("needs " + what);
        }
        return operands.get(0);
    }

    /** Whether a word holds one digit or more from a position on, and nothing else. */
    public static boolean isDigits(String word, int from) {
        for (int i = from; i < word.length(); i++) {
            if (word.charAt(i) < '0' || word.charAt(i) > '9') {
                return false;
            }
        }
        return word.length() > from;
    }

    /** A word of digits as a number; one too large for an int counts as the largest. */
    public static int count(String word) {
        if (!isDigits(word, 0)) {
            throw Failure.misuse(Failure.quoted(word) + " is not a number");
        }
        long value = 0;
        for (int i = 0; i < word.length(); i++) {
            value = Math.min(value * 10 + word.charAt(i) - '0', Integer.MAX_VALUE);
        }
        return (int) value;
    }
}
