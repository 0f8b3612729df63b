package dev.jysh.shell.sh;

import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.reading.Explanation;
import java.io.IOException;

final class Explain extends ShBuiltin {
    Explain() {
        super(
                "%explain LINE",
                "Show how a line is read, and the exact arguments that it would pass.",
                "Nothing runs: a $(...) or a method call stands as its own text.",
                "%explain rm $junk.s *.bak");
    }

    @Override
    public boolean takesRawLine() {
        return true;
    }

    @Override
    public int run(Invocation call) throws IOException {
        if (call.line().isBlank()) {
            return call.fail(2, "needs a line to explain");
        }
        for (String line : Explanation.of(call.line(), call.runner())) {
            call.println(line);
        }
        return 0;
    }
}
