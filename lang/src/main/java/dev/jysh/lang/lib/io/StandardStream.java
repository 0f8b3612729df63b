package dev.jysh.lang.lib.io;

import dev.jysh.lang.value.Task;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Standard input, output or error. It is whichever stream the calling task has, so it follows redirections. */
final class StandardStream extends TextFile {
    private final int number;

    /** What was read ahead from each of the streams that have been standard input. */
    private final Map<InputStream, TextReader> readers = Collections.synchronizedMap(new WeakHashMap<>());

    StandardStream(int number, Object name, String mode, Codec codec, @Nullable String newline) {
        super(name, mode, codec, newline);
        this.number = number;
    }

    static StandardStream of(int number, String name) {
        return new StandardStream(number, name, number == 0 ? "r" : "w", Codec.standard(), "\n");
    }

    boolean hasReadAhead(Task task) {
        TextReader reader = readers.get(task.host().input());
        return reader != null && reader.hasUnread();
    }

    /** Unless it may read ahead, it takes a byte at a time, which leaves the rest to the commands that follow. */
    @Override
    String take(Task task, long most, boolean oneLine, boolean mayReadAhead) throws IOException {
        InputStream input = task.host().input();
        TextReader reader = readers.computeIfAbsent(input, key -> new TextReader(codec, newline, true));
        return reader.read(
                bytes -> {
                    task.host().output().flush();
                    int count = input.read(bytes.array(), bytes.position(), mayReadAhead ? bytes.remaining() : 1);
                    bytes.position(bytes.position() + Math.max(0, count));
                    return count >= 0;
                },
                most,
                oneLine);
    }

    @Override
    void put(Task task, String text) throws IOException {
        output(task).write(codec.encode(text));
    }

    @Override
    void flushBytes(Task task) throws IOException {
        output(task).flush();
    }

    @Override
    void release(Task task) throws IOException {
        flushBytes(task);
    }

    @Override
    boolean isTerminal(Task task) {
        return task.host().isTerminal(number);
    }

    @Override
    long descriptor() {
        return number;
    }

    private OutputStream output(Task task) {
        return number == 2 ? task.host().error() : task.host().output();
    }
}
