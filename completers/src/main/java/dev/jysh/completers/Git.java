package dev.jysh.completers;

import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.complete.Request;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Completes git: its subcommands and options, and the revisions, remotes and changed files that each takes. */
final class Git extends SubcommandProgram {
    private static final Map<String, String> PLAIN = Map.of("LC_ALL", "C");
    private static final Set<String> TOPIC_LISTS = Set.of("User-facing", "Developer-facing");
    private static final String GLOBAL_OPTIONS = """
            -C DIRECTORY  run as if started there
            -c SETTING  set one configuration value
            --git-dir=DIRECTORY  where the repository is
            --work-tree=DIRECTORY  where the working tree is
            --namespace=NAME  work within a namespace of refs
            -p, --paginate  send the output to the pager
            -P, --no-pager  use no pager
            --bare  treat the repository as bare
            --literal-pathspecs  take paths as they are, not as patterns
            --no-optional-locks  skip whatever would take an optional lock
            --no-replace-objects  ignore replacement refs
            --exec-path  show where git's own programs are
            --version  show the version
            --help  show the commonest commands
            """;

    @Override
    public boolean completes(String program) {
        return program.equals("git");
    }

    @Override
    boolean globalOptionsFollow() {
        return false;
    }

    @Override
    List<Option> globalOptions(Call call) {
        return HelpText.options(TextFile.lines(GLOBAL_OPTIONS));
    }

    @Override
    List<Subcommand> subcommands(Call call) {
        List<Subcommand> subcommands = new ArrayList<>();
        Set<String> offered = new HashSet<>(listed(call, "list-mainporcelain,others,list-complete,config"));
        List<Subcommand> rare = new ArrayList<>();
        boolean fitted = false;
        for (Subcommand subcommand : installed(call)) {
            boolean everyday = offered.contains(subcommand.name());
            fitted |= everyday && subcommand.name().startsWith(call.word());
            (everyday ? subcommands : rare).add(subcommand);
        }
        // The plumbing would crowd the menu, so it shows only once nothing else fits.
        if (!fitted) {
            subcommands.addAll(rare);
        }
        repository(call).aliases().forEach((name, text) -> subcommands.add(new Subcommand(name, List.of(), text)));
        return subcommands;
    }

    @Override
    String mainName(Call call, String typed) {
        if (listed(call, "main").contains(typed)) {
            return typed;
        }
        List<String> words = HelpText.split(repository(call).aliases().getOrDefault(typed, ""), " ");
        return words.isEmpty() ? typed : words.get(0);
    }

    /** Only a built-in command is asked for its usage: any other is somebody's script, which might just run. */
    @Override
    List<Option> options(Call call) {
        Request request = call.request();
        String name = call.subcommand();
        if (!call.word().startsWith("-") && !String.join(" ", request.words()).contains(" -")) {
            return List.of();
        }
        List<Option> options = new ArrayList<>();
        if (listed(call, "builtins").contains(name)) {
            List<String> command = List.of(call.program(), "-C", "/", name, "-h");
            options.addAll(HelpText.options(request.cached(
                    "git-help-" + name, List.of(call.program()), () -> TextFile.lines(request.run(command, PLAIN)))));
        }
        // The usage of log, diff and their kin leaves out most options.
        options.addAll(ManPage.options(request, "git-" + name));
        return options;
    }

    @Override
    List<Candidate> values(Call call, Option option) {
        String argument = option.argument();
        if (argument.equals("DIRECTORY")) {
            return call.directories();
        } else if (argument.equals("SETTING")) {
            return settings(call);
        } else if (option.isOneOf("--pretty", "--format") && !call.subcommand().equals("archive")) {
            return Offers.oneOf("oneline short medium full fuller reference email raw");
        } else if (option.isOneOf("--color")) {
            return Offers.oneOf("always auto never");
        } else if (option.isOneOf("--strategy")) {
            return Offers.oneOf("ort recursive resolve octopus ours subtree");
        } else if (option.isOneOf("--onto", "--source", "--set-upstream-to") || mentions(argument, "commit tree rev")) {
            return Offers.only(revisions(call));
        } else if (mentions(argument, "branch")) {
            return Offers.only(repository(call).branches());
        }
        return mentions(argument, "file path dir") ? call.files() : Offers.NOTHING;
    }

