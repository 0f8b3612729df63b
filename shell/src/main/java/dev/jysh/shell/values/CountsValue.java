package dev.jysh.shell.values;

import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.PyDict;
import dev.jysh.lang.value.PyType;
import dev.jysh.lang.value.Types;
import java.util.Map;

/** What {@code .counts()} gives: a dict that can also be drawn. */
final class CountsValue extends PyDict {
    private static final PyType TYPE = Types.DICT.subtype(
            "Counts", "A dict of how often each line occurs, commonest first.", CountsValue::declare);

    CountsValue(Map<String, Integer> counts) {
        for (Map.Entry<String, Integer> entry : counts.entrySet()) {
            put(entry.getKey(), entry.getValue().longValue());
        }
    }

    private static void declare(Members<CountsValue> members) {
        members.method("plot(kind=None, title='')", "A bar for each count.", PlotFunctions::plot);
    }

    @Override
    public PyType type() {
        return TYPE;
    }
}
