package dev.jysh.shell.state;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The options of {@code set} and {@code shopt} that change what jysh itself does. Bash keeps the rest. */
public enum Flag {
    ALLEXPORT('a'),
    ERREXIT('e'),
    NOGLOB('f'),
    NOUNSET('u'),
    XTRACE('x'),
    NOCLOBBER('C'),
    PIPEFAIL('\0'),
    DOTGLOB,
    FAILGLOB,
    NOCASEGLOB,
    NULLGLOB;

    private final char letter;
    private final boolean ofSet;

    Flag(char letter) {
        this.letter = letter;
        ofSet = true;
    }

    Flag() {
        letter = '\0';
        ofSet = false;
    }

    /** The letter that {@code set} and {@code $-} use; NUL if it has none. */
    public char letter() {
        return letter;
    }

    /** Whether {@code set -o} has it, rather than {@code shopt}. */
    public boolean ofSet() {
        return ofSet;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The option of {@code set} with a letter or a long name; null if there is none. */
    public static @Nullable Flag named(String name) {
        for (Flag flag : values()) {
            if (flag.ofSet && (flag.word().equals(name) || name.equals(String.valueOf(flag.letter)))) {
                return flag;
            }
        }
        return null;
    }
}
