package dev.jysh.lang.lib.files;

import dev.jysh.lang.lib.base.FileName;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Task;
import dev.jysh.text.OsPath;
import dev.jysh.text.Utf8;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Works out where a name leads, from the working directory, links, home directories and the environment. */
final class Locations {
    private static final Pattern VARIABLE = Pattern.compile("\\$(?:(\\w+)|\\{([^}]*)})");

    private Locations() {}

    static String absolute(Task task, String name) {
        return PathText.normalize(name.startsWith("/") ? name : PathText.join(workingDirectory(task), name));
    }

    /** The host's directory may lead through links, but Python's never does. */
    static String workingDirectory(Task task) {
        try {
            return OsPath.text(OsPath.of(task.host().directory()).toRealPath());
        } catch (IOException e) {
            throw Errors.os(e);
        }
    }

    /** Resolves every link. Unless it is strict, a missing part or a loop is left as it is. */
    static String real(Task task, String name, boolean strict) {
        String start = name.startsWith("/") ? "/" : workingDirectory(task);
        return follow(task, start, name, strict, new HashSet<>());
    }

    private static String follow(Task task, String start, String name, boolean strict, Set<String> inProgress) {
        String resolved = name.startsWith("/") ? "/" : start;
        for (String part : PathText.parts(name)) {
            String next = part.equals("..") ? PathText.dirname(resolved) : PathText.join(resolved, part);
            boolean isLink = FileStatus.kind(task, next, false) == FileStatus.LINK;
            if (strict) {
                FileStatus.of(FileName.of(task, next), inProgress.contains(next));
            }
            if (isLink && inProgress.add(next)) {
                resolved = follow(task, resolved, FileChanges.readLink(FileName.of(task, next)), strict, inProgress);
                inProgress.remove(next);
            } else {
                resolved = next;
            }
        }
        return resolved;
    }

    static String expandUser(Task task, String name) {
        if (!name.startsWith("~")) {
            return name;
        }
        int slash = name.indexOf('/') < 0 ? name.length() : name.indexOf('/');
        String home = slash == 1 ? task.host().environment().get("HOME") : homeOf(name.substring(1, slash));
        home = home == null && slash == 1 ? System.getProperty("user.home") : home;
        String expanded = home == null ? name : PathText.withoutTrailingSlashes(home) + name.substring(slash);
        return expanded.isEmpty() ? "/" : expanded;
    }

    private static @Nullable String homeOf(String user) {
        try {
            for (String line :
                    Utf8.decode(Files.readAllBytes(Path.of("/etc/passwd"))).split("\n", -1)) {
                String[] fields = line.split(":", -1);
                if (fields.length > 5 && fields[0].equals(user)) {
                    return fields[5];
                }
            }
            return null;
        } catch (IOException e) {
            return null;
        }
    }

    static String expandVariables(Task task, String text) {
        return VARIABLE.matcher(text).replaceAll(match -> {
            String name = match.group(match.group(1) == null ? 2 : 1);
            return Matcher.quoteReplacement(task.host().environment().getOrDefault(name, match.group()));
        });
    }
}
