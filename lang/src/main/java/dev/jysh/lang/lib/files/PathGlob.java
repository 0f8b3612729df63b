package dev.jysh.lang.lib.files;

import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyIterator;
import dev.jysh.lang.value.Task;
import dev.jysh.text.Wildcard;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** {@code Path.glob}. Unlike the {@code glob} module, it matches hidden files, and its ** follows no links. */
final class PathGlob {
    private final Task task;
    private final List<String> parts;
    private final Set<PathValue> found = new LinkedHashSet<>();

    private PathGlob(Task task, List<String> parts) {
        this.task = task;
        this.parts = parts;
    }

    static PyIterator find(Task task, PathValue start, String pattern, boolean anyDepth) {
        List<String> parts = new ArrayList<>(anyDepth ? List.of("**") : List.of());
        parts.addAll(PathText.parts(pattern));
        if (pattern.startsWith("/")) {
            throw Errors.of(Errors.NOT_IMPLEMENTED_ERROR, "Non-relative patterns are unsupported");
        } else if (parts.isEmpty()) {
            throw Errors.valueError("Unacceptable pattern: " + Py.repr(pattern));
        } else if (parts.stream().anyMatch(part -> part.contains("**") && !part.equals("**"))) {
            throw Errors.valueError("Invalid pattern: '**' can only be an entire path component");
        } else if (pattern.endsWith("/")) {
            parts.add("");
        }
        PathGlob glob = new PathGlob(task, parts);
        glob.select(start, 0);
        return PyIterator.over("generator", glob.found.iterator());
    }

    private void select(PathValue path, int step) {
        if (step == parts.size()) {
            found.add(path);
            return;
        }
        String part = parts.get(step);
        if (!FileStatus.isDirectory(task, path.fileName())) {
            return;
        } else if (!GlobModule.hasMagic(part)) {
            if (FileStatus.kind(task, path.join(part).fileName(), true) != 0) {
                select(path.join(part), step + 1);
            }
            return;
        }
        boolean descends = part.equals("**");
        if (descends) {
            select(path, step + 1);
        }
        Wildcard wildcard = Wildcard.fnmatch(part);
        for (String name : GlobModule.namesIn(task, path.fileName())) {
            PathValue child = path.join(name);
            if (descends
                    ? FileStatus.kind(task, child.fileName(), false) == FileStatus.DIRECTORY
                    : wildcard.matches(name)) {
                select(child, descends ? step : step + 1);
            }
        }
    }
}
