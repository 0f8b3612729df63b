package dev.jysh.builtins.modes;

import dev.jysh.profiles.Options;
import picocli.CommandLine.Command;

@Command(
        name = "xmode",
        header = "Set how much a traceback shows.",
        customSynopsis = "%xmode [plain | context | verbose]",
        description =
                "`context` adds the lines around each place, and `verbose` the variables too. With no word it goes on to the next.",
        footer = "%xmode verbose")
final class Xmode extends Switch {
    Xmode() {
        super(Options.XMODE);
    }
}
