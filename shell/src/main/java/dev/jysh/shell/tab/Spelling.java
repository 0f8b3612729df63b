package dev.jysh.shell.tab;

/** The text that a Tab replaces: what it stands for, and how a candidate is written in its place. */
interface Spelling {
    /** Text for the editor, and the quote that it leaves open. */
    record Written(String text, String closing) {}

    /** Where it starts in the line. */
    int start();

    /** What candidates are matched against. */
    String value();

    Written write(String candidate);

    /** What follows a finished candidate. */
    String separator();

    /** A name in code or after a dollar sign, which needs no quoting. */
    record Plain(int start, String value, String separator) implements Spelling {
        @Override
        public Written write(String candidate) {
            return new Written(candidate, "");
        }
    }
}
