package dev.jysh.lang.lib.io;

import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyError;
import dev.jysh.lang.value.PyException;
import dev.jysh.lang.value.PyIterator;
import dev.jysh.lang.value.PyList;
import dev.jysh.lang.value.PyType;
import dev.jysh.lang.value.Task;
import dev.jysh.text.CodePoints;
import dev.jysh.text.Interruption;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.ClosedChannelException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An open text file as code sees it. A subclass says where the bytes are. */
abstract class TextFile extends PyIterator {
    static final PyType UNSUPPORTED_OPERATION = Errors.OS_ERROR.subtype(
            "io.UnsupportedOperation", "The file was not opened for this.", List.of(Errors.VALUE_ERROR), m -> {});
    private static final PyType TYPE = PyType.of("_io.TextIOWrapper", "An open text file.", TextFile::define);

    final Codec codec;
    final @Nullable String newline;
    private final Object name;
    private final String mode;
    private volatile boolean closed;

    TextFile(Object name, String mode, Codec codec, @Nullable String newline) {
        super("_io.TextIOWrapper");
        this.name = name;
        this.mode = mode;
        this.codec = codec;
        this.newline = newline;
    }

    abstract String take(Task task, long most, boolean oneLine, boolean mayReadAhead) throws IOException;

    abstract void put(Task task, String text) throws IOException;

    abstract void flushBytes(Task task) throws IOException;

    abstract void release(Task task) throws IOException;

    abstract boolean isTerminal(Task task);

    abstract long descriptor();

    boolean isSeekable() {
        return false;
    }

    long position() throws IOException {
        throw notSeekable();
    }

    /** Moves to a byte offset, or to the end if it is negative. */
    void moveTo(long position) throws IOException {
        throw notSeekable();
    }

    void truncate(long size) throws IOException {
        throw notSeekable();
    }

    private interface Action {
        Object run() throws IOException;
    }

    private static void define(Members<TextFile> m) {
        m.method(
                "read(size=-1, /)",
                "The rest of the text, or at most size characters.",
                (task, self, size) -> self.read(task, limit(size), false, limit(size) < 0));
        m.method(
                "readline(size=-1, /)",
                "The next line with its end; empty at the end of the file.",
                (task, self, size) -> self.read(task, Args.toLong(size), true, false));
        m.method("readlines(hint=-1, /)", "The remaining lines, in a list.", TextFile::readLines);
        m.method("write(text, /)", "Writes text and gives its length.", (task, self, value) -> {
            String text = Args.str(value, "write() argument");
            self.write(task, text);
            return (long) CodePoints.length(text);
        });
        m.method("writelines(lines, /)", "Writes each string, adding no line ends.", (task, self, lines) -> {
            self.requireOpen();
            PyIterator items = Py.iterate(task, lines);
            for (Object line = items.next(task); line != null; line = items.next(task)) {
                Interruption.check();
                self.write(task, Args.str(line, "write() argument"));
            }
            return None.VALUE;
        });
        m.method("flush()", "Hands what was written to the system.", (task, self) -> self.flush(task));
        m.method("close()", "Flushes and closes the file.", (task, self) -> self.close(task));
        m.method("tell()", "The position, for seek.", (task, self) -> self.attempt(self::position));
        m.method(
                "seek(cookie, whence=0, /)",
                "Moves to a position from tell; seek(0, 2) moves to the end.",
                (task, self, to, whence) -> self.attempt(() -> self.seek(Args.toLong(to), Args.toInt(whence))));
        m.method(
                "truncate(pos=None, /)",
                "Cuts the file off at a position, by default the present one.",
                (task, self, size) -> self.attempt(() -> self.cut(size)));
        m.method("readable()", "Whether it can be read.", (task, self) -> self.attempt(self::isReadable));
        m.method("writable()", "Whether it can be written.", (task, self) -> self.attempt(self::isWritable));
        m.method("seekable()", "Whether seek works.", (task, self) -> self.attempt(self::isSeekable));
        m.method("isatty()", "Whether it is a terminal.", (task, self) -> self.attempt(() -> self.isTerminal(task)));
        m.method("fileno()", "The descriptor of a standard stream.", (task, self) -> self.attempt(self::descriptor));
        m.property("closed", "Whether it has been closed.", (task, self) -> self.closed);
        m.property("name", "The name that it was opened by.", (task, self) -> self.name);
        m.property("mode", "The mode that it was opened in.", (task, self) -> self.mode);
        m.property("encoding", "The name of its encoding.", (task, self) -> self.codec.name());
        m.property("errors", "What it does about text that does not fit it.", (task, self) -> self.codec.errors());
    }

