package dev.jysh.builtins.directories;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Failure;
import dev.jysh.builtins.base.Listing;
import dev.jysh.builtins.base.Operands;
import dev.jysh.profiles.Bookmarks;
import dev.jysh.profiles.StateException;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.state.Directories;
import dev.jysh.text.IoFailure;
import dev.jysh.text.Suggestions;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "bookmark",
        header = "Give a directory a name that cd knows in every shell.",
        customSynopsis = {"%bookmark NAME [DIR]", "%bookmark [-l] | -d NAME... | -r"},
        description = "DIR is the working directory unless given. `cd NAME` goes there if no directory has that name,"
                + " and `cd -b NAME` always does.",
        footer = {"%bookmark app ~/src/app", "cd app"})
final class Bookmark extends Builtin {
    @Option(names = "-l", description = "List the bookmarks. This is the default.")
    boolean list;

    @Option(names = "-d", description = "Delete the named bookmarks.")
    boolean delete;

    @Option(names = "-r", description = "Delete all bookmarks.")
    boolean reset;

    @Override
    protected int run(Invocation call, List<String> operands) throws IOException, StateException {
        Bookmarks bookmarks = call.session().profile().bookmarks();
        if (delete) {
            return delete(call, bookmarks, operands);
        } else if (reset) {
            Operands.atMost(0, operands);
            bookmarks.clear();
            call.confirm("Deleted all bookmarks");
        } else if (list || operands.isEmpty()) {
            Operands.atMost(0, operands);
            Listing.table(call, bookmarks.all(), " -> ");
        } else {
            Operands.atMost(2, operands);
            String name = operands.get(0);
            if (name.isEmpty() || name.equals(".") || name.equals("..") || name.startsWith("-") || name.contains("/")) {
                throw Failure.misuse(Failure.quoted(name) + " cannot name a bookmark; the name comes first");
            }
            String directory = directory(call, operands.size() == 2 ? operands.get(1) : ".");
            bookmarks.put(name, directory);
            call.confirm(name + " -> " + directory);
        }
        return 0;
    }

    /** A directory that is missing now may be on a disk that is not mounted, so it gets its bookmark all the same. */
    private static String directory(Invocation call, String name) {
        Directories directories = call.state().directories();
        try {
            return Route.follow(directories, name, false);
        } catch (IOException e) {
            call.warn("note that " + name + " cannot be entered now: " + IoFailure.reason(e));
            return directories.logical(name);
        }
    }

    private static int delete(Invocation call, Bookmarks bookmarks, List<String> names)
            throws IOException, StateException {
        Operands.first("a bookmark's name", names);
        int status = 0;
        for (String name : names) {
            if (bookmarks.remove(name)) {
                call.confirm("Deleted bookmark " + name);
            } else {
                status = call.fail(
                        1,
                        "no bookmark '" + name + "'"
                                + Suggestions.hint(name, bookmarks.all().keySet()));
            }
        }
        return status;
    }
}
