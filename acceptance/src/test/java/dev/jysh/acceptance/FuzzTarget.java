package dev.jysh.acceptance;

import dev.jysh.builtins.Builtins;
import dev.jysh.lang.display.Tracebacks;
import dev.jysh.lang.syntax.Parser;
import dev.jysh.lang.syntax.Source;
import dev.jysh.lang.syntax.SyntaxError;
import dev.jysh.lang.value.Errors;
import dev.jysh.shell.Shell;
import dev.jysh.shell.ShellSetup;
import dev.jysh.shell.reading.Outline;
import dev.jysh.shell.syntax.Command;
import dev.jysh.shell.syntax.CommandParser;
import dev.jysh.shell.syntax.SyntaxFault;
import dev.jysh.text.Utf8;
import java.util.List;
import java.util.Objects;

/** What {@code scripts/fuzz} gives its inputs to. Each parser may refuse a text, and nothing else may go wrong. */
public final class FuzzTarget {
    private static final Shell SHELL = Shell.open(new ShellSetup().catalog(new Builtins()));

    static {
        SHELL.run("x = [1]\ndef f(*a): pass");
    }

    private FuzzTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        check(Utf8.decode(input));
    }

    /** Gives how many of the two parsers took the text. */
    static int check(String text) {
        int accepted = 2;
        try {
            Parser.statements(new Source("", text), null);
        } catch (SyntaxError refused) {
            Tracebacks.render(Errors.syntax(refused).exception(), Tracebacks.Mode.CONTEXT);
            accepted--;
        }
        try {
            for (Command command :
                    new CommandParser(text, 0, "", "%time"::equals).script().commands()) {
                command.excerpt().script(List.of());
            }
        } catch (SyntaxFault refused) {
            Objects.checkIndex(refused.offset(), text.length() + 1);
            accepted--;
        }
        for (Outline.Token token : SHELL.outline(text).tokens()) {
            Objects.checkFromToIndex(token.start(), token.end(), text.length());
        }
        return accepted;
    }
}
