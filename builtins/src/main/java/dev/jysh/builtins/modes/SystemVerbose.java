package dev.jysh.builtins.modes;

import dev.jysh.profiles.Options;
import picocli.CommandLine.Command;

@Command(
        name = "system_verbose",
        header = "Switch whether each command is shown, expanded, before it runs.",
        customSynopsis = "%system_verbose [on | off]",
        footer = "%system_verbose on")
final class SystemVerbose extends Switch {
    SystemVerbose() {
        super(Options.SYSTEM_VERBOSE);
    }
}
