package dev.jysh.lang.value;

import dev.jysh.text.Utf8;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The world that running code sees: streams, environment, directory and commands. Buffering is the host's affair. */
public interface Host {
    /** The same object for as long as it is the same stream: {@code sys.stdin} keeps what it read ahead by it. */
    InputStream input();

    OutputStream output();

    OutputStream error();

    /** The environment itself: changes reach the programs started later. */
    Map<String, String> environment();

    /** The working directory, as an absolute name. */
    String directory();

    void changeDirectory(String directory) throws IOException;

    /** The script's name and its arguments. */
    List<String> arguments();

    /** Runs a command line and gives its exit status. */
    int system(String commandLine);

    /** A flag that the host sets when it wants running code to call {@link #attend} at its next block. */
    default AtomicBoolean attention() {
        return new AtomicBoolean();
    }

    /** Does what the host called for {@link #attention} to do, such as running a signal's trap. */
    default void attend() {}

    /** Whether standard input (0), output (1) or error (2) is a terminal. */
    default boolean isTerminal(int descriptor) {
        return false;
    }

    /** Shows a prompt and reads a line, leaving the rest of the input unread. Null at the end of the input. */
    default @Nullable String readLine(String prompt) throws IOException {
        output().write(Utf8.encode(prompt));
        output().flush();
        InputStream input = input();
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int next = input.read(); next != '\n'; next = input.read()) {
            if (next < 0) {
                return line.size() == 0 ? null : Utf8.decode(line.toByteArray());
            }
            line.write(next);
        }
        return Utf8.decode(line.toByteArray());
    }
}
