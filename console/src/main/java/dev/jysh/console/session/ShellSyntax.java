package dev.jysh.console.session;

import dev.jysh.console.editor.Syntax;
import dev.jysh.console.editor.Syntax.Highlight;
import dev.jysh.console.prompt.UserCode;
import dev.jysh.console.screen.Role;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyError;
import dev.jysh.profiles.OptionFunction;
import dev.jysh.profiles.Options;
import dev.jysh.profiles.Settings;
import dev.jysh.shell.Shell;
import dev.jysh.shell.reading.Outline;
import dev.jysh.shell.syntax.Names;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The editor's questions about a text, answered by the shell's own parser. */
public final class ShellSyntax implements Syntax {
    private static final String STEP = "    ";
    private static final List<String> OPENING_WORDS = List.of("do", "then", "else");
    private static final List<String> LEAVING_WORDS = List.of("pass", "return", "break", "continue", "raise");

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
        Outline outline = outline(text);
        return outline == null || outline.isComplete();
    }

    @Override
    public String indentAfter(String text) {
        if (!settings.get(Options.EDITOR_AUTOINDENT) || isInsideText(text)) {
            return "";
        }
        String line = text.substring(text.lastIndexOf('\n') + 1);
        String indent = line.substring(0, line.length() - line.stripLeading().length());
        String code = withoutComment(text, line).strip();
        String lastWord = code.substring(Math.max(code.lastIndexOf(' '), code.lastIndexOf(';')) + 1);
        String firstWord = code.substring(0, Names.end(code, 0));
        if ((!code.isEmpty() && ":([{".indexOf(code.charAt(code.length() - 1)) >= 0)
                || OPENING_WORDS.contains(lastWord)
                || (firstWord.equals("case") && lastWord.equals("in"))) {
            return indent + STEP;
        }
        // In sh's compounds the closing word moves back by itself.
        boolean leaves = LEAVING_WORDS.contains(firstWord) && indent.endsWith(STEP) && endsInWholeCode(text);
        return leaves ? indent.substring(STEP.length()) : indent;
    }

    @Override
    public List<Highlight> highlight(String text) {
        List<Highlight> highlights = new ArrayList<>();
        Outline outline = settings.get(Options.EDITOR_HIGHLIGHT) ? outline(text) : null;
        for (Outline.Token token : outline == null ? List.<Outline.Token>of() : outline.tokens()) {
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

    /** Whether the next line is part of a string or a here-document, or of a word, where blanks would be data. */
    private boolean isInsideText(String text) {
        Outline outline = outline(text + "\nx");
        if (outline == null || (text.endsWith("\\") && !text.endsWith(" \\"))) {
            return true;
        }
        for (Outline.Token token : outline.tokens()) {
            if (token.kind() == Outline.Kind.STRING
                    && token.start() <= text.length() + 1
                    && token.end() > text.length()) {
                return true;
            }
        }
        return false;
    }

    private boolean endsInWholeCode(String text) {
        Outline outline = outline(text + "\n");
        return outline != null && outline.isComplete();
    }

    private String withoutComment(String text, String line) {
        for (Highlight highlight : line.contains("#") ? highlight(text) : List.<Highlight>of()) {
            int start = highlight.start() - (text.length() - line.length());
            if (highlight.role() == Role.COMMENT && start >= 0) {
                return line.substring(0, start);
            }
        }
        return line;
    }

    /** Null for text that is nested too deeply to read. Running it will say so. */
    private @Nullable Outline outline(String text) {
        try {
            return shell.outline(text);
        } catch (StackOverflowError | PyError tooDeep) {
            return null;
        }
    }

    /** A rule that cannot answer would keep the user from running the line that mends it. */
    private void dropRule(String why) {
        calls.accept(Options.EDITOR_ENTER.name() + ": " + why + "; using the default");
        settings.set(Options.EDITOR_ENTER, Options.EDITOR_ENTER.defaultValue());
    }
}
