package dev.jysh.completers;

import dev.jysh.shell.complete.Completer;
import dev.jysh.shell.complete.LineCompleter;
import dev.jysh.shell.magic.Runner;
import dev.jysh.shell.state.BashState;
import dev.jysh.shell.tab.TabCompleter;
import java.util.List;

/** The completers that come with jysh. */
public final class Completers {
    private Completers() {}

    /** A shell's whole completion. Call this at the first Tab, not at start-up, and keep the result. */
    public static LineCompleter forShell(Runner runner) {
        return new TabCompleter(runner, all(runner.state().bash()));
    }

    /** In the order that they are asked; the last takes every program. */
    private static List<Completer> all(BashState sourced) {
        Completer anyProgram = new AnyProgram(sourced);
        return List.of(
                new Svn(),
                new Hg(),
                new Apt(),
                new Git(),
                new Bzr(),
                new Ssh(anyProgram),
                new Make(),
                new Kill(),
                new Configure(),
                anyProgram);
    }
}
