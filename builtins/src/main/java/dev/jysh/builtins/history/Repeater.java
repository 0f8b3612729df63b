package dev.jysh.builtins.history;

import dev.jysh.builtins.base.Failure;
import dev.jysh.builtins.base.Listing;
import dev.jysh.shell.magic.Invocation;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/** Runs earlier inputs again. One of them may be a repeat itself, and is refused, since it could go on for ever. */
final class Repeater {
    private final AtomicBoolean running = new AtomicBoolean();

    static int repeat(Invocation call, List<Input> inputs) throws IOException {
        AtomicBoolean running = call.session().slot(Repeater.class, Repeater::new).running;
        if (running.getAndSet(true)) {
            throw new Failure("a repeated input cannot repeat others");
        }
        try {
            int status = 0;
            for (Input input : inputs) {
                if (call.typed()) {
                    Listing.line(call, input.text().stripTrailing());
                }
                status = call.runner().runAsTyped(input.text());
            }
            return status;
        } finally {
            running.set(false);
        }
    }

    static boolean isRepeat(String input) {
        return input.matches("(?s)%?(r|rep)(\\s(?!\\s*[=(]).*)?");
    }
}
