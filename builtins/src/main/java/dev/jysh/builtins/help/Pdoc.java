package dev.jysh.builtins.help;

import dev.jysh.shell.magic.Invocation;
import picocli.CommandLine.Command;

@Command(
        name = "pdoc",
        header = "Show the documentation of something.",
        customSynopsis = "%pdoc NAME...",
        footer = "%pdoc sorted")
final class Pdoc extends Inquiry {
    @Override
    String part(Invocation call, Topic topic) {
        return topic.doc();
    }

    @Override
    String partName() {
        return "documentation";
    }
}
