package dev.jysh.builtins.directories;

import dev.jysh.builtins.base.Failure;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.state.Directories;
import dev.jysh.shell.state.Variables;
import dev.jysh.text.IoFailure;
import dev.jysh.text.OsPath;
import dev.jysh.text.Suggestions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** Takes a shell to the directory that a word stands for. Each way throws {@link Failure} if it leads nowhere. */
final class Navigator {
    /** How a name was understood. */
    enum Way {
        AS_TYPED,
        CDPATH,
        BOOKMARK
    }

    private final Invocation call;
    private final Directories directories;
    private final boolean physical;

    Navigator(Invocation call, boolean physical) {
        this.call = call;
        this.physical = physical;
        directories = call.state().directories();
    }

    /** Goes to exactly this directory. */
    void enter(String name) {
        try {
            directories.change(Route.follow(directories, name, physical));
        } catch (IOException e) {
            throw new Failure(name + ": " + IoFailure.reason(e));
        }
    }

    /** Goes to the directory in a variable, such as {@code HOME}. */
    void enterVariable(String variable) {
        String name = variable(variable);
        if (name == null) {
            throw new Failure(variable + " is not set");
        }
        enter(name);
    }

    void enterBookmark(String name) {
        SortedMap<String, String> bookmarks = bookmarks();
        String directory = bookmarks.get(name);
        if (directory == null) {
            throw new Failure("no bookmark " + Failure.quoted(name) + Suggestions.hint(name, bookmarks.keySet()));
        }
        try {
            enter(directory);
        } catch (Failure e) {
            throw new Failure("bookmark " + Failure.quoted(name) + " leads to " + e.getMessage());
        }
    }

    /** Tries a name along {@code CDPATH}, then here, then as a bookmark. */
    Way search(String name) {
        String searchPath = isAnchored(name) ? null : variable("CDPATH");
        for (String entry : searchPath == null ? new String[0] : searchPath.split(":", -1)) {
            String found = Route.find(directories, entry.isEmpty() ? name : entry + "/" + name, physical);
            if (found != null) {
                enter(found);
                return entry.isEmpty() ? Way.AS_TYPED : Way.CDPATH;
            }
        }
        try {
            directories.change(Route.follow(directories, name, physical));
            return Way.AS_TYPED;
        } catch (IOException e) {
            if (bookmarks().containsKey(name) && !Files.isDirectory(directories.resolve(name))) {
                enterBookmark(name);
                return Way.BOOKMARK;
            }
            throw new Failure(e instanceof NoSuchFileException ? unknown(name) : name + ": " + IoFailure.reason(e));
        }
    }

    private String unknown(String name) {
        if (!name.startsWith("/") && Route.wasDeleted(directories)) {
            return "cannot find " + Failure.quoted(name) + " since the working directory was deleted; cd .. leaves it";
        }
        int slash = name.lastIndexOf('/', name.length() - 2);
        String parent = name.substring(0, slash + 1);
        List<String> near = new ArrayList<>(slash < 0 ? bookmarks().keySet() : List.of());
        near.addAll(subdirectories(parent));
        return (slash < 0 ? "no directory or bookmark " : "no directory ")
                + Failure.quoted(name)
                + Suggestions.hint(name, near);
    }

    private List<String> subdirectories(String parent) {
        try {
            return OsPath.list(directories.resolve(parent)).stream()
                    .map(entry -> parent + entry)
                    .filter(entry -> Files.isDirectory(directories.resolve(entry)))
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    private SortedMap<String, String> bookmarks() {
        return call.session().profile().bookmarks().all();
    }

    private @Nullable String variable(String name) {
        return new Variables(call.scope(), call.state()).text(name);
    }

    private static boolean isAnchored(String name) {
        String path = name + "/";
        return path.startsWith("/") || path.startsWith("./") || path.startsWith("../");
    }
}
