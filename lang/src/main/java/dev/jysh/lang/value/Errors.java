package dev.jysh.lang.value;

import dev.jysh.lang.syntax.SyntaxError;
import dev.jysh.text.Interruption;
import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The exception types, and short ways to make an error to throw. */
public final class Errors {
    private static final Map<String, PyType> BY_NAME = new LinkedHashMap<>();

    public static final PyType BASE_EXCEPTION =
            named(Types.OBJECT.subtype("BaseException", "The base of all exceptions.", new Definition()));
    public static final PyType SYSTEM_EXIT = kind("SystemExit", BASE_EXCEPTION);
    public static final PyType KEYBOARD_INTERRUPT = kind("KeyboardInterrupt", BASE_EXCEPTION);
    public static final PyType EXCEPTION = kind("Exception", BASE_EXCEPTION);
    public static final PyType ARITHMETIC_ERROR = kind("ArithmeticError", EXCEPTION);
    public static final PyType ASSERTION_ERROR = kind("AssertionError", EXCEPTION);
    public static final PyType ATTRIBUTE_ERROR = kind("AttributeError", EXCEPTION);
    public static final PyType EOF_ERROR = kind("EOFError", EXCEPTION);
    public static final PyType IMPORT_ERROR = kind("ImportError", EXCEPTION);
    public static final PyType LOOKUP_ERROR = kind("LookupError", EXCEPTION);
    public static final PyType MEMORY_ERROR = kind("MemoryError", EXCEPTION);
    public static final PyType NAME_ERROR = kind("NameError", EXCEPTION);
    public static final PyType OS_ERROR = kind("OSError", EXCEPTION);
    public static final PyType RUNTIME_ERROR = kind("RuntimeError", EXCEPTION);
    public static final PyType STOP_ITERATION = kind("StopIteration", EXCEPTION);
    public static final PyType SYNTAX_ERROR = kind("SyntaxError", EXCEPTION);
    public static final PyType TYPE_ERROR = kind("TypeError", EXCEPTION);
    public static final PyType VALUE_ERROR = kind("ValueError", EXCEPTION);
    public static final PyType WARNING = kind("Warning", EXCEPTION);
    public static final PyType OVERFLOW_ERROR = kind("OverflowError", ARITHMETIC_ERROR);
    public static final PyType ZERO_DIVISION_ERROR = kind("ZeroDivisionError", ARITHMETIC_ERROR);
    public static final PyType MODULE_NOT_FOUND_ERROR = kind("ModuleNotFoundError", IMPORT_ERROR);
    public static final PyType INDEX_ERROR = kind("IndexError", LOOKUP_ERROR);
    public static final PyType KEY_ERROR = kind("KeyError", LOOKUP_ERROR);
    public static final PyType UNBOUND_LOCAL_ERROR = kind("UnboundLocalError", NAME_ERROR);
    public static final PyType BLOCKING_IO_ERROR = kind("BlockingIOError", OS_ERROR);
    public static final PyType CHILD_PROCESS_ERROR = kind("ChildProcessError", OS_ERROR);
    public static final PyType CONNECTION_ERROR = kind("ConnectionError", OS_ERROR);
    public static final PyType FILE_EXISTS_ERROR = kind("FileExistsError", OS_ERROR);
    public static final PyType FILE_NOT_FOUND_ERROR = kind("FileNotFoundError", OS_ERROR);
    public static final PyType INTERRUPTED_ERROR = kind("InterruptedError", OS_ERROR);
    public static final PyType IS_A_DIRECTORY_ERROR = kind("IsADirectoryError", OS_ERROR);
    public static final PyType NOT_A_DIRECTORY_ERROR = kind("NotADirectoryError", OS_ERROR);
    public static final PyType PERMISSION_ERROR = kind("PermissionError", OS_ERROR);
    public static final PyType PROCESS_LOOKUP_ERROR = kind("ProcessLookupError", OS_ERROR);
    public static final PyType TIMEOUT_ERROR = kind("TimeoutError", OS_ERROR);
    public static final PyType BROKEN_PIPE_ERROR = kind("BrokenPipeError", CONNECTION_ERROR);
    public static final PyType CONNECTION_ABORTED_ERROR = kind("ConnectionAbortedError", CONNECTION_ERROR);
    public static final PyType CONNECTION_REFUSED_ERROR = kind("ConnectionRefusedError", CONNECTION_ERROR);
    public static final PyType CONNECTION_RESET_ERROR = kind("ConnectionResetError", CONNECTION_ERROR);
    public static final PyType NOT_IMPLEMENTED_ERROR = kind("NotImplementedError", RUNTIME_ERROR);
    public static final PyType RECURSION_ERROR = kind("RecursionError", RUNTIME_ERROR);
    public static final PyType INDENTATION_ERROR = kind("IndentationError", SYNTAX_ERROR);
    public static final PyType TAB_ERROR = kind("TabError", INDENTATION_ERROR);
    public static final PyType UNICODE_ERROR = kind("UnicodeError", VALUE_ERROR);
    public static final PyType UNICODE_DECODE_ERROR = kind("UnicodeDecodeError", UNICODE_ERROR);
    public static final PyType UNICODE_ENCODE_ERROR = kind("UnicodeEncodeError", UNICODE_ERROR);

