package dev.jysh.jobs;

/** An immutable copy of a terminal's {@code termios} settings. The constants have the names and values of C's. */
public final class TtyModes {
    public static final int INLCR = 0100;
    public static final int IGNCR = 0200;
    public static final int ICRNL = 0400;
    public static final int IXON = 02000;

    public static final int ISIG = 01;
    public static final int ICANON = 02;
    public static final int ECHO = 010;
    public static final int IEXTEN = 0100000;

    public static final int VINTR = 0;
    public static final int VERASE = 2;
    public static final int VKILL = 3;
    public static final int VEOF = 4;
    static final int VTIME = 5;
    static final int VMIN = 6;
    public static final int VWERASE = 14;

    static final int WORDS = 16;

    private static final int INPUT = 0;
    private static final int LOCAL = 3;
    private static final int FIRST_CHARACTER = 17;

    private final int[] termios;

    TtyModes(int[] termios) {
        this.termios = termios;
    }

    int[] termios() {
        return termios.clone();
    }

    public int inputFlags() {
        return termios[INPUT];
    }

    public int localFlags() {
        return termios[LOCAL];
    }

    /** The control character at an index such as {@link #VINTR}; 0 if it is switched off. */
    public int character(int index) {
        int at = FIRST_CHARACTER + index;
        return termios[at / 4] >>> at % 4 * 8 & 0xff;
    }

    public TtyModes withInputFlags(int flags) {
        return with(INPUT, flags);
    }

    public TtyModes withLocalFlags(int flags) {
        return with(LOCAL, flags);
    }

    TtyModes withCharacter(int index, int value) {
        int at = FIRST_CHARACTER + index;
        int shift = at % 4 * 8;
        return with(at / 4, termios[at / 4] & ~(0xff << shift) | (value & 0xff) << shift);
    }

    /** Each key is delivered as it is typed, not at the end of the line. */
    public TtyModes keyByKey() {
        return withLocalFlags(localFlags() & ~ICANON).withCharacter(VMIN, 1).withCharacter(VTIME, 0);
    }

    private TtyModes with(int word, int value) {
        int[] changed = termios.clone();
        changed[word] = value;
        return new TtyModes(changed);
    }
}
