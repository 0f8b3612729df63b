package dev.jysh.shell.bridge;

import java.util.Map;

/**
 * One variable as {@code declare -p} prints it.
 *
 * @param attributes the option letters, such as {@code ax}
 * @param items the items by index or key if it is an array; its one value under the key "0"; empty if it has no value
 * @param source the command itself, which makes the variable again
 */
record Declaration(String name, String attributes, Map<String, String> items, String source) {
    boolean has(char attribute) {
        return attributes.indexOf(attribute) >= 0;
    }

    /** Whether text or a list says all that there is to say about it. */
    boolean isPlain() {
        int index = 0;
        for (String key : items.keySet()) {
            if (!key.equals(Integer.toString(index++))) {
                return false;
            }
        }
        return attributes.replace("x", "").replace("a", "").isEmpty();
    }

    String text() {
        return items.getOrDefault("0", "");
    }
}
