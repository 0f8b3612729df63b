package dev.jysh.profiles;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A {@link StateFile} with one item a line, written as {@link Fields}. */
abstract class RowFile<T> extends StateFile<T> {
    RowFile(@Nullable PrivateFolder folder, String kind, Consumer<String> warnings) {
        super(folder, kind, warnings);
    }

    /** The item in a row, or null if the row is not one. */
    abstract @Nullable T item(List<String> fields);

    abstract List<String> fields(T item);

    @Override
    final boolean parse(List<String> lines, List<T> items) {
        for (String line : lines) {
            List<String> fields = Fields.split(line);
            T item = fields == null ? null : item(fields);
            if (item != null) {
                items.add(item);
            }
        }
        return items.size() == lines.size();
    }

    @Override
    final String format(T item) {
        return Fields.join(fields(item));
    }
}
