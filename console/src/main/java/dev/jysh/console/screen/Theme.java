package dev.jysh.console.screen;

import dev.jysh.profiles.ColorScheme;
import dev.jysh.text.Printable;
import dev.jysh.text.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The style of each {@link Role}: a scheme, and the user's changes to it. */
public final class Theme {

    private static final List<String> COLORS =
            List.of("black", "red", "green", "yellow", "blue", "magenta", "cyan", "white");
    private static final List<String> WEIGHTS =
            List.of("normal", "bold", "dim", "italic", "underline", "blink", "", "reverse");

    private final String scheme;
    private final Map<Role, String> overrides = new HashMap<>();

    public Theme(String scheme) {
        this.scheme = scheme;
    }

    public boolean hasColor() {
        return !scheme.equals(ColorScheme.NONE);
    }

    /** The sequence that starts a role's text, or nothing. */
    public String style(Role role) {
        if (!hasColor()) {
            // Without these two, a suggestion would pass for input, and a menu would have no cursor.
            return role == Role.SUGGESTION ? "\033[2m" : role == Role.SELECTION ? "\033[7m" : "";
        }
        String parameters = overrides.getOrDefault(role, role.parameters(scheme));
        return parameters.equals("0") ? "" : "\033[" + parameters + "m";
    }

    /**
     * Gives a role a style such as {@code bold red}, {@code bright-blue on-black}, {@code 208} or {@code #ff8700}.
     *
     * @throws IllegalArgumentException if there is no such role or style
     */
    public void override(String roleName, String style) {
        List<String> parameters = new ArrayList<>();
        for (String word : style.strip().split(" ", -1)) {
            parameters.add(word.isEmpty() ? "0" : parameters(word));
        }
        overrides.put(role(roleName), String.join(";", parameters));
    }

    private static Role role(String name) {
        List<String> labels = new ArrayList<>();
        for (Role role : Role.values()) {
            if (role.label().equals(name)) {
                return role;
            }
            labels.add(role.label());
        }
        throw new IllegalArgumentException(
                "nothing is called '" + Printable.escape(name) + "'" + Suggestions.hint(name, labels));
    }

    private static String parameters(String word) {
        if (WEIGHTS.contains(word)) {
            return String.valueOf(WEIGHTS.indexOf(word));
        }
        int base = word.startsWith("on-") ? 40 : 30;
        String color =
                word.substring(base == 40 ? 3 : 0).replace("gray", "grey").replace("grey", "bright-black");
        boolean bright = color.startsWith("bright-");
        int index = COLORS.indexOf(color.substring(bright ? 7 : 0));
        if (index >= 0) {
            return String.valueOf(base + index + (bright ? 60 : 0));
        } else if (color.matches("#\\p{XDigit}{6}")) {
            int rgb = Integer.parseInt(color.substring(1), 16);
            return (base + 8) + ";2;" + (rgb >> 16) + ";" + (rgb >> 8 & 255) + ";" + (rgb & 255);
        } else if (color.matches("\\d{1,3}") && Integer.parseInt(color) < 256) {
            return (base + 8) + ";5;" + color;
        }
        throw new IllegalArgumentException("'" + Printable.escape(word)
                + "' is no style (write one like 'bold red', 'on-blue', '208' or '#ff8700')");
    }
}
