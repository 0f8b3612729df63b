package dev.jysh.builtins.modes;

import dev.jysh.profiles.Options;
import picocli.CommandLine.Command;

@Command(
        name = "autoindent",
        header = "Switch the indenting of a block's new lines on or off.",
        customSynopsis = "%autoindent [on | off]",
        description = "With no argument, changes to the other setting. The option is Editor.autoindent.",
        footer = "%autoindent off")
final class Autoindent extends Switch {
    Autoindent() {
        super(Options.EDITOR_AUTOINDENT);
    }
}
