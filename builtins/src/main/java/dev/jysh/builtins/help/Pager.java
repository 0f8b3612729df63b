package dev.jysh.builtins.help;

import dev.jysh.builtins.base.Listing;
import dev.jysh.jobs.Descriptor;
import dev.jysh.jobs.Tty;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.state.Streams;
import dev.jysh.text.Printable;
import dev.jysh.text.Utf8;
import java.io.IOException;
import java.util.stream.Stream;

/** Shows text, through {@code $PAGER} if it is longer than the terminal. */
final class Pager {
    private Pager() {}

    static int show(Invocation call, String text) throws IOException {
        String bare = text.stripTrailing();
        Descriptor output = call.streams().get(1);
        int rows =
                output != null && output.isTerminal() ? new Tty(output).size().rows() : 0;
        if (rows == 0 || bare.lines().count() < rows - 1 || Listing.isAssigned(call)) {
            Listing.text(call, bare);
            return 0;
        }
        StringBuilder safe = new StringBuilder();
        bare.lines()
                .forEach(line -> safe.append(Printable.escape(line.replace("\t", "    ")))
                        .append('\n'));
        Streams streams = call.streams().copy();
        try {
            streams.keep(0, Descriptor.memory(Utf8.encode(safe.toString())));
            return call.runner().subshell(streams).system(command(call));
        } finally {
            streams.close();
        }
    }

    private static String command(Invocation call) {
        String chosen = call.state().environment().getOrDefault("PAGER", "");
        if (!chosen.isBlank()) {
            return chosen;
        }
        return Stream.of("less", "more")
                .filter(name -> !call.runner().meanings(name).isEmpty())
                .findFirst()
                .orElse("cat");
    }
}
