package dev.jysh.builtins.prompt;

import dev.jysh.builtins.base.Failure;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.magic.Meaning;
import dev.jysh.slist.SList;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "paste",
        header = "Run the text on the clipboard.",
        customSynopsis = {"%paste [-q] [NAME]", "%paste -r"},
        description = {
            "The clipboard is read with wl-paste under Wayland, with xclip or xsel under X, and otherwise from tmux's"
                    + " buffer. The text is cleaned as by %cpaste, shown, and run.",
            "With NAME, the lines become that variable and nothing runs. Otherwise the text is kept in pasted_block."
        },
        footer = "%paste notes")
final class Paste extends PastingMagic {
    /** A program that prints the clipboard, and the variable that tells that it has one to ask. */
    private record Reader(String variable, String program, String arguments) {}

    private static final List<Reader> READERS = List.of(
            new Reader("WAYLAND_DISPLAY", "wl-paste", "--no-newline"),
            new Reader("DISPLAY", "xclip", "-o -selection clipboard"),
            new Reader("DISPLAY", "xsel", "--output --clipboard"),
            new Reader("TMUX", "tmux", "save-buffer -"));

    @Option(names = "-q", description = "Do not show the text before it runs.")
    boolean quiet;

    @Override
    List<String> lines(Invocation call) {
        for (Reader reader : READERS) {
            if (call.state().environment().containsKey(reader.variable())
                    && call.runner().meanings(reader.program()).stream().anyMatch(Meaning.Program.class::isInstance)) {
                SList text = call.runner().capture("command " + reader.program() + " " + reader.arguments());
                if (text.status() != 0) {
                    throw new Failure(reader.program() + " could not read the clipboard; use %cpaste");
                }
                return text;
            }
        }
        throw new Failure("no clipboard to read: that takes wl-paste, xclip, xsel or tmux; use %cpaste");
    }

    @Override
    void announce(Invocation call, String block) throws IOException {
        if (!quiet) {
            for (String line : block.lines().toList()) {
                call.confirm(line.replace("\t", "    "));
            }
        }
    }
}
