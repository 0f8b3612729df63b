package dev.jysh.builtins.config;

import dev.jysh.profiles.Options;
import dev.jysh.profiles.Settings;

/** The options that the shipped profiles set before their own {@code config.jysh} runs. */
final class ShippedProfiles {
    private ShippedProfiles() {}

    /** The options' defaults are those of {@code sh}, so it sets nothing. */
    static void apply(String profile, Settings settings) {
        if (profile.equals("classic")) {
            settings.set(Options.PROMPT_INPUT, "In [\\#]: ");
            settings.set(Options.PROMPT_CONTINUATION, "...: ");
            settings.set(Options.PROMPT_OUTPUT, "Out[\\#]: ");
            settings.set(Options.PROMPT_RIGHT, "");
            settings.set(Options.PATH_PROGRAMS, false);
        }
    }
}
