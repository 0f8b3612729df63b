package dev.jysh.builtins.modes;

import dev.jysh.profiles.Options;
import picocli.CommandLine.Command;

@Command(
        name = "pprint",
        header = "Switch whether long results are laid out over several lines.",
        customSynopsis = "%pprint [on | off]",
        footer = "%pprint off")
final class Pprint extends Switch {
    Pprint() {
        super(Options.PPRINT);
    }
}
