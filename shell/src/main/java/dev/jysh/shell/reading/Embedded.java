package dev.jysh.shell.reading;

import dev.jysh.lang.syntax.Dialect;
import dev.jysh.lang.syntax.Stmt;
import dev.jysh.lang.syntax.SyntaxError;
import dev.jysh.shell.syntax.Assignment;
import dev.jysh.shell.syntax.Command;
import dev.jysh.shell.syntax.CommandList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a command line means to the code around it: the locals that it assigns, and exits as in {@code make || return}. */
final class Embedded {
    private final List<Stmt> readings = new ArrayList<>();
    private final List<String> exits = new ArrayList<>();
    private final List<String> assigned = new ArrayList<>();

    Embedded(Dialect.Site site, @Nullable CommandList commands) {
        if (commands == null || !site.nested()) {
            return;
        }
        for (Command command : commands.commands()) {
            if (command instanceof Command.Simple simple) {
                note(site, simple);
            }
        }
    }

    /** The statements that the {@link #exits()} stand for. */
    List<Stmt> readings() {
        return readings;
    }

    /** The text of each command that leaves a loop or a function. */
    List<String> exits() {
        return exits;
    }

    List<String> assigned() {
        return assigned;
    }

    private void note(Dialect.Site site, Command.Simple command) {
        if (command.words().isEmpty()) {
            for (Assignment assignment : command.assignments()) {
                assigned.add(assignment.name());
            }
            return;
        }
        String first = String.valueOf(command.words().get(0).bare());
        boolean leaves = first.equals("return")
                ? site.inFunction()
                : site.inLoop() && (first.equals("break") || first.equals("continue"));
        if (leaves) {
            Stmt exit = site.codeAt(command.excerpt().start());
            if (exit.end() != command.excerpt().end()) {
                throw new SyntaxError(site.source(), exit.end(), "invalid syntax", false);
            }
            readings.add(exit);
            exits.add(command.excerpt().text());
        }
    }
}
