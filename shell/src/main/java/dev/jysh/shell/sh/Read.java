package dev.jysh.shell.sh;

import dev.jysh.jobs.Descriptor;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.state.Streams;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;

/** {@code read}, which the system shell runs. */
final class Read extends ShBuiltin {
    Read() {
        super(
                "read [-r] [-s] [-p PROMPT] [-a LIST] [-d END] [-n COUNT] [-t SECONDS] [-u FD] [NAME...]",
                "Read a line into variables.",
                "It is bash's own, with all its options.",
                "read -p 'Name? ' name");
    }

    @Override
    public int run(Invocation call) throws IOException {
        Streams streams = call.streams();
        Descriptor input = streams.get(0);
        if (input == null
                || input.number() != 0
                || !input.isTerminal()
                || !input.awaitInput(0)
                || !wantsOneLine(call)) {
            return inBash(call);
        }
        // The kernel hands over all that was typed ahead at the prompt as one piece, and bash would drop the rest.
        try (Descriptor line = Descriptor.memory(line(input.input()))) {
            streams.set(0, line);
            return inBash(call);
        } finally {
            streams.set(0, input);
        }
    }

    private static boolean wantsOneLine(Invocation call) {
        for (String word : call.arguments()) {
            if (word.startsWith("-") && !word.matches("-[rsa]+")) {
                return false;
            }
        }
        return true;
    }

    private static byte[] line(InputStream in) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        int b = 0;
        while (b != '\n' && (b = in.read()) >= 0) {
            line.write(b);
        }
        return line.toByteArray();
    }
}
