package dev.jysh.lang.lib.io;

import dev.jysh.lang.lib.base.FileName;
import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyObject;
import dev.jysh.lang.value.Task;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Opens files, and closes those that code has dropped without closing, as Python's reference counts would. */
public final class OpenFiles {
    /** Beyond this many unclosed files, the dropped ones are looked for. */
    private static final int CROWD = 500;

    private static final List<String> STANDARD_NAMES =
            List.of("/dev/stdin", "/dev/stdout", "/dev/stderr", "/dev/fd/0", "/dev/fd/1", "/dev/fd/2");

    private record Entry(WeakReference<TextFile> file, Handle handle, boolean writes) {}

    private final List<Entry> entries = new ArrayList<>();

    /** How many of the entries were still in use at the last look. */
    private int kept;

    /** Declares {@code open}. */
    public void define(Members<Object> m) {
        m.functionN(
                "open(file, mode='r', buffering=-1, encoding=None, errors=None, newline=None, closefd=True,"
                        + " opener=None)",
                "Opens a text file to read ('r'), write ('w'), create ('x') or append to ('a'); '+' adds the other"
                        + " direction.",
                (task, a) -> {
                    if (Args.toInt(a[2]) == 0 && !Py.str(a[1]).contains("b")) {
                        throw Errors.valueError("can't have unbuffered text I/O");
                    } else if (a[7] != None.VALUE) {
                        throw Errors.unsupported("open()'s opener");
                    }
                    PyObject file = openAlone(task, a[0], a[1], a[3], a[4], a[5]);
                    if (file instanceof DiskFile disk) {
                        remember(new Entry(new WeakReference<>(disk), disk.handle(), disk.isWritable()));
                    }
                    return file;
                });
    }

    /** Opens a file that the caller will close, or that is left to the garbage collector. */
    public static PyObject openAlone(
            Task task, Object file, Object mode, Object encoding, Object errors, Object newline) {
        String letters = checkedMode(Args.str(mode, "open() argument 'mode'"));
        Codec codec = Codec.of(
                Objects.requireNonNullElse(optional(encoding, "encoding"), "UTF-8"),
                Objects.requireNonNullElse(optional(errors, "errors"), "strict"));
        String lineEnd = optional(newline, "newline");
        if (lineEnd != null && !List.of("", "\n", "\r", "\r\n").contains(lineEnd)) {
            throw Errors.valueError("illegal newline value: " + lineEnd);
        } else if (Py.isInt(file)) {
            int number = Args.toInt(file);
            if (number < 0) {
                throw Errors.valueError("negative file descriptor");
            } else if (number > 2) {
                throw Errors.unsupported("opening a descriptor other than 0, 1 or 2");
            }
            return new StandardStream(number, file, letters, codec, lineEnd);
        }
        FileName name = FileName.of(task, file);
        int standard = STANDARD_NAMES.indexOf(name.text());
        if (standard >= 0) {
            return new StandardStream(standard % 3, name.text(), letters, codec, lineEnd);
        }
        return new DiskFile(name.text(), letters, codec, lineEnd, name.apply(path -> new Handle(name, letters)));
    }

    private static @Nullable String optional(Object value, String parameter) {
        String text = Py.text(value);
        if (text == null && value != None.VALUE) {
            throw Errors.typeError(
                    "open() argument '" + parameter + "' must be str or None, not " + Py.typeName(value));
        }
        return text;
    }

    private static String checkedMode(String mode) {
        int purposes = 0;
        for (int i = 0; i < mode.length(); i++) {
            char letter = mode.charAt(i);
            if ("rwxa+tb".indexOf(letter) < 0 || mode.indexOf(letter) < i) {
                throw Errors.valueError("invalid mode: '" + mode + "'");
            }
            purposes += "rwxa".indexOf(letter) >= 0 ? 1 : 0;
        }
        if (mode.contains("t") && mode.contains("b")) {
            throw Errors.valueError("can't have text and binary mode at once");
        } else if (purposes > 1) {
            throw Errors.valueError("must have exactly one of create/read/write/append mode");
        } else if (purposes == 0) {
            throw Errors.valueError("Must have exactly one of create/read/write/append mode and at most one plus");
        } else if (mode.contains("b")) {
            throw Errors.unsupported("bytes (from a file in binary mode)");
        }
        return mode;
    }

    private synchronized void remember(Entry entry) {
        int last = entries.size() - 1;
        if (last >= kept && !entries.get(last).handle.isOpen()) {
            entries.remove(last);
        }
        entries.add(entry);
        if (entries.size() > 2 * kept + CROWD) {
            closeDropped();
        }
    }

    /**
     * Closes the files that were opened for writing and then dropped. Until then, the system refuses to run such a
     * file, and the reader of such a pipe sees no end. It costs nothing unless a new one is still open.
     */
    public synchronized void closeDroppedOutputs() {
        for (int i = kept; i < entries.size(); i++) {
            if (entries.get(i).writes && entries.get(i).handle.isOpen()) {
                closeDropped();
            }
        }
    }

    private synchronized void closeDropped() {
        entries.removeIf(entry -> !entry.handle.isOpen());
        if (entries.size() > 0) {
            System.gc();
        }
        entries.removeIf(entry -> entry.file.refersTo(null) && closes(entry.handle));
        kept = entries.size();
    }

    private static boolean closes(Handle handle) {
        try {
            handle.close();
            return true;
        } catch (IOException e) {
            // Nobody is left to tell, and the descriptor is gone all the same.
            return !handle.isOpen();
        }
    }
}
