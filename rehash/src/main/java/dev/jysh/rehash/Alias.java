package dev.jysh.rehash;

import java.util.ArrayList;
import java.util.List;

/** A name that the user gave to a command. */
public sealed interface Alias {
    String name();

    /** What the name stands for, as it was given. */
    String text();

    /** Whether a word can name an alias: it holds nothing that sh would quote, expand or split. */
    static boolean isValidName(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) <= ' ' || "/$`='\"\\|&;()<>".indexOf(name.charAt(i)) >= 0) {
                return false;
            }
        }
        return !name.isEmpty();
    }

    /** sh's alias: the text replaces the name, and a percent sign in it means nothing. */
    record Text(String name, String text) implements Alias {}

    /** One program outside {@code PATH}; the text is its absolute file name, and is never syntax. */
    record Program(String name, String text) implements Alias {}

    /**
     * A command with holes: each {@code %s} takes one argument, or each {@code %l} takes them all. {@code %%s} and
     * {@code %%l} stand for themselves with one percent sign.
     *
     * @param pieces the command's text around the holes, so one more than there are holes
     * @param wholeLine whether the holes are {@code %l}
     */
    record Template(String name, String text, List<String> pieces, boolean wholeLine) implements Alias {
        /**
         * Finds the holes.
         *
         * @throws IllegalArgumentException if the text has holes of both kinds
         */
        public static Template parse(String name, String text) {
            List<String> pieces = new ArrayList<>();
            StringBuilder piece = new StringBuilder();
            boolean single = false;
            boolean whole = false;
            for (int i = 0; i < text.length(); i++) {
                if (text.startsWith("%%s", i) || text.startsWith("%%l", i)) {
                    piece.append(text, i + 1, i + 3);
                    i += 2;
                } else if (text.startsWith("%s", i) || text.startsWith("%l", i)) {
                    i++;
                    single |= text.charAt(i) == 's';
                    whole |= text.charAt(i) == 'l';
                    pieces.add(piece.toString());
                    piece.setLength(0);
                } else {
                    piece.append(text.charAt(i));
                }
            }
            if (single && whole) {
                throw new IllegalArgumentException("an alias takes %s or %l, not both");
            }
            pieces.add(piece.toString());
            return new Template(name, text, List.copyOf(pieces), whole);
        }

        /** How many arguments a call must give. */
        public int parameters() {
            return wholeLine ? 0 : pieces.size() - 1;
        }
    }
}
