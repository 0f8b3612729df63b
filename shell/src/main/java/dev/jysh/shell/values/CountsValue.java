package dev.jysh.shell.values;

import dev.jysh.lang.value.PyDict;
import java.util.Map;

/** What {@code .counts()} gives: a dict that can also be drawn. */
final class CountsValue extends PyDict {
    CountsValue(Map<String, Integer> counts) {
        for (Map.Entry<String, Integer> entry : counts.entrySet()) {
            put(entry.getKey(), entry.getValue().longValue());
        }
    }
}
