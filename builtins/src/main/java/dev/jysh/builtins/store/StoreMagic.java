package dev.jysh.builtins.store;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Failure;
import dev.jysh.builtins.base.Listing;
import dev.jysh.builtins.base.Operands;
import dev.jysh.lang.value.Py;
import dev.jysh.profiles.Datum;
import dev.jysh.profiles.StateException;
import dev.jysh.profiles.Store;
import dev.jysh.rehash.Alias;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.text.Suggestions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "store",
        header = "Keep variables, functions, macros and aliases for later shells.",
        customSynopsis = "%store [NAME... | -r [NAME...] | -d NAME... | -z]",
        description = {
            "What is stored comes back at each interactive start; a script asks for it with -r. With no argument, this"
                    + " lists what is stored. Storing takes a copy, so store a name again after you change it.",
            "A value may be None, a bool, a number, text, a Path, a range, an SList, a macro, a function, or any list,"
                    + " tuple, set or dict of those. A function is kept as its source."
        },
        footer = {"hosts = !cat ~/hosts.txt", "%store hosts"})
final class StoreMagic extends Builtin {
    private static final int PREVIEW = 60;

    @Option(names = "-r", description = "Restore these names now, or all.")
    boolean restore;

    @Option(names = "-d", description = "Drop these names from the store. This shell keeps them.")
    boolean delete;

    @Option(names = "-z", description = "Drop everything from the store.")
    boolean clear;

    @Override
    protected int run(Invocation call, List<String> names) throws IOException, StateException {
        Store store = call.session().profile().store();
        if ((restore && delete) || (clear && (restore || delete))) {
            throw Failure.misuse("takes only one of -r, -d and -z");
        } else if (restore) {
            return restore(call, store.items(), names);
        } else if (delete) {
            return delete(call, store, names);
        } else if (clear) {
            Operands.atMost(0, names);
            store.clear();
            call.confirm("Emptied the store");
        } else if (names.isEmpty()) {
            Map<String, String> rows = new TreeMap<>();
            store.items().forEach(item -> rows.merge(item.name(), preview(item), (one, other) -> one + "; " + other));
            Listing.table(call, rows, " -> ");
        } else {
            List<Store.Item> items = new ArrayList<>();
            for (String name : names) {
                items.addAll(items(call, name));
            }
            store.put(items);
            call.confirm("Stored " + String.join(", ", names));
        }
        return 0;
    }

    /** The variable and the alias that have a name. */
    private static List<Store.Item> items(Invocation call, String name) {
        List<Store.Item> items = new ArrayList<>();
        Object value = call.scope().find(name);
        Alias alias = call.state().aliases().get(name);
        try {
            if (value != null) {
                items.add(new Store.Item(Restorer.VARIABLE, name, Encoder.of(value)));
            }
        } catch (Failure e) {
            throw new Failure("cannot store " + name + ": " + e.getMessage());
        }
        if (alias != null) {
            items.add(new Store.Item(Restorer.ALIAS, name, Encoder.of(alias)));
        }
        if (items.isEmpty()) {
            List<String> known = new ArrayList<>(call.scope().names());
            known.addAll(call.state().aliases().names());
            throw new Failure("no variable or alias " + Failure.quoted(name)
                    + (call.state().environment().containsKey(name)
                            ? "; %env keeps the environment"
                            : Suggestions.hint(name, known)));
        }
        return items;
    }

    private static int restore(Invocation call, List<Store.Item> stored, List<String> names) {
        List<String> known = stored.stream().map(Store.Item::name).toList();
        int status = 0;
        for (String name : names) {
            status |= known.contains(name) ? 0 : missing(call, name, known);
        }
        List<Store.Item> wanted = stored.stream()
                .filter(item -> names.isEmpty() || names.contains(item.name()))
                .toList();
        return Restorer.restore(call.runner(), wanted) ? status : 1;
    }

    private static int delete(Invocation call, Store store, List<String> names) throws IOException, StateException {
        Operands.first("a name", names);
        int status = 0;
        for (String name : names) {
            if (store.remove(name)) {
                call.confirm("Dropped " + name + " from the store");
            } else {
                status = missing(
                        call, name, store.items().stream().map(Store.Item::name).toList());
            }
        }
        return status;
    }

    private static int missing(Invocation call, String name, List<String> known) {
        return call.fail(1, "nothing is stored as '" + name + "'" + Suggestions.hint(name, known));
    }

    /** A short form of the data itself, since making the value could run a function's defaults. */
    private static String preview(Store.Item item) {
        StringBuilder text = new StringBuilder(item.space().equals(Restorer.ALIAS) ? "alias " : "");
        preview(item.value(), text);
        return text.codePointCount(0, text.length()) <= PREVIEW
                ? text.toString()
                : text.substring(0, text.offsetByCodePoints(0, PREVIEW - 3)) + "...";
    }

    private static void preview(Datum datum, StringBuilder text) {
        switch (datum.type()) {
            case "none" -> text.append("None");
            case "bool", "int", "float", "written" -> text.append(datum.text());
            case "str", "text", "template", "program" -> text.append(Py.repr(datum.text()));
            case "path", "macro", "function" ->
                text.append(datum.type()).append(' ').append(Py.repr(datum.text()));
            case "list" -> preview("[", datum, "]", text);
            case "tuple" -> preview("(", datum, datum.items().size() == 1 ? ",)" : ")", text);
            case "dict" -> preview("{", datum, "}", text);
            default -> preview(datum.type() + "(", datum, ")", text);
        }
    }

    private static void preview(String open, Datum collection, String close, StringBuilder text) {
        text.append(open);
        for (int i = 0; i < collection.items().size() && text.length() <= 2 * PREVIEW; i++) {
            text.append(i == 0 ? "" : i % 2 == 1 && collection.type().equals("dict") ? ": " : ", ");
            preview(collection.items().get(i), text);
        }
        text.append(close);
    }
}