    static {
        kind("GeneratorExit", BASE_EXCEPTION);
        kind("BufferError", EXCEPTION);
        kind("ReferenceError", EXCEPTION);
        kind("SystemError", EXCEPTION);
        kind("FloatingPointError", ARITHMETIC_ERROR);
        kind("StopAsyncIteration", EXCEPTION);
        kind("UnicodeTranslateError", UNICODE_ERROR);
        for (String topic : List.of(
                "Bytes",
                "Deprecation",
                "Encoding",
                "Future",
                "Import",
                "PendingDeprecation",
                "Resource",
                "Runtime",
                "Syntax",
                "Unicode",
                "User")) {
            kind(topic + "Warning", WARNING);
        }
    }

    private Errors() {}

    /** A class, since looking up a name must not link a method reference before the first prompt. */
    private static final class Definition implements Consumer<Members<PyException>> {
        @Override
        public void accept(Members<PyException> members) {
            PyException.define(members);
        }
    }

    private static PyType kind(String name, PyType base) {
        return named(base.subtype(name, "A kind of " + base.name() + "."));
    }

    private static PyType named(PyType type) {
        BY_NAME.put(type.name(), type);
        return type;
    }

    /** The built-in exception types by name. */
    public static Map<String, PyType> types() {
        return Collections.unmodifiableMap(BY_NAME);
    }

    /** {@code type(*arguments)}, ready to throw. */
    public static PyError of(PyType type, Object... arguments) {
        return new PyError(new PyException(type, arguments));
    }

    public static PyError typeError(String message) {
        return of(TYPE_ERROR, message);
    }

    public static PyError valueError(String message) {
        return of(VALUE_ERROR, message);
    }

    public static PyError indexError(String message) {
        return of(INDEX_ERROR, message);
    }

    public static PyError attributeError(String message) {
        return of(ATTRIBUTE_ERROR, message);
    }

    public static PyError overflowError(String message) {
        return of(OVERFLOW_ERROR, message);
    }

    public static PyError zeroDivisionError(String message) {
        return of(ZERO_DIVISION_ERROR, message);
    }

    public static PyError runtimeError(String message) {
        return of(RUNTIME_ERROR, message);
    }

    public static PyError keyError(Object key) {
        return of(KEY_ERROR, key);
    }

    static PyError unhashable(Object value) {
        return typeError("unhashable type: '" + Py.typeName(value) + "'");
    }

    /** Refuses a part of Python that this language leaves out: "SUBJECT is not supported". */
    public static PyError unsupported(String subject) {
        return of(NOT_IMPLEMENTED_ERROR, subject + " is not supported");
    }

    public static PyError recursion() {
        return of(RECURSION_ERROR, "maximum recursion depth exceeded");
    }

    /** The OSError, or its subtype, for a failure that concerns no, one or two files. */
    public static PyError os(IOException failure, Object... fileNames) {
        Map.Entry<String, Integer> known = SystemErrors.identify(failure);
        return os(known.getValue(), known.getKey(), fileNames);
    }

    public static PyError os(int errno, String reason, Object... fileNames) {
        Object first = fileNames.length > 0 ? fileNames[0] : None.VALUE;
        Object second = fileNames.length > 1 ? fileNames[1] : None.VALUE;
        return fileNames.length == 0
                ? of(OS_ERROR, (long) errno, reason)
                : of(OS_ERROR, (long) errno, reason, first, None.VALUE, second);
    }

    /** The system's wording of an error number. */
    public static String strerror(int errno) {
        return SystemErrors.wording(errno);
    }

    /** The parser's error as an exception that code can catch and a traceback can show. */
    public static PyError syntax(SyntaxError error) {
        PyType type = switch (error.kind()) {
            case INDENTATION -> INDENTATION_ERROR;
            case TABS -> TAB_ERROR;
            case SYNTAX, UNSUPPORTED -> SYNTAX_ERROR;
        };
        PyError raised = of(type, error.getMessage());
        raised.exception().setSyntaxError(error);
        return raised;
    }

    /**
     * The Python exception that a Java one stands for: Ctrl-C is KeyboardInterrupt, a full stack RecursionError, a full
     * heap MemoryError. Null for a {@link HostSignal} or an internal error, which code cannot catch.
     */
    public static @Nullable PyError translate(Throwable thrown) {
        if (thrown instanceof PyError error) {
            return error;
        } else if (thrown instanceof Interruption) {
            return of(KEYBOARD_INTERRUPT);
        } else if (thrown instanceof StackOverflowError) {
            return recursion();
        } else if (thrown instanceof OutOfMemoryError) {
            return of(MEMORY_ERROR);
        }
        return thrown instanceof SyntaxError error ? syntax(error) : null;
    }
}
