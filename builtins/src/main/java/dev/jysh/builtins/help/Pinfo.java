package dev.jysh.builtins.help;

import dev.jysh.shell.magic.Invocation;
import picocli.CommandLine.Command;

@Command(
        name = "pinfo",
        header = "Describe a variable, a method, a magic, an alias or a program.",
        customSynopsis = "%pinfo NAME...",
        description = "`NAME?` is short for this.",
        footer = {"%pinfo str.split", "%env?"})
final class Pinfo extends Inquiry {
    @Override
    String part(Invocation call, Topic topic) {
        return topic.describe(false);
    }

    @Override
    String partName() {
        return "description";
    }
}
