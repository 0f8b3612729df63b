package dev.jysh.builtins.directories;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Failure;
import dev.jysh.builtins.base.Listing;
import dev.jysh.builtins.base.Operands;
import dev.jysh.shell.magic.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "cd",
        header = "Change the working directory.",
        customSynopsis = {"cd [-L|-P] [-q] [DIR | - | -N | --TEXT]", "cd [-q] -b NAME"},
        description = {
            "DIR is looked for along CDPATH, then here, then among the bookmarks. With no DIR, cd goes home. At the prompt, a name with spaces needs no quotes.",
            "`-` is the last directory, `-N` is entry N of %dhist, and `--TEXT` is the latest entry that holds TEXT,"
                    + " in its last part if any does."
        },
        footer = {"cd ~/src/app", "cd --app"})
final class Cd extends Builtin {
    @Option(names = "-b", description = "Take the name as a bookmark, even if a directory has it too.")
    boolean bookmark;

    @Option(names = "-q", description = "Never print the new directory.")
    boolean quiet;

    @Option(names = "-L", description = "Keep links in the name, so that `..` leads back. This is the default.")
    boolean logical;

    @Option(names = "-P", description = "Resolve links.")
    boolean physical;

    /** POSIX's {@code -e} asks for a failure if the new directory has no name, which is so here anyway. */
    @Option(names = "-e", hidden = true)
    boolean strict;

    @Override
    protected boolean isOperand(String word) {
        return Operands.isDigits(word, 1) || isSearch(word);
    }

    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        String joined = String.join(" ", operands);
        if (operands.size() > 1
                && call.typed()
                && Files.isDirectory(call.state().directories().resolve(joined))) {
            // As in IPython, where cd took the rest of its line.
            return run(call, List.of(joined));
        } else if (operands.size() > 1) {
            // Misuse, but scripts expect bash's status.
            throw new Failure("too many arguments; quote a name that has spaces");
        }
        Navigator navigator = new Navigator(call, physical && !(logical && endsLogical(call.arguments())));
        if (operands.isEmpty() && !bookmark) {
            navigator.enterVariable("HOME");
            return 0;
        }
        String word = Operands.first("a bookmark's name", operands);
        boolean literal = call.arguments().contains("--");
        boolean shown = call.typed();
        if (bookmark) {
            navigator.enterBookmark(word);
        } else if (word.equals("-")) {
            navigator.enterVariable("OLDPWD");
            shown = true;
        } else if (!literal && isSearch(word)) {
            navigator.enter(Visits.matching(call.state(), word.substring(2)));
        } else if (!literal && word.startsWith("-")) {
            navigator.enter(Visits.numbered(call.state(), Operands.count(word.substring(1))));
        } else {
            Navigator.Way way = navigator.search(word);
            shown = way == Navigator.Way.CDPATH || (shown && way == Navigator.Way.BOOKMARK);
        }
        if (shown && !quiet) {
            Listing.line(call, call.state().directories().current());
        }
        return 0;
    }

    /** Of {@code -L} and {@code -P}, the last one counts. */
    static boolean endsLogical(List<String> words) {
        String letters = "";
        for (int i = 0;
                i < words.size()
                        && words.get(i).startsWith("-")
                        && !words.get(i).startsWith("--");
                i++) {
            letters += words.get(i);
        }
        return letters.lastIndexOf('L') > letters.lastIndexOf('P');
    }

    private static boolean isSearch(String word) {
        return word.length() > 2 && word.startsWith("--");
    }
}
