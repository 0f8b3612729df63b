package dev.jysh.lang.lib.regex;

import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyDict;
import dev.jysh.lang.value.PyIterator;
import dev.jysh.lang.value.PyList;
import dev.jysh.lang.value.PyObject;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.lang.value.PyType;
import dev.jysh.lang.value.Task;
import dev.jysh.text.CodePoints;
import dev.jysh.text.PythonMatcher;
import dev.jysh.text.PythonPattern;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A compiled pattern. */
public final class PatternValue extends PyObject {
    static final PyType TYPE = PyType.of("re.Pattern", "A compiled regular expression.", PatternValue::define);
    static final String SPLIT_DOC = "The pieces between the matches, and the text of their groups.";
    static final String SUB_DOC = "Replaces matches by a template such as r'\\1', or by a function of the match.";
    static final String SUBN_DOC = "Like sub, but gives the number of replacements too.";

    private static final int LONGEST_SHOWN = 200;

    private final PythonPattern pattern;

    PatternValue(PythonPattern pattern) {
        this.pattern = pattern;
    }

    PythonPattern pattern() {
        return pattern;
    }

    private static void define(Members<PatternValue> m) {
        for (Search search : Search.values()) {
            m.method(
                    search.method() + "(string, pos=0, endpos=?)",
                    search.doc,
                    (task, self, text, start, end) ->
                            self.run(search, Subject.of(text).within(start, end)));
        }
        m.method("split(string, maxsplit=0)", SPLIT_DOC, (task, self, text, most) -> self.split(text, most));
        m.method(
                "sub(repl, string, count=0)",
                SUB_DOC,
                (task, self, by, text, most) ->
                        self.substitute(task, by, text, most).get(0));
        m.method(
                "subn(repl, string, count=0)",
                SUBN_DOC,
                (task, self, by, text, most) -> self.substitute(task, by, text, most));
        m.property("pattern", "The text that it was compiled from.", (task, self) -> self.pattern.source());
        m.property("flags", "Its flags, added together.", (task, self) -> self.flags());
        m.property("groups", "The number of groups.", (task, self) -> (long) self.pattern.groupCount());
        m.property("groupindex", "The numbers of the named groups.", (task, self) -> {
            PyDict numbers = new PyDict();
            self.pattern.groupNames().forEach((name, number) -> numbers.put(name, (long) number));
            return numbers;
        });
    }

    Object run(Search search, Subject subject) {
        PythonMatcher matcher = pattern.matcher().reset(subject.text(), subject.from(), subject.to());
        if (search == Search.FINDALL) {
            return findAll(matcher);
        } else if (search != Search.FINDITER) {
            return advance(matcher, search) ? new MatchValue(this, subject, matcher) : None.VALUE;
        }
        return new PyIterator("callable_iterator") {
            @Override
            public @Nullable Object next(Task task) {
                return advance(matcher, search) ? new MatchValue(PatternValue.this, subject, matcher) : null;
            }
        };
    }

    private static boolean advance(PythonMatcher matcher, Search search) {
        try {
            return search == Search.MATCH
                    ? matcher.matchesPrefix()
                    : search == Search.FULLMATCH ? matcher.matchesWhole() : matcher.find();
        } catch (PythonMatcher.TooDeep e) {
            throw Errors.of(Errors.RECURSION_ERROR, Objects.requireNonNull(e.getMessage()));
        }
    }

    private PyList findAll(PythonMatcher matcher) {
        PyList found = new PyList();
        int groups = pattern.groupCount();
        while (advance(matcher, Search.SEARCH)) {
            Object[] texts = new Object[Math.max(1, groups)];
            for (int i = 0; i < texts.length; i++) {
                texts[i] = Objects.requireNonNullElse(matcher.group(Math.min(i + 1, groups)), "");
            }
            found.add(groups > 1 ? PyTuple.of(texts) : texts[0]);
        }
        return found;
    }

    PyList split(Object value, Object limit) {
        long most = Args.toLong(limit);
        String text = Subject.of(value).text();
        PythonMatcher matcher = pattern.matcher().reset(text);
        PyList pieces = new PyList();
        int done = 0;
        for (long count = 0; (most == 0 || count < most) && advance(matcher, Search.SEARCH); count++) {
            pieces.add(text.substring(done, matcher.start(0)));
            for (int group = 1; group <= pattern.groupCount(); group++) {
                pieces.add(None.or(matcher.group(group)));
            }
            done = matcher.end(0);
        }
        pieces.add(text.substring(done));
        return pieces;
    }

    /** The new text, and the number of replacements. */
    PyTuple substitute(Task task, Object replacement, Object value, Object limit) {
        long most = Args.toLong(limit);
        Template template = Py.isCallable(replacement) ? null : new Template(replacement, pattern);
        Subject subject = Subject.of(value);
        PythonMatcher matcher = pattern.matcher().reset(subject.text());
        StringBuilder out = new StringBuilder();
        int done = 0;
        long count = 0;
        for (; (most == 0 || count < most) && advance(matcher, Search.SEARCH); count++) {
            out.append(subject.text(), done, matcher.start(0));
            done = matcher.end(0);
            if (template != null) {
                template.expand(matcher::group, out);
                continue;
            }
            Object result = Py.call(task, replacement, new MatchValue(this, subject, matcher));
            if (result != None.VALUE && Py.text(result) == null) {
                throw Errors.typeError("sequence item " + (count + (out.length() > 0 ? 1 : 0))
                        + ": expected str instance, " + Py.typeName(result) + " found");
            }
            out.append(Objects.requireNonNullElse(Py.text(result), ""));
        }
        return PyTuple.of(out.append(subject.text(), done, subject.to()).toString(), count);
    }

    private long flags() {
        return pattern.flags() | ((pattern.flags() & PythonPattern.ASCII) == 0 ? PythonPattern.UNICODE : 0);
    }

    @Override
    public PyType type() {
        return TYPE;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PatternValue that
                && that.flags() == flags()
                && that.pattern.source().equals(pattern.source());
    }

    @Override
    public int hashCode() {
        return pattern.source().hashCode();
    }

    @Override
    public String repr() {
        StringJoiner flags = new StringJoiner("|", ", ", "").setEmptyValue("");
        for (int bit = 0; bit < ReModule.FLAGS.size(); bit++) {
            if ((pattern.flags() & ~PythonPattern.UNICODE & 1 << bit) != 0) {
                flags.add("re." + ReModule.FLAGS.get(bit));
            }
        }
        return "re.compile(" + shortRepr(pattern.source(), LONGEST_SHOWN) + flags + ")";
    }

    static String shortRepr(String text, int most) {
        String repr = Py.repr(text);
        return repr.substring(0, CodePoints.offset(repr, Math.min(most, CodePoints.length(repr))));
    }
}
