package dev.jysh.profiles;

import java.util.Map;

/** Settles which colours to use, from the option and what the environment says of the terminal. */
public final class ColorScheme {
    public static final String NONE = "nocolor";

    private ColorScheme() {}

    /** A scheme that the user has chosen wins over {@code NO_COLOR}. */
    public static String inForce(Settings settings, Map<String, String> environment) {
        String chosen = settings.get(Options.COLORS_SCHEME);
        if (isDumb(environment)) {
            return NONE;
        } else if (chosen.equals("auto")) {
            return environment.getOrDefault("NO_COLOR", "").isEmpty() ? "neutral" : NONE;
        }
        return chosen;
    }

    /** Whether the terminal is one that knows no escape sequences. */
    public static boolean isDumb(Map<String, String> environment) {
        String term = environment.getOrDefault("TERM", "");
        return term.equals("dumb") || term.equals("unknown");
    }
}
