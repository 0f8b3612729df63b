package dev.jysh.builtins.modes;

import dev.jysh.profiles.Options;
import picocli.CommandLine.Command;

@Command(
        name = "automagic",
        header = "Switch whether a magic can be called without its %.",
        customSynopsis = "%automagic [on | off]",
        footer = "%automagic off")
final class Automagic extends Switch {
    Automagic() {
        super(Options.AUTOMAGIC);
    }
}
