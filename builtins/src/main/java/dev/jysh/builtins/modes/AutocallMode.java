package dev.jysh.builtins.modes;

import dev.jysh.profiles.Options;
import picocli.CommandLine.Command;

@Command(
        name = "autocall",
        header = "Set whether `f 1, 2` calls f.",
        customSynopsis = "%autocall [off | smart | full]",
        description =
                "With `full`, a function's bare name calls it in scripts too. 0, 1 and 2 stand for the three. With no"
                        + " word it switches between off and smart.",
        footer = "%autocall off")
final class AutocallMode extends Switch {
    AutocallMode() {
        super(Options.AUTOCALL);
    }

    @Override
    int next(int current) {
        return current == 0 ? 1 : 0;
    }
}
