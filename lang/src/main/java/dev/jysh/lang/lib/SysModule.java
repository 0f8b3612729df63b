package dev.jysh.lang.lib;

import dev.jysh.lang.lib.base.PartialModule;
import dev.jysh.lang.lib.base.StructTuple;
import dev.jysh.lang.lib.io.StandardStreams;
import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Host;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.PyDict;
import dev.jysh.lang.value.PyException;
import dev.jysh.lang.value.PyList;
import dev.jysh.lang.value.PyModule;
import dev.jysh.lang.value.PyTuple;
import java.nio.ByteOrder;
import java.util.List;

/** The {@code sys} module. */
final class SysModule {
    private static final String LEFT_OUT = "addaudithook audit base_prefix breakpointhook builtin_module_names"
            + " displayhook excepthook exec_prefix executable flags getprofile getrefcount getsizeof gettrace"
            + " hash_info int_info meta_path path_hooks prefix setprofile settrace stdlib_module_names _getframe";

    private final StandardStreams streams;
    private final PyDict modules;

    /** The host's arguments when {@link #argv} was made from them. Code's changes last until they change. */
    private List<String> arguments = List.of();

    private PyList argv = new PyList();

    private SysModule(StandardStreams streams, PyDict modules) {
        this.streams = streams;
        this.modules = modules;
    }

    static PyModule create(StandardStreams streams, PyDict modules) {
        PyModule module = new PartialModule(
                "sys",
                "The interpreter, its arguments and its streams.",
                LEFT_OUT,
                new SysModule(streams, modules)::define);
        streams.follow(module);
        return module;
    }

    private void define(Members<Object> m) {
        streams.defineStreams(m);
        defineFacts(m);
        m.constant("modules", modules);
        m.constant("path", new PyList());
        m.property("argv", "The script's name and its arguments.", (task, module) -> argv(task.host()));
        m.function("exit(status=None, /)", "Raises SystemExit.", (task, status) -> {
            throw status instanceof PyTuple several
                    ? Errors.of(Errors.SYSTEM_EXIT, several.toArray())
                    : status == None.VALUE ? Errors.of(Errors.SYSTEM_EXIT) : Errors.of(Errors.SYSTEM_EXIT, status);
        });
        m.function("exception()", "The exception being handled, or None.", task -> None.or(task.handling()));
        m.function("exc_info()", "The type of the exception being handled, the exception, and None.", task -> {
            PyException handled = task.handling();
            return PyTuple.of(handled == null ? None.VALUE : handled.type(), None.or(handled), None.VALUE);
        });
        m.function("getrecursionlimit()", "How deeply calls may nest.", task -> (long) task.recursionLimit());
        m.function("setrecursionlimit(limit, /)", "Sets how deeply calls may nest.", (task, limit) -> {
            if (Args.toInt(limit) < 1) {
                throw Errors.valueError("recursion limit must be greater or equal than 1");
            }
            task.setRecursionLimit(Args.toInt(limit));
            return None.VALUE;
        });
        m.function("intern(string, /)", "The string itself.", (task, text) -> Args.str(text, "intern() argument"));
        m.function("get_int_max_str_digits()", "Always 0: an int may have any number of digits.", task -> 0L);
        m.function("set_int_max_str_digits(maxdigits)", "Does nothing: there is no limit.", (task, most) -> None.VALUE);
        m.function("getdefaultencoding()", "Always 'utf-8'.", task -> "utf-8");
        m.function("getfilesystemencoding()", "Always 'utf-8'.", task -> "utf-8");
        m.function("getfilesystemencodeerrors()", "Always 'surrogateescape'.", task -> "surrogateescape");
    }

    private static void defineFacts(Members<Object> m) {
        StructTuple version = new StructTuple.Shape(
                        "sys.version_info", "A version of Python.", "major minor micro releaselevel serial", "")
                .of(3L, 11L, 0L, "final", 0L);
        m.constant("version_info", version);
        m.constant("hexversion", 0x030B00F0L);
        m.constant("version", "3.11.0 (jysh) [Java " + System.getProperty("java.version") + "]");
        m.constant(
                "implementation",
                new StructTuple.Shape("namespace", "What runs the code.", "name version", "").of("jysh", version));
        m.constant("platform", "linux");
        m.constant("byteorder", ByteOrder.nativeOrder() == ByteOrder.BIG_ENDIAN ? "big" : "little");
        m.constant("maxsize", Long.MAX_VALUE);
        m.constant("maxunicode", (long) Character.MAX_CODE_POINT);
        m.constant("float_repr_style", "short");
        m.constant(
                "float_info",
                new StructTuple.Shape(
                                "sys.float_info",
                                "The limits of float.",
                                "max max_exp max_10_exp min min_exp min_10_exp dig mant_dig epsilon radix rounds",
                                "")
                        .of(
                                Double.MAX_VALUE,
                                1024L,
                                308L,
                                Double.MIN_NORMAL,
                                -1021L,
                                -307L,
                                15L,
                                53L,
                                0x1p-52,
                                2L,
                                1L));
    }

    private synchronized PyList argv(Host host) {
        if (!arguments.equals(host.arguments())) {
            arguments = List.copyOf(host.arguments());
            argv = PyList.copyOf(arguments);
        }
        return argv;
    }
}
