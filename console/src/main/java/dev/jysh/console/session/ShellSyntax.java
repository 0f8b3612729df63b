package dev.jysh.console.session;

import dev.jysh.console.editor.Syntax;
import dev.jysh.console.editor.Syntax.Highlight;
import dev.jysh.console.prompt.UserCode;
import dev.jysh.console.screen.Role;
import dev.jysh.lang.value.Py;
import dev.jysh.profiles.OptionFunction;
import dev.jysh.profiles.Options;
import dev.jysh.profiles.Settings;
import dev.jysh.shell.Shell;
import dev.jysh.shell.reading.Outline;
import dev.jysh.text.Interruption;
import java.util.ArrayList;
import java.util.List;

/** The editor's questions about a text, answered by the shell's own parser. */
public final class ShellSyntax implements Syntax {
    private final Shell shell;
    private final Settings settings;
    private final UserCalls calls;

    public ShellSyntax(Shell shell, UserCalls calls) {
        this.shell = shell;
        this.settings = shell.runner().state().settings();
        this.calls = calls;
    }

    @Override
    public boolean isComplete(String text) {
        Object rule = settings.get(Options.EDITOR_ENTER);
        if (text.isBlank() || rule.equals("always")) {
            return true;
        } else if (rule.equals("blank")) {
            return text.contains("\n") && text.substring(text.lastIndexOf('\n')).isBlank();
        } else if (rule instanceof OptionFunction function) {
            try {
                return Py.truth(calls.call(function, text));
            } catch (UserCode.Failure e) {
                dropRule(String.valueOf(e.getMessage()));
            }
        } else if (!rule.equals("complete")) {
            dropRule("takes 'complete', 'always', 'blank' or a function");
        }
        return isWhole(text);
    }

    @Override
    public String indentAfter(String text) {
        if (!settings.get(Options.EDITOR_AUTOINDENT)) {
            return "";
        }
        // One more character shows what the next line would be a part of.
        List<Outline.Token> tokens = tokens(text + "\nx");
        if ((text.endsWith("\\") && !text.endsWith(" \\")) || isInString(tokens, text.length() + 1)) {
            // In a string, a here-document or a word, blanks would be data.
            return "";
        }
        return new Indenter(text, tokens).next(isWhole(text + "\n"));
    }

    @Override
    public List<Highlight> highlight(String text) {
        List<Highlight> highlights = new ArrayList<>();
        for (Outline.Token token : settings.get(Options.EDITOR_HIGHLIGHT) ? tokens(text) : List.<Outline.Token>of()) {
            highlights.add(new Highlight(token.start(), token.end(), role(token.kind())));
        }
        return highlights;
    }

    private static Role role(Outline.Kind kind) {
        return switch (kind) {
            case COMMAND -> Role.COMMAND;
            case UNKNOWN_COMMAND, ERROR -> Role.UNKNOWN;
            case MAGIC -> Role.MAGIC;
            case KEYWORD -> Role.KEYWORD;
            case OPERATOR -> Role.OPERATOR;
            case STRING -> Role.STRING;
            case NUMBER -> Role.NUMBER;
            case VARIABLE -> Role.VARIABLE;
            case COMMENT -> Role.COMMENT;
        };
    }

    private static boolean isInString(List<Outline.Token> tokens, int offset) {
        for (Outline.Token token : tokens) {
            if (token.kind() == Outline.Kind.STRING && token.start() <= offset && token.end() > offset) {
                return true;
            }
        }
        return false;
    }

    /** Text that the parser fails on counts as whole: running it reports the failure, with the text kept in history. */
    private boolean isWhole(String text) {
        try {
            return shell.outline(text).isComplete();
        } catch (Interruption ctrlC) {
            throw ctrlC;
        } catch (RuntimeException | StackOverflowError unreadable) {
            return true;
        }
    }

    /** None for text that the parser fails on, which must not cost the user what is typed so far. */
    private List<Outline.Token> tokens(String text) {
        try {
            return shell.outline(text).tokens();
        } catch (Interruption ctrlC) {
            throw ctrlC;
        } catch (RuntimeException | StackOverflowError unreadable) {
            return List.of();
        }
    }

    /** A rule that cannot answer would keep the user from running the line that mends it. */
    private void dropRule(String why) {
        calls.accept(Options.EDITOR_ENTER.name() + ": " + why + "; using the default");
        settings.set(Options.EDITOR_ENTER, Options.EDITOR_ENTER.defaultValue());
    }
}
