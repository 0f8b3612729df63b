package dev.jysh.completers;

import dev.jysh.shell.complete.Candidate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Mercurial, with the extensions and aliases of the user's own configuration. */
final class Hg extends SubcommandProgram {
    private static final Map<String, String> WITH_ALIASES = Map.of("HGPLAINEXCEPT", "alias", "HGRCSKIPREPO", "1");
    private static final String TOPICS = "additional help topics";
    private static final String GLOBAL = "global options";

    @Override
    public boolean completes(String program) {
        return program.equals("hg") || program.equals("chg");
    }

    @Override
    List<Subcommand> subcommands(Call call) {
        return table(HelpText.before(HelpText.before(help(call, ""), "enabled extensions"), TOPICS));
    }

    @Override
    List<Option> globalOptions(Call call) {
        return HelpText.options(HelpText.from(help(call, ""), GLOBAL));
    }

    @Override
    List<Option> options(Call call) {
        // Operands need options only to tell which take values, and asking hg is slow.
        boolean needed = call.word().startsWith("-")
                || String.join(" ", call.request().words()).contains(" -");
        for (Subcommand known : subcommands(call)) {
            if (needed && known.name().equals(call.subcommand())) {
                return HelpText.options(HelpText.before(HelpText.from(help(call, known.name()), "options"), GLOBAL));
            }
        }
        return List.of();
    }

    /** Mercurial also takes any start of a name that fits one command only. */
    @Override
    String mainName(Call call, String typed) {
        List<String> fitting = new ArrayList<>();
        for (Subcommand subcommand : subcommands(call)) {
            if (subcommand.name().equals(typed) || subcommand.aliases().contains(typed)) {
                return subcommand.name();
            } else if (subcommand.name().startsWith(typed)) {
                fitting.add(subcommand.name());
            }
        }
        return fitting.size() == 1 ? fitting.get(0) : typed;
    }

    @Override
    List<Candidate> values(Call call, Option option) {
        HgRepository repository = new HgRepository(call);
        if (option.isOneOf("--repository", "--cwd")) {
            return call.directories();
        } else if (option.isOneOf("--color", "--pager")) {
            return Offers.oneOf("always auto never");
        } else if (option.isOneOf("--tool")) {
            return Offers.oneOf(":dump :fail :local :merge :merge3 :merge-local :merge-other :other :prompt :union");
        } else if (option.isOneOf("--name") && call.subcommand().endsWith("shelve")) {
            return repository.shelves();
        }
        return switch (option.argument()) {
            case "REV", "REVSET" -> revisions(call, repository);
            case "BRANCH" -> repository.names(HgRepository.BRANCHES);
            case "BOOKMARK", "OLD" -> repository.names(HgRepository.BOOKMARKS);
            case "TEXT", "DATE", "USER", "NUM", "NAME", "TEMPLATE", "CONFIG" -> Offers.NOTHING;
            default -> call.files();
        };
    }

    @Override
    List<Candidate> operands(Call call) {
        HgRepository repository = new HgRepository(call);
        boolean worksOnChanges = !call.arguments().has("--rev", "--change", "--date", "--from", "--to");
        return switch (call.subcommand()) {
            case "help" -> Offers.only(Offers.both(Subcommand.candidates(subcommands(call)), topics(call)));
            case "add" -> repository.changed("?");
            case "addremove" -> repository.changed("?!");
            case "commit", "amend", "shelve" ->
                repository.changed(call.arguments().has("-A") ? "MAR?!" : "MAR");
            case "revert", "diff" -> worksOnChanges ? repository.changed("MAR!") : Offers.FILES;
            case "remove", "forget" -> Offers.both(repository.changed("!"), call.files());
            case "resolve" -> repository.merged(call.arguments().has("--unmark") ? "R" : "U");
            case "update", "merge", "graft", "backout", "export", "phase", "heads", "bisect", "strip", "histedit" ->
                revisions(call, repository);
            case "branch" -> repository.names(HgRepository.BRANCHES);
            case "bookmarks" -> repository.names(HgRepository.BOOKMARKS);
            case "tag" -> repository.names(HgRepository.TAGS);
            case "unshelve" -> repository.shelves();
            case "paths" -> Offers.only(repository.paths());
            case "push", "pull", "incoming", "outgoing", "identify" -> repository.paths();
            case "clone", "init" -> call.directories();
            default -> Offers.FILES;
        };
    }

    private static List<Candidate> revisions(Call call, HgRepository repository) {
        List<Candidate> names = repository.names(HgRepository.BRANCHES, HgRepository.BOOKMARKS, HgRepository.TAGS);
        int range = Math.max(call.word().lastIndexOf(':'), call.word().lastIndexOf('(')) + 1;
        return range == 0 ? names : Offers.both(names, Offers.after(call.word().substring(0, range), names));
    }

    private static List<Candidate> topics(Call call) {
        List<Candidate> topics = new ArrayList<>();
        for (Subcommand topic : table(HelpText.before(HelpText.from(help(call, ""), TOPICS), GLOBAL))) {
            topics.add(Candidate.of(topic.name(), topic.help()).in("topics"));
        }
        return topics;
    }

    private static List<Subcommand> table(List<String> lines) {
        List<Subcommand> subcommands = new ArrayList<>();
        for (HelpText.Entry entry : HelpText.entries(lines, 1)) {
            subcommands.add(Subcommand.of(HelpText.split(entry.term(), ", "), entry.text()));
        }
        return subcommands;
    }

    /** The help of a subcommand, or the list of them all for none. */
    private static List<String> help(Call call, String subcommand) {
        List<String> sources = HgRepository.userConfiguration(call.request());
        sources.add(call.program());
        List<String> command = new ArrayList<>(List.of(call.program(), "--cwd", "/", "help", "--verbose"));
        if (!subcommand.isEmpty()) {
            command.addAll(List.of("--command", subcommand));
        }
        return call.request()
                .cached(
                        "hg-help-" + subcommand,
                        sources,
                        () -> TextFile.lines(call.request().run(command, WITH_ALIASES)));
    }
}
