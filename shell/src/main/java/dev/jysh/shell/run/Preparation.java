package dev.jysh.shell.run;

import dev.jysh.jobs.Descriptor;
import dev.jysh.jobs.Job;
import dev.jysh.jobs.ThisProcess;
import dev.jysh.profiles.Options;
import dev.jysh.rehash.Alias;
import dev.jysh.shell.bridge.Script;
import dev.jysh.shell.expand.Expander;
import dev.jysh.shell.expand.ExpansionError;
import dev.jysh.shell.expand.Value;
import dev.jysh.shell.magic.Magic;
import dev.jysh.shell.magic.Meaning;
import dev.jysh.shell.magic.ShellExit;
import dev.jysh.shell.state.Flag;
import dev.jysh.shell.state.Streams;
import dev.jysh.shell.state.Variables;
import dev.jysh.shell.syntax.Assignment;
import dev.jysh.shell.syntax.Command;
import dev.jysh.shell.syntax.Part;
import dev.jysh.shell.syntax.Quoting;
import dev.jysh.shell.syntax.Redirect;
import dev.jysh.shell.syntax.Word;
import dev.jysh.text.IoFailure;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns one command into a {@link Step} (POSIX 2.9.1), and holds its open files and assignments until it is closed. */
final class Preparation extends Substitutions implements AutoCloseable {
    private final Command command;
    private final Assembly assembly;
    private final Context shell;
    private final Expander expander = new Expander(this);
    private Context context;
    private Results results;
    private @Nullable Overrides overrides;

    Preparation(Context context, Command command, Results results, Assembly assembly) {
        super(context, command.excerpt());
        this.shell = context;
        this.context = context;
        this.command = command;
        this.results = results;
        this.assembly = assembly;
    }

    /** Where the step runs: with the command's own descriptors, if it has any. */
    Context context() {
        return context;
    }

    Step step() {
        try {
            if (BashOnly.isTyped(command, shell)) {
                BashOnly.refuseMagics(command, shell);
                return new Step.Bridged(Script.of(command.excerpt(), shell.variables(), this));
            } else if (command instanceof Command.Simple simple) {
                return simple(simple);
            } else if (command instanceof Command.Methods methods) {
                redirect(methods.redirects(), false);
                return new Step.Inner(() -> inner().methods(methods.chain()));
            }
            Command.RawMagic raw = (Command.RawMagic) command;
            Magic magic = Lookup.magicOf(new Lookup(shell).find(raw.name(), false));
            List<String> words = List.of(raw.line().split("[ \t]+"));
            return magic == null
                    ? unknown(List.of(raw.name()))
                    : new Step.Inner(() -> inner().magic(magic, raw.name(), words, raw.line()));
        } catch (ExpansionError e) {
            context.complain(command.excerpt(), String.valueOf(e.getMessage()));
            return e.endsScript() ? new Step.Inner(Preparation::endScript) : new Step.Settled(1);
        }
    }

    private static int endScript() {
        throw ShellExit.ofScript(1);
    }

    private Step simple(Command.Simple simple) {
        String name = simple.words().isEmpty() ? null : simple.words().get(0).bare();
        if ("exec".equals(name)) {
            assembly.detachProcessFiles();
        }
        List<String> words = words(simple, "export".equals(name) || "alias".equals(name) || "%env".equals(name));
        if (!words.isEmpty() && !simple.assignments().isEmpty()) {
            overrides = new Overrides(shell.variables());
        }
        List<String> trace = new ArrayList<>();
        for (Assignment assignment : simple.assignments()) {
            trace.add(assignment.name() + "=" + Quoting.readable(assign(assignment)));
        }
        trace(trace, words);
        redirect(simple.redirects(), words.equals(List.of("exec")));
        shell.state().setLastArgument(words.isEmpty() ? "" : words.get(words.size() - 1));
        if (words.isEmpty()) {
            return new Step.Settled(captureStatus());
        } else if (name != null && shell.state().aliases().get(name) instanceof Alias.Template template) {
            return new Step.Inner(() -> inner().template(template, words.subList(1, words.size())));
        }
        return resolve(words);
    }

