package dev.jysh.profiles;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What {@code %store} keeps: named values, as data. */
public final class Store {
    /**
     * One stored thing.
     *
     * @param space which of the shell's namespaces the name is in, such as {@code variable} or {@code alias}
     */
    public record Item(String space, String name, Datum value) {}

    private final StateFile<Item> file;

    Store(@Nullable PrivateFolder folder, Consumer<String> warnings) {
        file = new RowFile<>(folder, "store", warnings) {
            @Override
            @Nullable
            Item item(List<String> fields) {
                if (fields.size() < 3) {
                    return null;
                }
                Iterator<String> rest = fields.listIterator(2);
                Datum value = readDatum(rest, 0);
                return value == null || rest.hasNext() ? null : new Item(fields.get(0), fields.get(1), value);
            }

            @Override
            List<String> fields(Item item) {
                List<String> fields = new ArrayList<>(List.of(item.space(), item.name()));
                writeDatum(item.value(), fields, 0);
                return fields;
            }
        };
    }

    /** Everything stored, the latest last. */
    public List<Item> items() {
        return List.copyOf(file.read());
    }

    /** Stores all the items or none, each in place of any with its space and name. */
    public void put(List<Item> items) throws StateException {
        file.update(stored -> {
            for (Item item : items) {
                stored.removeIf(
                        old -> old.space().equals(item.space()) && old.name().equals(item.name()));
                stored.add(item);
            }
            return true;
        });
    }

    /** Drops the name from every space, and returns whether it was in any. */
    public boolean remove(String name) throws StateException {
        return file.update(stored -> stored.removeIf(item -> item.name().equals(name)));
    }

    public void clear() throws StateException {
        file.update(stored -> stored.removeIf(item -> true));
    }

    /** One field, {@code TYPE:COUNT:TEXT}, and then the fields of that many items. */
    private static void writeDatum(Datum datum, List<String> fields, int depth) {
        if (depth > Datum.MAX_DEPTH) {
            throw new IllegalArgumentException("a stored value nests at most " + Datum.MAX_DEPTH + " deep");
        }
        fields.add(datum.type() + ":" + datum.items().size() + ":" + datum.text());
        for (Datum item : datum.items()) {
            writeDatum(item, fields, depth + 1);
        }
    }

    private static @Nullable Datum readDatum(Iterator<String> fields, int depth) {
        String[] parts =
                fields.hasNext() && depth <= Datum.MAX_DEPTH ? fields.next().split(":", 3) : new String[0];
        if (parts.length < 3) {
            return null;
        }
        List<Datum> items = new ArrayList<>();
        try {
            for (int left = Integer.parseUnsignedInt(parts[1]); left != 0; left--) {
                Datum item = readDatum(fields, depth + 1);
                if (item == null) {
                    return null;
                }
                items.add(item);
            }
        } catch (NumberFormatException e) {
            return null;
        }
        return new Datum(parts[0], parts[2], items.isEmpty() ? List.of() : items);
    }
}
