package dev.jysh.shell.magic;

import dev.jysh.lang.eval.Scope;
import dev.jysh.shell.state.Session;
import dev.jysh.shell.state.ShellState;
import dev.jysh.shell.state.Streams;
import dev.jysh.text.Printable;
import dev.jysh.text.Utf8;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One call of a {@link Magic}: what it was given, and where its answers go. */
public final class Invocation {
    /** What becomes of a value that the magic {@linkplain #give gives}. */
    public enum Use {
        /** Nothing: it stands alone in a script. */
        DROPPED,
        /** It is the prompt's result, or is printed plainly into a pipe, a file or a capture. */
        SHOWN,
        /** {@code x = %name}. With no value, {@code x} is what the magic printed. */
        ASSIGNED
    }

    private final String name;
    private final List<String> arguments;
    private final String line;
    private final Runner runner;
    private final Use use;
    private final boolean typed;
    private @Nullable Object value;

    public Invocation(String name, List<String> arguments, String line, Runner runner, Use use, boolean typed) {
        this.name = name;
        this.arguments = arguments;
        this.line = line;
        this.runner = runner;
        this.use = use;
        this.typed = typed;
    }

    /** The name as it was typed, for messages: {@code cd} or {@code %env}. */
    public String name() {
        return name;
    }

    /** The expanded words after the name. For a magic that takes the raw line, that line split at blanks. */
    public List<String> arguments() {
        return arguments;
    }

    /** The text after the name: as typed if the magic takes the raw line, otherwise the arguments joined by spaces. */
    public String line() {
        return line;
    }

    /** Runs things in the calling shell, with this call's streams and variables. */
    public Runner runner() {
        return runner;
    }

    public ShellState state() {
        return runner.state();
    }

    public Session session() {
        return runner.state().session();
    }

    public Streams streams() {
        return runner.streams();
    }

    /** The caller's variables: a function's locals too, if it was called from one. */
    public Scope scope() {
        return runner.scope();
    }

    public Use use() {
        return use;
    }

    /** Whether a person typed it at the prompt, rather than in a script, a function or a pipeline. */
    public boolean typed() {
        return typed;
    }

    public void print(String text) throws IOException {
        streams().output().write(Utf8.encode(text));
    }

    public void println(String text) throws IOException {
        print(text + "\n");
    }

    /** Says what was changed, but only if the call was {@linkplain #typed typed}. */
    public void confirm(String text) throws IOException {
        if (typed) {
            println(Printable.escape(text));
        }
    }

    /** Writes "name: message" to standard error, with control characters escaped. */
    public void warn(String message) {
        streams().warn(Printable.escape(name + ": " + message));
    }

    /** {@linkplain #warn Warns}, and gives the status for the caller to return. */
    public int fail(int status, String message) {
        warn(message);
        return status;
    }

    /** Sets the call's value, which must be one of the language. */
    public void give(Object result) {
        value = result;
    }

    /** What was {@linkplain #give given}; null if nothing was. */
    public @Nullable Object value() {
        return value;
    }
}
