package dev.jysh.console.prompt;

import java.util.List;

/** The ways in which a prompt writes a directory. */
record DirectoryName(String path, String home) {
    /** The path, with the home as {@code ~}. */
    String withTilde() {
        String base = home.endsWith("/") ? home.substring(0, home.length() - 1) : home;
        boolean inside = !base.isEmpty() && (path.equals(base) || path.startsWith(base + "/"));
        return inside ? "~" + path.substring(base.length()) : path;
    }

    String lastPart() {
        return path.equals("/") ? path : path.substring(path.lastIndexOf('/') + 1);
    }

    /** The last parts, or all for 0. If asked, a {@code ~} that would be the only part lost is kept. */
    String lastParts(int count, boolean keepTilde) {
        String whole = withTilde();
        List<String> parts = List.of(whole.split("/", -1));
        boolean onlyTopIsLost =
                parts.size() == count + 1 && (keepTilde || parts.get(0).isEmpty());
        return count == 0 || parts.size() <= count || onlyTopIsLost
                ? whole
                : String.join("/", parts.subList(parts.size() - count, parts.size()));
    }

    /** The path with as many leading parts cut to their first letter as it takes to fit. The last part stays whole. */
    String shortenedTo(int length) {
        String[] parts = withTilde().split("/", -1);
        int excess = withTilde().length() - length;
        for (int i = 0; i < parts.length - 1 && excess > 0; i++) {
            int letters = Math.min(parts[i].startsWith(".") ? 2 : 1, parts[i].codePointCount(0, parts[i].length()));
            String initial = parts[i].substring(0, parts[i].offsetByCodePoints(0, letters));
            excess -= parts[i].length() - initial.length();
            parts[i] = initial;
        }
        return String.join("/", parts);
    }
}
