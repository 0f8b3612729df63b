package dev.jysh.builtins.history;

import dev.jysh.builtins.base.Failure;
import dev.jysh.profiles.History;
import dev.jysh.profiles.HistoryEntry;
import dev.jysh.profiles.StateException;
import dev.jysh.shell.state.Exchanges;
import dev.jysh.shell.state.Session;
import dev.jysh.text.Interruption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The inputs of one shell and of its profile, oldest first. One that starts with a space is in neither. */
final class Inputs {
    private final Exchanges exchanges;
    private final History history;

    Inputs(Session session) {
        exchanges = session.exchanges();
        history = session.profile().history();
    }

    /** This shell's inputs, with the one that is running. */
    List<Input> own() {
        List<String> typed = exchanges.inputs();
        List<HistoryEntry> entries = history.own();
        List<Input> inputs = new ArrayList<>();
        int next = entries.size() - 1;
        for (int i = typed.size() - 1; i >= 0; i--) {
            String text = typed.get(i);
            if (!text.isBlank() && !text.startsWith(" ")) {
                boolean recorded = next >= 0 && entries.get(next).command().equals(text);
                inputs.add(new Input(Integer.toString(i + 1), text, recorded ? entries.get(next--) : null));
            }
        }
        Collections.reverse(inputs);
        return inputs;
    }

    /** The inputs of every shell of the profile. */
    List<Input> stored() {
        List<Input> inputs = new ArrayList<>();
        for (Iterator<HistoryEntry> entries = history.startingWith(""); entries.hasNext(); ) {
            Interruption.check();
            inputs.add(Input.stored(entries.next()));
        }
        Collections.reverse(inputs);
        return inputs;
    }

    /** The inputs in some ranges, without the one that is running. A range that holds none is a {@link Failure}. */
    List<Input> select(List<String> ranges) {
        List<Input> selected = new ArrayList<>();
        for (String word : ranges) {
            Range range = Range.parse(word);
            int before = selected.size();
            for (Input input : earlier(range.stored() ? stored() : own())) {
                int number = range.stored()
                        ? Objects.requireNonNull(input.entry()).number()
                        : Integer.parseInt(input.label());
                if (number >= range.first() && number < range.end()) {
                    selected.add(input);
                }
            }
            if (selected.size() == before) {
                throw new Failure("no earlier input " + word + "; %hist shows the numbers");
            }
        }
        return selected;
    }

    /** The latest earlier input that passes a test: one of this shell's if any does. */
    @Nullable
    Input latest(Predicate<String> test, boolean ofOtherShells) {
        List<Input> inputs = earlier(ofOtherShells ? stored() : List.of());
        inputs.addAll(earlier(own()));
        Collections.reverse(inputs);
        return inputs.stream()
                .filter(input -> test.test(input.text()))
                .findFirst()
                .orElse(null);
    }

    /** The same inputs without the one that is running. */
    List<Input> earlier(List<Input> inputs) {
        String running = Integer.toString(exchanges.nextNumber() - 1);
        List<HistoryEntry> entries = history.own();
        HistoryEntry last = entries.isEmpty() ? null : entries.get(entries.size() - 1);
        List<Input> earlier = new ArrayList<>(inputs);
        earlier.removeIf(input -> input.label().equals(running));
        if (last != null && last.status() == HistoryEntry.UNKNOWN) {
            earlier.removeIf(input -> input.entry() != null && input.entry().id() == last.id());
        }
        return earlier;
    }

    /** Removes inputs from the profile's history, and from this shell's {@code In}. */
    void delete(List<Input> inputs) throws StateException {
        Set<String> labels = new HashSet<>();
        Map<Long, HistoryEntry> entries = new HashMap<>();
        for (Input input : inputs) {
            labels.add(input.label());
            if (input.entry() != null) {
                entries.put(input.entry().id(), input.entry());
            }
        }
        for (Input input : own()) {
            if (labels.contains(input.label())
                    || (input.entry() != null
                            && entries.containsKey(input.entry().id()))) {
                exchanges.forget(Integer.parseInt(input.label()));
            }
        }
        history.delete(entries.values());
    }
}
