package dev.jysh.shell.values;

import dev.jysh.lang.value.PyDict;
import dev.jysh.lang.value.Task;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What {@code .counts()} gives: a dict that can also be drawn. */
final class CountsValue extends PyDict {
    CountsValue(Map<String, Integer> counts) {
        for (Map.Entry<String, Integer> entry : counts.entrySet()) {
            put(entry.getKey(), entry.getValue().longValue());
        }
    }

    @Override
    public @Nullable Object attribute(Task task, String name) {
        return DataMethods.find(task, this, name);
    }

    @Override
    public List<String> attributeNames() {
        return DataMethods.NAMES;
    }
}
