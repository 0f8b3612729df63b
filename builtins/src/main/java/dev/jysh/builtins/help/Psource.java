package dev.jysh.builtins.help;

import dev.jysh.shell.magic.Invocation;
import picocli.CommandLine.Command;

@Command(
        name = "psource",
        header = "Show the source of a function, a macro, an alias or a script.",
        customSynopsis = "%psource NAME...",
        footer = "%psource backup")
final class Psource extends Inquiry {
    @Override
    String part(Invocation call, Topic topic) {
        return topic.source();
    }

    @Override
    String partName() {
        return "source";
    }
}
