package dev.jysh.lang.lib.json;

import dev.jysh.lang.lib.base.PartialModule;
import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyModule;
import dev.jysh.lang.value.Task;
import java.util.Arrays;

/** The {@code json} module. Code sees the wording and the place of each error, so no JSON library stands behind it. */
public final class JsonModule {
    private static final String READING = "*, object_hook=None, parse_float=None, parse_int=None, parse_constant=None,"
            + " object_pairs_hook=None, strict=True)";
    private static final String WRITING = "*, skipkeys=False, ensure_ascii=True, check_circular=True, allow_nan=True,"
            + " indent=None, separators=None, default=None, sort_keys=False)";

    private JsonModule() {}

    public static PyModule create() {
        return new PartialModule("json", "JSON to and from text.", "JSONDecoder JSONEncoder encoder", m -> {
            m.constant("JSONDecodeError", JsonReader.ERROR);
            m.constant(
                    "decoder",
                    new PyModule("json.decoder", "", inner -> inner.constant("JSONDecodeError", JsonReader.ERROR)));
            m.functionN(
                    "loads(s, " + READING, "The value that JSON text stands for.", (task, a) -> read(task, a[0], a));
            m.functionN(
                    "load(fp, " + READING,
                    "The value that a JSON file stands for.",
                    (task, a) -> read(task, Py.call(task, Py.getAttribute(task, a[0], "read")), a));
            m.functionN("dumps(obj, " + WRITING, "A value as JSON text.", (task, a) -> write(task, a, 1));
            m.functionN("dump(obj, fp, " + WRITING, "Writes a value to a file as JSON.", (task, a) -> {
                Py.call(task, Py.getAttribute(task, a[1], "write"), write(task, a, 2));
                return None.VALUE;
            });
        });
    }

    private static Object read(Task task, Object source, Object[] a) {
        String text = Py.text(source);
        if (text == null) {
            throw Errors.typeError("the JSON object must be str, bytes or bytearray, not " + Py.typeName(source));
        }
        return new JsonReader(task, text, new JsonReader.Hooks(a[1], a[2], a[3], a[4], a[5]), Py.truth(a[6]))
                .document();
    }

    private static String write(Task task, Object[] arguments, int firstOption) {
        Object[] a = Arrays.copyOfRange(arguments, firstOption, arguments.length);
        String indent = a[4] == None.VALUE
                ? null
                : Py.isInt(a[4]) ? " ".repeat(Math.max(0, Args.toInt(a[4]))) : Args.str(a[4], "indent");
        Object[] separators =
                a[5] == None.VALUE ? new Object[] {indent == null ? ", " : ",", ": "} : Py.toArray(task, a[5]);
        if (separators.length != 2) {
            throw Errors.valueError(
                    separators.length > 2
                            ? "too many values to unpack (expected 2)"
                            : "not enough values to unpack (expected 2, got " + separators.length + ")");
        }
        JsonWriter.Layout layout = new JsonWriter.Layout(
                indent,
                Args.str(separators[0], "a separator"),
                Args.str(separators[1], "a separator"),
                Py.truth(a[1]),
                Py.truth(a[7]));
        JsonWriter.Leniency leniency = new JsonWriter.Leniency(Py.truth(a[0]), Py.truth(a[3]), a[6]);
        return new JsonWriter(task, layout, leniency).document(arguments[0]);
    }
}
