package dev.jysh.jobs;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Linux's signals by number, name and description, spelt as bash spells them. */
public final class SignalNames {
    public static final int HIGHEST = 64;

    private static final int RTMIN = 34;

    private static final String[] NAMES = {
        "EXIT", "HUP", "INT", "QUIT", "ILL", "TRAP", "ABRT", "BUS", "FPE", "KILL", "USR1", "SEGV", "USR2", "PIPE",
        "ALRM", "TERM", "STKFLT", "CHLD", "CONT", "STOP", "TSTP", "TTIN", "TTOU", "URG", "XCPU", "XFSZ", "VTALRM",
        "PROF", "WINCH", "IO", "PWR", "SYS"
    };

    private SignalNames() {}

    /** The name without {@code SIG}, "EXIT" for 0, or null if the number has no name. */
    public static @Nullable String name(int signal) {
        if (signal >= 0 && signal < NAMES.length) {
            return NAMES[signal];
        } else if (signal < RTMIN || signal > HIGHEST) {
            return null;
        } else if (signal <= (RTMIN + HIGHEST) / 2) {
            return signal == RTMIN ? "RTMIN" : "RTMIN+" + (signal - RTMIN);
        }
        return signal == HIGHEST ? "RTMAX" : "RTMAX-" + (HIGHEST - signal);
    }

    /** Reads a number, or a name in either case with or without {@code SIG}; -1 if it is neither. */
    public static int number(String text) {
        String upper = text.strip().toUpperCase(Locale.ROOT);
        for (int signal = 0; signal <= HIGHEST; signal++) {
            String name = name(signal);
            if (upper.equals(Integer.toString(signal))
                    || upper.equals(name)
                    || (signal > 0 && name != null && upper.equals("SIG" + name))) {
                return signal;
            }
        }
        return -1;
    }

    /** Such as "Segmentation fault". */
    public static String description(int signal) {
        return Libc.text(Libc.Rare.strsignal(signal));
    }
}
