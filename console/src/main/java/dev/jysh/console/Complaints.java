package dev.jysh.console;

import dev.jysh.text.Utf8;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Messages on the process's standard error, for when there is no shell to give them. */
final class Complaints implements Consumer<String> {
    static void say(@Nullable String message) {
        System.err.writeBytes(Utf8.encode("jysh: " + message + "\n"));
        System.err.flush();
    }

    @Override
    public void accept(String message) {
        say(message);
    }
}
