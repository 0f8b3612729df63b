package dev.jysh.lang.lib.regex;

import dev.jysh.lang.lib.base.PartialModule;
import dev.jysh.lang.lib.base.Place;
import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyError;
import dev.jysh.lang.value.PyException;
import dev.jysh.lang.value.PyModule;
import dev.jysh.lang.value.PyType;
import dev.jysh.text.CodePoints;
import dev.jysh.text.PatternException;
import dev.jysh.text.PythonPattern;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** The {@code re} module. Each of its searching functions is the method of that name on the compiled pattern. */
public final class ReModule {
    static final PyType ERROR = Errors.EXCEPTION.subtype("re.error", "A pattern or a replacement is not valid.");

    /** The names of the flags, by bit. */
    static final List<String> FLAGS =
            List.of("TEMPLATE", "IGNORECASE", "LOCALE", "MULTILINE", "DOTALL", "UNICODE", "VERBOSE", "DEBUG", "ASCII");

    private static final String SHORT_FLAGS = "TILMSUX-A";
    private static final int LOCALE = 4;
    private static final int MOST_CACHED = 512;

    private final Map<List<Object>, PatternValue> cache = new ConcurrentHashMap<>();

    private ReModule() {}

    public static PyModule create() {
        return new PartialModule(
                "re", "Regular expressions.", "RegexFlag Scanner template DEBUG", new ReModule()::define);
    }

    private void define(Members<Object> m) {
        m.constant("error", ERROR);
        m.constant("Pattern", PatternValue.TYPE);
        m.constant("Match", MatchValue.TYPE);
        m.constant("NOFLAG", 0L);
        for (int bit = 0; bit < FLAGS.size(); bit++) {
            if (SHORT_FLAGS.charAt(bit) != '-') {
                m.constant(FLAGS.get(bit), 1L << bit);
                m.alias(SHORT_FLAGS.substring(bit, bit + 1), FLAGS.get(bit));
            }
        }
        m.function(
                "compile(pattern, flags=0)", "The pattern as an object.", (task, text, flags) -> compile(text, flags));
        for (Search search : Search.values()) {
            m.function(
                    search.method() + "(pattern, string, flags=0)",
                    search.doc,
                    (task, pattern, text, flags) -> compile(pattern, flags).run(search, Subject.of(text)));
        }
        m.function(
                "split(pattern, string, maxsplit=0, flags=0)",
                PatternValue.SPLIT_DOC,
                (task, pattern, text, most, flags) -> compile(pattern, flags).split(text, most));
        m.function(
                "sub(pattern, repl, string, count=0, flags=0)",
                PatternValue.SUB_DOC,
                (task, pattern, by, text, most, flags) ->
                        compile(pattern, flags).substitute(task, by, text, most).get(0));
        m.function(
                "subn(pattern, repl, string, count=0, flags=0)",
                PatternValue.SUBN_DOC,
                (task, pattern, by, text, most, flags) ->
                        compile(pattern, flags).substitute(task, by, text, most));
        m.function(
                "escape(pattern)",
                "The pattern that matches just this text.",
                (task, text) -> PythonPattern.escape(Args.str(text, "escape() argument")));
        m.function("purge()", "Forgets the patterns compiled so far.", task -> {
            cache.clear();
            return None.VALUE;
        });
    }

    private PatternValue compile(Object pattern, Object flagValue) {
        int flags = Args.toInt(flagValue);
        if (pattern instanceof PatternValue compiled) {
            if (flags != 0) {
                throw Errors.valueError("cannot process flags argument with a compiled pattern");
            }
            return compiled;
        }
        String source = Py.text(pattern);
        if (source == null) {
            Py.hash(pattern);
            throw Errors.typeError("first argument must be string or compiled pattern");
        }
        List<Object> key = List.of(source, flags);
        PatternValue compiled = cache.get(key);
        if (compiled == null) {
            compiled = new PatternValue(parse(source, flags));
            if (cache.size() >= MOST_CACHED) {
                cache.clear();
            }
            cache.put(key, compiled);
        }
        return compiled;
    }

    private static PythonPattern parse(String source, int flags) {
        PythonPattern pattern;
        try {
            pattern = PythonPattern.compile(source, flags);
        } catch (PatternException e) {
            throw error(e);
        }
        if ((flags & LOCALE) != 0) {
            throw Errors.valueError("cannot use LOCALE flag with a str pattern");
        } else if ((pattern.flags() & PythonPattern.ASCII) != 0 && (pattern.flags() & PythonPattern.UNICODE) != 0) {
            throw Errors.valueError("ASCII and UNICODE flags are incompatible");
        }
        return pattern;
    }

    /** The {@code re.error} for a pattern that is not valid. */
    public static PyError error(PatternException fault) {
        if (fault.reason().equals("the repetition number is too large")) {
            return Errors.overflowError(fault.reason());
        }
        PyError error = Errors.of(ERROR, Objects.requireNonNull(fault.getMessage()));
        PyException exception = error.exception();
        exception.put("msg", fault.reason());
        if (fault.position() < 0) {
            List.of("pattern", "pos", "lineno", "colno").forEach(name -> exception.put(name, None.VALUE));
        } else {
            exception.put("pattern", fault.pattern());
            Place.of(fault.pattern(), CodePoints.offset(fault.pattern(), fault.position()))
                    .addTo(exception);
        }
        return error;
    }
}
