package dev.jysh.completers;

import dev.jysh.shell.complete.Completer;
import java.util.List;

/** The completers that come with jysh. */
public final class Completers {
    private Completers() {}

    /** In the order that they are asked; the last takes every program. Call this at the first Tab, not at start-up. */
    public static List<Completer> all() {
        Completer anyProgram = new AnyProgram();
        return List.of(
                new Svn(),
                new Hg(),
                new Apt(),
                new Git(),
                new Bzr(),
                new Ssh(anyProgram),
                new Make(),
                new Kill(),
                anyProgram);
    }
}