    @Override
    List<Candidate> operands(Call call) {
        GitRepository repository = repository(call);
        Arguments arguments = call.arguments();
        boolean first = call.operands().isEmpty();
        boolean staged =
                arguments.has("--staged", "--cached") || (call.subcommand().equals("restore") && arguments.has("-S"));
        return switch (call.subcommand()) {
            case "help" -> Offers.only(Subcommand.candidates(subcommands(call)));
            case "add", "stage" ->
                arguments.has("-f") ? Offers.FILES : repository.changed(GitState.UNSTAGED, GitState.UNTRACKED);
            case "commit" -> repository.changed(GitState.STAGED, GitState.UNSTAGED);
            case "clean" -> repository.changed(GitState.UNTRACKED);
            case "mergetool" -> repository.changed(GitState.CONFLICTED);
            case "restore" ->
                arguments.has("--source", "-s")
                        ? Offers.FILES
                        : repository.changed(staged ? GitState.STAGED : GitState.UNSTAGED);
            case "diff", "difftool" ->
                revisionsOr(call, changedOrAny(call, staged ? GitState.STAGED : GitState.UNSTAGED));
            case "reset" -> revisionsOr(call, repository.changed(GitState.STAGED));
            case "checkout" -> checkout(call, repository);
            case "switch" ->
                Offers.only(arguments.has("-c", "-C", "-d") ? revisions(call) : repository.branchesToSwitchTo());
            case "branch" ->
                Offers.only(
                        arguments.has("-d", "-D", "-m", "-M") && !arguments.has("-r")
                                ? repository.branches()
                                : revisions(call));
            case "tag" -> Offers.only(first || arguments.has("-d") ? repository.tags() : revisions(call));
            case "merge",
                    "rebase",
                    "cherry-pick",
                    "revert",
                    "cherry",
                    "merge-base",
                    "describe",
                    "rev-parse",
                    "range-diff",
                    "format-patch",
                    "show-branch" -> Offers.only(revisions(call));
            case "log", "show", "shortlog", "rev-list", "reflog", "archive", "ls-tree" ->
                revisionsOr(call, call.files());
            case "push", "pull", "fetch", "ls-remote" -> first ? repository.remotes() : refspecs(call, repository);
            case "config" -> first ? settings(call) : Offers.FILES;
            case "remote" ->
                first
                        ? Offers.oneOf("add get-url prune remove rename set-branches set-head set-url show update")
                        : Offers.only(repository.remotes());
            case "stash" -> stash(call, repository);
            case "bisect" ->
                first
                        ? Offers.oneOf("bad good log new old replay reset run skip start terms visualize")
                        : revisionsOr(call, call.files());
            case "worktree" ->
                first
                        ? Offers.oneOf("add list lock move prune remove repair unlock")
                        : call.operands().size() == 1 ? call.directories() : revisions(call);
            case "submodule" ->
                first
                        ? Offers.oneOf(
                                "add absorbgitdirs deinit foreach init set-branch set-url status summary sync update")
                        : Offers.FILES;
            case "clone", "init" -> call.directories();
            default -> Offers.FILES;
        };
    }

    private static List<Candidate> checkout(Call call, GitRepository repository) {
        if (call.arguments().has("-b", "-B")) {
            return Offers.only(revisions(call));
        } else if (call.arguments().optionsEnded() || !call.operands().isEmpty()) {
            return changedOrAny(call, GitState.UNSTAGED);
        }
        List<Candidate> names = Offers.both(repository.branchesToSwitchTo(), revisions(call));
        return Offers.both(names, repository.changed(GitState.UNSTAGED));
    }

