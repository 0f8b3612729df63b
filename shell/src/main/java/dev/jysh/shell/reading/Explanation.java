package dev.jysh.shell.reading;

import dev.jysh.lang.syntax.Expr;
import dev.jysh.lang.syntax.HostAction;
import dev.jysh.lang.syntax.Parser;
import dev.jysh.lang.syntax.Source;
import dev.jysh.lang.syntax.Stmt;
import dev.jysh.lang.syntax.SyntaxError;
import dev.jysh.lang.value.Py;
import dev.jysh.rehash.Alias;
import dev.jysh.shell.expand.Expander;
import dev.jysh.shell.expand.ExpansionError;
import dev.jysh.shell.magic.Meaning;
import dev.jysh.shell.magic.Runner;
import dev.jysh.shell.run.Aliases;
import dev.jysh.shell.run.BashOnly;
import dev.jysh.shell.run.Context;
import dev.jysh.shell.run.Lookup;
import dev.jysh.shell.run.Rehearsal;
import dev.jysh.shell.syntax.Assignment;
import dev.jysh.shell.syntax.Command;
import dev.jysh.shell.syntax.CommandList;
import dev.jysh.shell.syntax.Redirect;
import dev.jysh.shell.syntax.Word;
import dev.jysh.text.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Says how a text is read and what each command would be given, and runs none of it. */
public final class Explanation {
    private final Context context;
    private final Expander expander;
    private final List<String> lines = new ArrayList<>();

    private Explanation(Context context) {
        this.context = context;
        expander = new Expander(new Rehearsal(context));
    }

    /** The lines to print, safe for a terminal. */
    public static List<String> of(String text, Runner runner) {
        Explanation explanation = new Explanation(Context.of(runner.scope()));
        Source source = new Source("<explain>", text);
        try {
            for (Stmt statement :
                    Parser.statements(source, new ShellDialect(Vocabulary.of(explanation.context), Setting.TYPED))) {
                explanation.statement(statement, source.textOf(statement).strip());
            }
        } catch (SyntaxError e) {
            explanation.say((e.incomplete() ? "incomplete: " : "error: ") + e.getMessage());
        }
        return explanation.lines;
    }

    private void say(String line) {
        lines.add(Printable.escape(line));
    }

    private void statement(Stmt statement, String text) {
        HostAction action = statement instanceof Stmt.Hosted hosted ? hosted.action() : null;
        if (action instanceof Escape.Slash slash) {
            action = slash.calls(context.scope()) ? slash.call() : slash.command();
        }
        if (action instanceof Escape.Help help) {
            say("help: " + String.join(" ", help.words()));
        } else if (action instanceof Escape.Call call) {
            say("autocall: " + call.call().source().text());
        } else if (action instanceof Escape.Captured captured) {
            say("capture: " + text);
            commands(captured.capture().commands(), true);
        } else if (action instanceof Action undecided) {
            decide(undecided, text);
        } else if (statement instanceof Stmt.Assign assign && assign.value() instanceof Expr.Hosted value) {
            say("capture: " + text);
            commands(((Capture) value.action()).commands(), true);
        } else {
            say("code: " + text);
        }
    }

    private void decide(Action action, String text) {
        Statement statement = action.statement();
        switch (action.verdict(context)) {
            case CODE -> say("code: " + text);
            case AUTOCALL ->
                say("autocall: "
                        + Objects.requireNonNull(Autocall.of(statement))
                                .source()
                                .text());
            case UNMARKED_PROGRAM -> say("unknown: " + statement.firstName());
            case MACRO -> say("macro: " + text);
            case BAD_CODE ->
                say("error: " + Objects.requireNonNull(statement.fault()).getMessage());
            case COMMAND -> commands(Objects.requireNonNull(statement.commands()), true);
        }
    }

    private void commands(CommandList commands, boolean withAliases) {
        for (CommandList.AndOr item : commands.items()) {
            try {
                CommandList expanded = withAliases ? new Aliases(context).expand(item) : null;
                if (expanded != null) {
                    say("alias: " + item.excerpt().text());
                    commands(expanded, false);
                    continue;
                }
                for (Command command : new CommandList(List.of(item)).commands()) {
                    command(command);
                }
            } catch (ExpansionError e) {
                say("error: " + e.getMessage());
            }
        }
    }

    private void command(Command command) {
        if (BashOnly.isTyped(command, context)) {
            say("bash: " + command.excerpt().text());
        } else if (command instanceof Command.Methods methods) {
            say("methods: " + methods.chain());
        } else if (command instanceof Command.RawMagic magic) {
            say("magic: " + magic.name());
            say("  line " + Py.repr(magic.line()));
        } else {
            simple((Command.Simple) command);
        }
    }

    private void simple(Command.Simple command) {
        List<String> words = new ArrayList<>();
        for (Word word : command.words()) {
            expander.arguments(word, words);
        }
        say(words.isEmpty() ? "assignment: " + command.excerpt().text() : meaning(words.get(0), command));
        for (Assignment assignment : command.assignments()) {
            say("  " + assignment.name() + (assignment.appends() ? " += " : " = ")
                    + shown(expander.assigned(assignment.value())));
        }
        for (int i = 0; i < words.size(); i++) {
            say("  [" + i + "] " + shown(words.get(i)));
        }
        for (Redirect redirect : command.redirects()) {
            say("  " + redirect.descriptor() + redirect.kind().operator() + " "
                    + shown(expander.text(redirect.target().parts())));
        }
    }

    private static String shown(String word) {
        return Py.repr(word.replace(Rehearsal.KEPT_SPACE, ' '));
    }

    private String meaning(String word, Command.Simple command) {
        String typed = command.words().get(0).bare();
        if (typed != null && context.state().aliases().get(typed) instanceof Alias.Template template) {
            return "alias: " + word + " is " + template.text();
        }
        Meaning meaning = new Lookup(context).find(word, true);
        if (meaning instanceof Meaning.Program program) {
            return "program: " + program.file();
        } else if (meaning instanceof Meaning.Function) {
            return "function: " + word;
        } else if (meaning instanceof Meaning.OfMagic magic) {
            return "magic: %" + magic.magic().name();
        }
        return (meaning == null ? "unknown: " : "builtin: ") + word;
    }
}
