package dev.jysh.builtins.help;

import dev.jysh.builtins.base.UserFile;
import dev.jysh.shell.magic.Invocation;
import picocli.CommandLine.Command;

@Command(
        name = "pfile",
        header = "Show the whole file that defines a function or a script.",
        customSynopsis = "%pfile NAME...",
        footer = "%pfile backup")
final class Pfile extends Inquiry {
    @Override
    String part(Invocation call, Topic topic) {
        return topic.file().isEmpty() || topic.source().isEmpty()
                ? ""
                : UserFile.named(call, topic.file()).read();
    }

    @Override
    String partName() {
        return "file of text";
    }
}