    private static long limit(Object size) {
        if (size != None.VALUE && !Py.isInt(size)) {
            throw Errors.typeError("argument should be integer or None, not '" + Py.typeName(size) + "'");
        }
        return size == None.VALUE ? -1 : Args.toLong(size);
    }

    private static Object readLines(Task task, TextFile file, Object hint) {
        long most = limit(hint);
        PyList lines = new PyList();
        for (long size = 0; most <= 0 || size <= most; ) {
            String line = file.next(task);
            if (line == null) {
                break;
            }
            lines.add(line);
            size += CodePoints.length(line);
        }
        return lines;
    }

    final String read(Task task, long most, boolean oneLine, boolean mayReadAhead) {
        require(isReadable(), "not readable");
        try {
            return take(task, most, oneLine, mayReadAhead);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    final void write(Task task, String text) {
        require(isWritable(), "not writable");
        try {
            put(task, newline == null || !newline.startsWith("\r") ? text : text.replace("\n", newline));
        } catch (IOException e) {
            throw failure(e);
        }
    }

    final Object flush(Task task) {
        return attempt(() -> {
            flushBytes(task);
            return None.VALUE;
        });
    }

    final Object close(Task task) {
        if (!closed) {
            closed = true;
            try {
                release(task);
            } catch (IOException e) {
                throw failure(e);
            }
        }
        return None.VALUE;
    }

    private long seek(long to, int whence) throws IOException {
        require(isSeekable(), "underlying stream is not seekable");
        if (whence < 0 || whence > 2) {
            throw Errors.valueError("invalid whence (" + whence + ", should be 0, 1 or 2)");
        }
        require(whence == 0 || to == 0, "can't do nonzero " + (whence == 1 ? "cur" : "end") + "-relative seeks");
        if (to < 0) {
            throw Errors.valueError("negative seek position " + to);
        }
        moveTo(whence == 0 ? to : whence == 1 ? position() : -1);
        return position();
    }

    private long cut(Object size) throws IOException {
        require(isWritable(), "truncate");
        long length = size == None.VALUE ? position() : Args.toLong(size);
        if (length < 0) {
            throw new IOException("Invalid argument");
        }
        truncate(length);
        return length;
    }

    private Object attempt(Action action) {
        requireOpen();
        try {
            return action.run();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** What to raise for a failed read or write, which may have been cut short by Ctrl-C. */
    static PyError failure(IOException cause) {
        Interruption.check();
        return cause instanceof InterruptedIOException
                ? Errors.of(Errors.KEYBOARD_INTERRUPT)
                : cause instanceof ClosedChannelException ? closedError() : Errors.os(cause);
    }

    private boolean isReadable() {
        return mode.indexOf('r') >= 0 || mode.indexOf('+') >= 0;
    }

    final boolean isWritable() {
        return mode.indexOf('r') < 0 || mode.indexOf('+') >= 0;
    }

    private void require(boolean possible, String complaint) {
        requireOpen();
        if (!possible) {
            throw Errors.of(UNSUPPORTED_OPERATION, complaint);
        }
    }

    private void requireOpen() {
        if (closed) {
            throw closedError();
        }
    }

    private static PyError closedError() {
        return Errors.valueError("I/O operation on closed file.");
    }

    private static PyError notSeekable() {
        return Errors.of(UNSUPPORTED_OPERATION, "underlying stream is not seekable");
    }

    @Override
    public final @Nullable String next(Task task) {
        String line = read(task, -1, true, true);
        return line.isEmpty() ? null : line;
    }

    @Override
    public final PyType type() {
        return TYPE;
    }

    @Override
    public final boolean isContext() {
        return true;
    }

    @Override
    public Object enter(Task task) {
        requireOpen();
        return this;
    }

    @Override
    public final boolean exit(Task task, @Nullable PyException raised) {
        close(task);
        return false;
    }

    @Override
    public final PyError missingAttribute(String attribute) {
        return List.of("buffer", "detach", "reconfigure", "newlines").contains(attribute)
                ? Errors.attributeError("a file's '" + attribute + "' is not supported")
                : super.missingAttribute(attribute);
    }

    @Override
    public final String repr() {
        return "<_io.TextIOWrapper name=" + Py.repr(name) + " mode='" + mode + "' encoding='" + codec.name() + "'>";
    }
}