    private static List<Candidate> stash(Call call, GitRepository repository) {
        if (call.operands().isEmpty()) {
            return Offers.oneOf("apply branch clear drop list pop push show");
        }
        return call.operands().get(0).equals("push")
                ? repository.changed(GitState.STAGED, GitState.UNSTAGED)
                : Offers.only(repository.stashes());
    }

    /** After an operand, which may be a revision, any file may differ. */
    private static List<Candidate> changedOrAny(Call call, GitState state) {
        List<Candidate> changed = new ArrayList<>(repository(call).changed(state));
        if (!call.operands().isEmpty()) {
            changed.remove(Candidate.NO_FILES);
        }
        return changed;
    }

    private static List<Candidate> revisionsOr(Call call, List<Candidate> files) {
        if (call.word().indexOf(':') > 0 && !call.arguments().optionsEnded()) {
            return repository(call).committed();
        }
        return call.arguments().optionsEnded() ? files : Offers.both(revisions(call), files);
    }

    private static List<Candidate> revisions(Call call) {
        int dots = call.word().lastIndexOf("..");
        String typed =
                call.word().substring(0, dots > 0 ? dots + 2 : call.word().startsWith("^") ? 1 : 0);
        return Offers.after(typed, repository(call).revisions());
    }

    private static List<Candidate> refspecs(Call call, GitRepository repository) {
        String word = call.word();
        String typed = word.substring(0, Math.max(word.indexOf(':') + 1, word.startsWith("+") ? 1 : 0));
        boolean local = call.subcommand().equals("push")
                != (word.contains(":") || call.arguments().has("--delete"));
        List<Candidate> names = local
                ? Offers.both(repository.branches(), repository.tags())
                : repository.branchesOf(call.operands().get(0));
        return Offers.only(Offers.after(typed, names));
    }

    private static List<Candidate> settings(Call call) {
        List<Candidate> settings = new ArrayList<>();
        for (String name : told(call, "help", "--config")) {
            if (name.contains(".") && !name.contains("<") && !name.contains("*") && !name.contains(" ")) {
                settings.add(Candidate.of(name).in("settings"));
            }
        }
        return Offers.only(settings);
    }

    private static List<Subcommand> installed(Call call) {
        List<Subcommand> subcommands = new ArrayList<>();
        List<String> lines = told(call, "help", "--all");
        boolean commands = true;
        for (String line : HelpText.before(lines, "Command aliases")) {
            List<String> words = HelpText.split(line, " ");
            if (!words.isEmpty() && !line.startsWith(" ")) {
                commands = !TOPIC_LISTS.contains(words.get(0));
            } else if (!words.isEmpty() && commands) {
                subcommands.add(
                        new Subcommand(words.get(0), List.of(), String.join(" ", words.subList(1, words.size()))));
            }
        }
        return subcommands;
    }

    private static List<String> listed(Call call, String kinds) {
        return told(call, "--list-cmds=" + kinds);
    }

    /** What git says of itself, which changes with the program and with the {@code git-*} programs on the path. */
    private static List<String> told(Call call, String... arguments) {
        Request request = call.request();
        List<String> sources = HelpText.split(request.environment().getOrDefault("PATH", ""), ":");
        sources.add(call.program());
        List<String> command = new ArrayList<>(List.of(call.program(), "-C", "/"));
        command.addAll(List.of(arguments));
        return request.cached(
                "git-" + String.join("", arguments), sources, () -> TextFile.lines(request.run(command, PLAIN)));
    }

    private static GitRepository repository(Call call) {
        List<Option> global = HelpText.options(TextFile.lines(GLOBAL_OPTIONS));
        List<String> words = call.request().words();
        int subcommand = new Arguments(words, global).firstOperand();
        return new GitRepository(call, new Arguments(subcommand < 0 ? words : words.subList(0, subcommand), global));
    }

    private static boolean mentions(String argument, String words) {
        for (String word : HelpText.split(words, " ")) {
            if (argument.contains(word)) {
                return true;
            }
        }
        return false;
    }
}
