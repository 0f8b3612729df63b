package dev.jysh.lang.lib.regex;

import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyDict;
import dev.jysh.lang.value.PyObject;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.lang.value.PyType;
import dev.jysh.lang.value.Task;
import dev.jysh.text.PythonMatcher;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One match, which outlives the matcher that found it. */
final class MatchValue extends PyObject {
    static final PyType TYPE = PyType.of("re.Match", "A match of a regular expression.", MatchValue::define);

    private static final int LONGEST_SHOWN = 50;

    private final PatternValue pattern;
    private final Subject subject;

    /** The start and the end of each group as char offsets, or -1 twice. */
    private final int[] bounds;

    private final int lastGroup;

    MatchValue(PatternValue pattern, Subject subject, PythonMatcher matcher) {
        this.pattern = pattern;
        this.subject = subject;
        this.bounds = new int[2 * pattern.pattern().groupCount() + 2];
        for (int group = 0; 2 * group < bounds.length; group++) {
            bounds[2 * group] = matcher.start(group);
            bounds[2 * group + 1] = matcher.end(group);
        }
        this.lastGroup = matcher.lastGroup();
    }

    private static void define(Members<MatchValue> m) {
        m.method("group(*groups)", "The matched text, or that of groups by number or name.", (task, self, keys) -> {
            Object[] texts = ((PyTuple) keys).toArray();
            for (int i = 0; i < texts.length; i++) {
                texts[i] = self.getItem(task, texts[i]);
            }
            return texts.length == 0 ? None.or(self.text(0)) : texts.length == 1 ? texts[0] : PyTuple.of(texts);
        });
        m.method("groups(default=None)", "The text of every group, in a tuple.", (task, self, otherwise) -> {
            Object[] texts = new Object[self.bounds.length / 2 - 1];
            Arrays.setAll(texts, i -> self.textOr(i + 1, otherwise));
            return PyTuple.of(texts);
        });
        m.method("groupdict(default=None)", "The text of the named groups, by name.", (task, self, otherwise) -> {
            PyDict texts = new PyDict();
            self.names().forEach((name, group) -> texts.put(name, self.textOr(group, otherwise)));
            return texts;
        });
        m.method(
                "start(group=0, /)",
                "Where the match or a group starts.",
                (task, self, key) -> self.span(self.number(key)).get(0));
        m.method(
                "end(group=0, /)",
                "Where the match or a group ends.",
                (task, self, key) -> self.span(self.number(key)).get(1));
        m.method("span(group=0, /)", "The start and the end.", (task, self, key) -> self.span(self.number(key)));
        m.method("expand(template)", "Fills in a template as sub does.", (task, self, template) -> {
            StringBuilder out = new StringBuilder();
            new Template(template, self.pattern.pattern()).expand(self::text, out);
            return out.toString();
        });
        m.property("string", "The text that was searched.", (task, self) -> self.subject.text());
        m.property("re", "The pattern.", (task, self) -> self.pattern);
        m.property("pos", "Where the search began.", (task, self) -> self.subject.index(self.subject.from()));
        m.property("endpos", "Where the search had to end.", (task, self) -> self.subject.index(self.subject.to()));
        m.property(
                "lastindex",
                "The number of the group that closed last, or None.",
                (task, self) -> self.lastGroup == 0 ? None.VALUE : (Object) (long) self.lastGroup);
        m.property("lastgroup", "The name of the group that closed last, or None.", (task, self) -> self.lastName());
        m.property(
                "regs",
                "The span of the match and of every group.",
                (task, self) -> PyTuple.of(IntStream.range(0, self.bounds.length / 2)
                        .mapToObj(self::span)
                        .toArray()));
    }

    private Map<String, Integer> names() {
        return pattern.pattern().groupNames();
    }

    private Object lastName() {
        for (Map.Entry<String, Integer> named : names().entrySet()) {
            if (named.getValue() == lastGroup) {
                return named.getKey();
            }
        }
        return None.VALUE;
    }

    private int number(Object key) {
        if (Py.isInt(key) && Args.integer(key) instanceof Long number && number >= 0 && number < bounds.length / 2) {
            return number.intValue();
        }
        Integer named = names().get(Py.text(key));
        if (named == null) {
            throw Errors.indexError("no such group");
        }
        return named;
    }

    private @Nullable String text(int group) {
        return bounds[2 * group] < 0 ? null : subject.text().substring(bounds[2 * group], bounds[2 * group + 1]);
    }

    private Object textOr(int group, Object otherwise) {
        String text = text(group);
        return text == null ? otherwise : text;
    }

    private PyTuple span(int group) {
        return PyTuple.of(subject.index(bounds[2 * group]), subject.index(bounds[2 * group + 1]));
    }

    @Override
    public Object getItem(Task task, Object key) {
        return None.or(text(number(key)));
    }

    @Override
    public PyType type() {
        return TYPE;
    }

    @Override
    public String repr() {
        return "<re.Match object; span=" + span(0).repr() + ", match="
                + PatternValue.shortRepr((String) textOr(0, ""), LONGEST_SHOWN) + ">";
    }
}
