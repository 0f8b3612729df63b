package dev.jysh.lang.lib.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** What {@code os.path} does to a name without asking the file system. */
final class PathText {
    private PathText() {}

    static String join(String first, String second) {
        if (second.startsWith("/")) {
            return second;
        }
        return first.isEmpty() || first.endsWith("/") ? first + second : first + "/" + second;
    }

    static String basename(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    static String dirname(String path) {
        String head = path.substring(0, path.lastIndexOf('/') + 1);
        String trimmed = withoutTrailingSlashes(head);
        return trimmed.isEmpty() ? head : trimmed;
    }

    static String withoutTrailingSlashes(String path) {
        int end = path.length();
        while (end > 0 && path.charAt(end - 1) == '/') {
            end--;
        }
        return path.substring(0, end);
    }

    /** Where the extension starts, or the length if there is none. The dots that open a name do not start one. */
    static int extensionStart(String path) {
        int first = path.lastIndexOf('/') + 1;
        while (path.startsWith(".", first)) {
            first++;
        }
        int dot = path.lastIndexOf('.');
        return dot > first ? dot : path.length();
    }

    /** The slashes that open an absolute path. POSIX leaves the meaning of exactly two to the system. */
    static String root(String path) {
        return !path.startsWith("/") ? "" : path.startsWith("//") && !path.startsWith("///") ? "//" : "/";
    }

    /** The names between the slashes, without "." and empty ones. */
    static List<String> parts(String path) {
        List<String> parts = new ArrayList<>();
        for (String part : path.split("/", -1)) {
            if (!part.isEmpty() && !part.equals(".")) {
                parts.add(part);
            }
        }
        return parts;
    }

    static String of(String root, List<String> parts) {
        return root.isEmpty() && parts.isEmpty() ? "." : root + String.join("/", parts);
    }

    static String normalize(String path) {
        String root = root(path);
        List<String> kept = new ArrayList<>();
        for (String part : parts(path)) {
            if (part.equals("..")
                    && !kept.isEmpty()
                    && !kept.get(kept.size() - 1).equals("..")) {
                kept.remove(kept.size() - 1);
            } else if (!part.equals("..") || root.isEmpty()) {
                kept.add(part);
            }
        }
        return of(root, kept);
    }

    /** The way from one normal absolute path to another. */
    static String relative(String target, String start) {
        List<String> to = parts(target);
        List<String> from = parts(start);
        int shared = sharedLength(to, from);
        List<String> way = new ArrayList<>(Collections.nCopies(from.size() - shared, ".."));
        way.addAll(to.subList(shared, to.size()));
        return of("", way);
    }

    static int sharedLength(List<?> a, List<?> b) {
        int count = 0;
        while (count < a.size() && count < b.size() && a.get(count).equals(b.get(count))) {
            count++;
        }
        return count;
    }
}
