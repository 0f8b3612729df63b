package dev.jysh.profiles;

import dev.jysh.profiles.EnvironmentChange.Kind;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The changes made with {@code %env}, which every later shell makes again on top of what it inherits. */
public final class RememberedEnvironment {
    private final EnvironmentFile file;

    RememberedEnvironment(@Nullable PrivateFolder folder, Consumer<String> warnings) {
        file = new EnvironmentFile(folder, warnings);
    }

    /** The changes, in the order that they apply. */
    public List<EnvironmentChange> changes() {
        return List.copyOf(file.read());
    }

    /** Makes the changes in a starting shell's environment. Doing so again, as a nested shell does, adds nothing. */
    public void applyTo(Map<String, String> environment) {
        for (EnvironmentChange change : file.read()) {
            String value = change.applyOnce(environment.get(change.name()));
            if (value == null) {
                environment.remove(change.name());
            } else {
                environment.put(change.name(), value);
            }
        }
    }

    /** Whether what is remembered has this change in it already. */
    public boolean holds(EnvironmentChange change) {
        Map<String, String> made = new HashMap<>();
        boolean absolute = false;
        for (EnvironmentChange old : file.read()) {
            absolute |= old.name().equals(change.name()) && isAbsolute(old);
        }
        applyTo(made);
        String value = made.get(change.name());
        if (isAbsolute(change)) {
            return absolute && Objects.equals(value, change.applyTo(null));
        } else if (value == null) {
            return false;
        }
        return EnvironmentChange.isList(change.name())
                ? Arrays.asList(value.split(":")).containsAll(change.entries())
                : value.contains(change.value());
    }

    /** Stores a change, merged with those that the variable has already. */
    public void remember(EnvironmentChange change) throws StateException {
        file.update(changes -> {
            merge(changes, change);
            return true;
        });
    }

    /** Drops a variable's changes, and returns whether it had any. */
    public boolean forget(String name) throws StateException {
        return file.update(changes -> changes.removeIf(change -> change.name().equals(name)));
    }

    /** Leaves a variable one absolute change, or one prefix and one suffix, or for a list one change an entry. */
    private static void merge(List<EnvironmentChange> changes, EnvironmentChange change) {
        String name = change.name();
        if (isAbsolute(change)) {
            changes.removeIf(old -> old.name().equals(name));
            changes.add(change);
            return;
        }
        boolean list = EnvironmentChange.isList(name);
        for (int i = 0; i < changes.size(); i++) {
            EnvironmentChange old = changes.get(i);
            if (old.name().equals(name) && (isAbsolute(old) || (!list && old.kind() == change.kind()))) {
                String value = Objects.requireNonNull(change.applyTo(old.value()));
                changes.set(i, new EnvironmentChange(isAbsolute(old) ? Kind.SET : old.kind(), name, value));
                return;
            }
        }
        if (!list) {
            changes.add(change);
            return;
        }
        List<String> entries = change.entries();
        if (change.kind() == Kind.PREPEND) {
            Collections.reverse(entries);
            changes.removeIf(old -> old.name().equals(name) && entries.contains(old.value()));
        }
        for (String entry : entries) {
            if (changes.stream()
                    .noneMatch(old -> old.name().equals(name) && old.value().equals(entry))) {
                changes.add(new EnvironmentChange(change.kind(), name, entry));
            }
        }
    }

    private static boolean isAbsolute(EnvironmentChange change) {
        return change.kind() == Kind.SET || change.kind() == Kind.UNSET;
    }
}
