package dev.jysh.lang.lib.io;

import dev.jysh.lang.value.Body;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyModule;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.lang.value.Task;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code print} and {@code input}, and the streams of {@code sys} that they go through. */
public final class StandardStreams {
    /** Null until code imports {@code sys}, before which it cannot have replaced a stream. */
    private volatile @Nullable PyModule sys;

    /** Declares {@code print}, with no lambda to link, since most scripts start with it. */
    public void definePrint(Members<Object> m) {
        m.functionN(
                "print(*args, sep=' ', end='\\n', file=None, flush=False)",
                "Writes the values as text to standard output, or to a file.",
                new Body.Many() {
                    @Override
                    public Object call(Task task, Object[] a) {
                        print(task, (PyTuple) a[0], option(a[1], "sep", " "), option(a[2], "end", "\n"), a[3], a[4]);
                        return None.VALUE;
                    }
                });
    }

    public void defineInput(Members<Object> m) {
        m.function(
                "input(prompt='', /)",
                "Shows a prompt and reads a line from standard input.",
                (task, prompt) -> input(task, Py.str(prompt)));
    }

    /** Declares the streams as members of {@code sys}, where code may replace them. */
    public void defineStreams(Members<Object> m) {
        List<String> names = List.of("stdin", "stdout", "stderr");
        for (int number = 0; number < names.size(); number++) {
            String name = names.get(number);
            m.constant(name, StandardStream.of(number, "<" + name + ">"));
            m.alias("__" + name + "__", name);
        }
    }

    /** From now on, the streams are those that this module holds. */
    public void follow(PyModule module) {
        sys = module;
    }

    private static String option(Object value, String name, String otherwise) {
        String text = value == None.VALUE ? otherwise : Py.text(value);
        if (text == null) {
            throw Errors.typeError(name + " must be None or a string, not " + Py.typeName(value));
        }
        return text;
    }

    private void print(Task task, PyTuple values, String separator, String end, Object file, Object flush) {
        Object target = file == None.VALUE ? stream(task, "stdout") : file;
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < values.size(); i++) {
            text.append(i == 0 ? "" : separator).append(Py.str(values.get(i)));
        }
        write(task, target, text.append(end).toString(), Py.truth(flush));
    }

    private static void write(Task task, @Nullable Object target, String text, boolean flush) {
        if (target == null) {
            try {
                task.host().output().write(Codec.standard().encode(text));
                if (flush) {
                    task.host().output().flush();
                }
            } catch (IOException e) {
                throw TextFile.failure(e);
            }
        } else if (target != None.VALUE) {
            if (target instanceof TextFile file) {
                file.write(task, text);
            } else {
                Py.call(task, Py.getAttribute(task, target, "write"), text);
            }
            if (flush) {
                Py.call(task, Py.getAttribute(task, target, "flush"));
            }
        }
    }

    private String input(Task task, String prompt) {
        Object in = stream(task, "stdin");
        Object out = stream(task, "stdout");
        String line;
        boolean redirected = in != stream(task, "__stdin__") || out != stream(task, "__stdout__");
        if (in == null || (!redirected && in instanceof StandardStream standard && !standard.hasReadAhead(task))) {
            try {
                line = task.host().readLine(prompt);
            } catch (IOException e) {
                throw TextFile.failure(e);
            }
        } else {
            write(task, out, prompt, true);
            String whole = Py.str(Py.call(task, Py.getAttribute(task, in, "readline")));
            line = whole.isEmpty() ? null : whole.substring(0, whole.length() - (whole.endsWith("\n") ? 1 : 0));
        }
        if (line == null) {
            throw Errors.of(Errors.EOF_ERROR, "EOF when reading a line");
        }
        return line;
    }

    /** Null stands for the host's own stream. */
    private @Nullable Object stream(Task task, String name) {
        PyModule module = sys;
        if (module == null) {
            return null;
        }
        Object stream = module.attribute(task, name);
        if (stream == null) {
            throw Errors.runtimeError("lost sys." + name);
        }
        return stream;
    }
}
