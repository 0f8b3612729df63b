package dev.jysh.shell.tab;

import dev.jysh.profiles.Option;
import dev.jysh.profiles.Options;
import dev.jysh.profiles.Store;
import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.complete.Completer;
import dev.jysh.shell.complete.Request;
import dev.jysh.shell.magic.Magic;
import dev.jysh.shell.magic.Runner;
import java.util.ArrayList;
import java.util.List;

/** A magic's own completion, and for those that take the names of things in the shell, those names. */
final class MagicArguments implements Completer {
    private final Runner runner;
    private final Magic magic;
    private final CommandNames commands;

    MagicArguments(Runner runner, Magic magic, CommandNames commands) {
        this.runner = runner;
        this.magic = magic;
        this.commands = commands;
    }

    @Override
    public boolean completes(String program) {
        return true;
    }

    @Override
    public List<Candidate> complete(Request request) {
        List<Candidate> all = new ArrayList<>(operands(request));
        all.addAll(magic.complete(request));
        return all;
    }

    private List<Candidate> operands(Request request) {
        Destinations destinations = new Destinations(runner.state().session().profile(), request);
        Variables variables = new Variables(runner);
        String word = request.word();
        boolean first = request.words().size() == 1;
        if (magic.name().equals("cd")) {
            return only(destinations.all());
        } else if (word.startsWith("-")) {
            return List.of();
        }
        return switch (magic.name()) {
            case "pushd" -> only(destinations.all());
            case "rehashdir" -> only(request.files(word, name -> false));
            case "bookmark" ->
                only(
                        first || request.words().contains("-d")
                                ? destinations.bookmarks()
                                : request.files(word, name -> false));
            case "env" -> word.contains("=") ? List.of() : only(partial(variables.ofEnvironment("")));
            case "export" -> word.contains("=") ? List.of() : only(partial(variables.all("")));
            case "unset", "read" -> only(variables.all(""));
            case "store" ->
                only(
                        request.words().contains("-d") || request.words().contains("-r")
                                ? stored()
                                : variables.ofShell(""));
            case "alias", "unalias" -> word.contains("=") ? List.of() : only(commands.aliases());
            case "which", "type", "hash", "help" -> commands.all();
            case "fg", "bg", "wait", "disown", "jobs" -> only(request.jobs());
            case "edit" -> withFiles(variables.ofShell(""), request);
            case "config" -> only(options(word));
            default -> List.of();
        };
    }

    private List<Candidate> stored() {
        List<Candidate> names = new ArrayList<>();
        for (Store.Item item : runner.state().session().profile().store().items()) {
            names.add(Candidate.of(item.name(), item.space()).in("stored"));
        }
        return names;
    }

    private static List<Candidate> options(String word) {
        List<Candidate> options = new ArrayList<>();
        for (Option<?> option : Options.all()) {
            String assigned = option.name() + "=";
            if (!word.startsWith(assigned)) {
                options.add(Candidate.of(option.name(), option.help()).partial().in("options"));
                continue;
            }
            for (String value :
                    option.defaultValue() instanceof Boolean ? List.of("True", "False") : option.choices()) {
                options.add(Candidate.of(value).after(assigned).in("values"));
            }
        }
        return options;
    }

    private static List<Candidate> withFiles(List<Candidate> names, Request request) {
        names.addAll(request.files(request.word(), name -> true));
        return names;
    }

    /** With no space after them, since an equals sign may follow. */
    private static List<Candidate> partial(List<Candidate> names) {
        names.replaceAll(Candidate::partial);
        return names;
    }

    private static List<Candidate> only(List<Candidate> candidates) {
        List<Candidate> all = new ArrayList<>(candidates);
        all.add(Candidate.NO_FILES);
        return all;
    }
}
