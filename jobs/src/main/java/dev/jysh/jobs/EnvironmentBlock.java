package dev.jysh.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** An environment encoded as programs take it. Make one when the variables change and use it for every launch. */
public final class EnvironmentBlock {
    private final StringArray entries;

    private EnvironmentBlock(StringArray entries) {
        this.entries = entries;
    }

    /** A value ends at its first NUL, as it must in C. */
    public static EnvironmentBlock of(Map<String, String> variables) {
        List<String> entries = new ArrayList<>(variables.size());
        for (Map.Entry<String, String> variable : variables.entrySet()) {
            entries.add(variable.getKey() + "=" + variable.getValue());
        }
        return new EnvironmentBlock(new StringArray(entries));
    }

    StringArray entries() {
        return entries;
    }
}
