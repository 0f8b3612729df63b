package dev.jysh.builtins.help;

import dev.jysh.shell.magic.Invocation;
import picocli.CommandLine.Command;

@Command(
        name = "pdef",
        header = "Show how a function is called.",
        customSynopsis = "%pdef NAME...",
        footer = "%pdef lines.grep")
final class Pdef extends Inquiry {
    @Override
    String part(Invocation call, Topic topic) {
        return topic.signature();
    }

    @Override
    String partName() {
        return "signature";
    }
}
