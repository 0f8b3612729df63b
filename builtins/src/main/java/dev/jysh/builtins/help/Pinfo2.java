package dev.jysh.builtins.help;

import dev.jysh.shell.magic.Invocation;
import picocli.CommandLine.Command;

@Command(
        name = "pinfo2",
        header = "Describe something, with its source if it has one.",
        customSynopsis = "%pinfo2 NAME...",
        description = "`NAME??` is short for this.",
        footer = "backup??")
final class Pinfo2 extends Inquiry {
    @Override
    String part(Invocation call, Topic topic) {
        return topic.describe(true);
    }

    @Override
    String partName() {
        return "description";
    }
}