    /** After {@code export} and its like, what is shaped like an assignment is expanded like one. */
    private List<String> words(Command.Simple simple, boolean declares) {
        List<String> words = new ArrayList<>();
        String name = simple.words().size() < 2 ? null : simple.words().get(0).bare();
        boolean globs = name == null || !new Lookup(shell).takesPatterns(name);
        for (Word word : simple.words()) {
            Assignment shaped = declares ? Assignment.of(word) : null;
            if (shaped == null) {
                expander.arguments(word, globs, words);
            } else {
                words.add(shaped.name() + (shaped.appends() ? "+=" : "=") + expander.assigned(shaped.value()));
            }
        }
        for (String word : words) {
            if (word.indexOf('\0') >= 0 && !words.get(0).equals("echo")) {
                throw new ExpansionError(words.get(0) + ": an argument holds a NUL, which no program can be given");
            }
        }
        return words;
    }

    private String assign(Assignment assignment) {
        Variables variables = shell.variables();
        String text = expander.assigned(assignment.value());
        if (assignment.appends()) {
            text = Objects.requireNonNullElse(variables.text(assignment.name()), "") + text;
        }
        if (overrides != null) {
            overrides.set(assignment.name(), text);
        } else if (assignment.value().size() == 2 && assignment.value().get(1) instanceof Part.Arithmetic) {
            variables.update(assignment.name(), text);
        } else if (assignment.appends()) {
            variables.extend(assignment.name(), text);
        } else {
            variables.assign(assignment.name(), text);
        }
        return text;
    }

    private void trace(List<String> assignments, List<String> words) {
        boolean verbose = shell.state().settings().get(Options.SYSTEM_VERBOSE) && !words.isEmpty();
        if (verbose || shell.has(Flag.XTRACE)) {
            Value prompt = parameter("PS4");
            assignments.add(Quoting.line(words));
            shell.streams()
                    .warn((prompt == null ? "" : prompt.text())
                            + String.join(" ", assignments).strip());
        }
    }

    /** With {@code lasting}, as for {@code exec}, the shell's own descriptors change. */
    private void redirect(List<Redirect> redirects, boolean lasting) {
        if (redirects.isEmpty()) {
            return;
        }
        Streams streams = lasting ? shell.streams() : ownStreams();
        Descriptor output = streams.get(1);
        Redirections redirections = new Redirections(shell, expander, streams);
        for (Redirect redirect : redirects) {
            redirections.apply(redirect);
        }
        if (streams.get(1) != output) {
            results = Results.printed();
        }
    }

    private Streams ownStreams() {
        if (context == shell) {
            context = shell.with(shell.streams().copy());
        }
        return context.streams();
    }

    /** The step for words that are expanded already. */
    Step resolve(List<String> all) {
        int skipped = 0;
        while (skipped + 1 < all.size()
                && all.get(skipped).equals("command")
                && !all.get(skipped + 1).startsWith("-")) {
            skipped++;
        }
        List<String> words = all.subList(skipped, all.size());
        String name = words.get(0);
        Meaning meaning = new Lookup(shell).find(name, skipped == 0);
        Magic magic = Lookup.magicOf(meaning);
        if (magic != null) {
            List<String> arguments = words.subList(1, words.size());
            return new Step.Inner(() -> inner().magic(magic, name, arguments, String.join(" ", arguments)));
        } else if (meaning instanceof Meaning.Program program && !BashOnly.needsBuiltin(words)) {
            return new Step.Program(Programs.launch(context, program.file(), words));
        } else if (meaning != null) {
            return new Step.Bridged(Script.of(all, command.excerpt().line()));
        } else if (isJob(name)) {
            return resolve(List.of(assembly.isBackground() ? "bg" : "fg", name));
        }
        return unknown(words);
    }

    private boolean isJob(String word) {
        if (!word.startsWith("%") || (word.startsWith("%%") && word.length() > 2)) {
            return false;
        }
        for (Job job : shell.state().jobs().list()) {
            if (job.text().startsWith(word.substring(1))) {
                return true;
            }
        }
        return word.length() == 1 || !Character.isLetter(word.charAt(1));
    }

    private Step unknown(List<String> words) {
        return new Step.Inner(() -> UnknownCommand.report(context, command.excerpt(), words));
    }

    private InnerCommands inner() {
        return new InnerCommands(context, results);
    }

    @Override
    public String processFile(Part.ProcessFile file) {
        try {
            Descriptor end = assembly.startProcessFile(shell, file);
            String name = ownStreams().keepAsFile(end);
            return assembly.detachesProcessFiles()
                    ? "/proc/" + ThisProcess.pid() + name.substring("/dev".length())
                    : name;
        } catch (IOException e) {
            throw new ExpansionError("process substitution: " + IoFailure.reason(e));
        }
    }

    @Override
    public void close() {
        if (overrides != null) {
            overrides.undo();
        }
        if (context != shell) {
            context.streams().close();
        }
    }
}
