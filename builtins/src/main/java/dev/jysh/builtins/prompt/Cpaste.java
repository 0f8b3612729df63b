package dev.jysh.builtins.prompt;

import dev.jysh.shell.magic.Invocation;
import dev.jysh.text.Utf8;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "cpaste",
        header = "Read a block up to a line with --, and run it.",
        customSynopsis = {"%cpaste [-q] [-s MARK] [NAME]", "%cpaste -r"},
        description = {
            "For terminals that do not mark a paste. The block ends at a line that holds only the mark, or at Ctrl-D."
                    + " It loses its prompts (>>>, ..., $, In [1]:), the > of a quoted mail, the + of a patch, and"
                    + " the indentation that its lines share.",
            "With NAME, the lines become that variable and nothing runs. Otherwise the text is kept in pasted_block."
        },
        footer = "%cpaste -s EOF")
final class Cpaste extends PastingMagic {
    @Option(names = "-s", paramLabel = "MARK", description = "End at this line instead of --.")
    String mark = "--";

    @Option(names = "-q", description = "Do not say how to end the block.")
    boolean quiet;

    @Override
    List<String> lines(Invocation call) throws IOException {
        if (!quiet && call.streams().isTerminal(0)) {
            call.confirm("Paste the block; end it with '" + mark + "' alone on a line, or Ctrl-D.");
        }
        InputStream in = call.streams().input();
        List<String> lines = new ArrayList<>();
        for (String line = line(in); line != null && !line.strip().equals(mark); line = line(in)) {
            lines.add(line.endsWith("\r") ? line.substring(0, line.length() - 1) : line);
        }
        return lines;
    }

    /** Reads a byte at a time, so that what follows the mark stays for the prompt. */
    private static @Nullable String line(InputStream in) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        int b;
        while ((b = in.read()) >= 0 && b != '\n') {
            line.write(b);
        }
        return b < 0 && line.size() == 0 ? null : Utf8.decode(line.toByteArray());
    }
}
