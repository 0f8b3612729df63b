package dev.jysh.completers;

import dev.jysh.completers.WorkingCopy.Change;
import dev.jysh.shell.complete.Candidate;
import dev.jysh.text.OsPath;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The names and files of the git repository that a command would work on. */
final class GitRepository {
    private static final String HEADS = "refs/heads/";
    private static final String REMOTES = "refs/remotes/";
    private static final String TAGS = "refs/tags/";

    private final Call call;
    private final Path directory;
    private final List<String> start = new ArrayList<>();

    /** The global options say where the repository is. */
    GitRepository(Call call, Arguments global) {
        this.call = call;
        this.directory = OsPath.resolve(call.request().directory(), global.value("-C", "."));
        start.addAll(List.of(call.program(), "-C", OsPath.text(directory)));
        for (String option : List.of("--git-dir", "--work-tree")) {
            if (global.has(option)) {
                start.add(option + "=" + global.value(option, "."));
            }
        }
    }

    Map<String, String> aliases() {
        Map<String, String> aliases = new LinkedHashMap<>();
        settings("alias.").forEach((key, text) -> aliases.put(key.substring("alias.".length()), text));
        return aliases;
    }

    List<Candidate> remotes() {
        List<Candidate> remotes = new ArrayList<>();
        settings("remote.").forEach((key, url) -> {
            if (key.endsWith(".url")) {
                String name = key.substring("remote.".length(), key.lastIndexOf('.'));
                remotes.add(
                        Candidate.of(name, url.replaceFirst("://[^/]*@", "://")).in("remotes"));
            }
        });
        return remotes;
    }

    List<Candidate> branches() {
        return refs(HEADS, "branches");
    }

    List<Candidate> tags() {
        return refs(TAGS, "tags");
    }

    /** As they were at the last fetch. */
    List<Candidate> branchesOf(String remote) {
        return refs(REMOTES + remote + "/", "branches of " + remote);
    }

    /** Also the remotes' branches, by the short names that make a tracking branch. */
    List<Candidate> branchesToSwitchTo() {
        List<Candidate> branches = branches();
        for (Candidate remote : remotes()) {
            branches.addAll(branchesOf(remote.name()));
        }
        return branches;
    }

    List<Candidate> revisions() {
        List<Candidate> revisions = branches();
        revisions.addAll(refs(REMOTES, "remote branches"));
        revisions.addAll(tags());
        if (call.word().endsWith("H") || call.word().contains("HE")) {
            revisions.add(Candidate.of("HEAD").in("branches"));
        }
        boolean picksCommits = List.of("commit", "rebase", "revert", "show").contains(call.subcommand());
        if (picksCommits) {
            revisions.addAll(log("recent commits", "--max-count=20", "--format=%h%x09%s", "HEAD"));
        }
        return revisions;
    }

    /** What a commit holds, for a word such as {@code HEAD:src/}. */
    List<Candidate> committed() {
        String word = call.word();
        String tree = word.substring(0, Math.max(word.indexOf(':'), word.lastIndexOf('/')) + 1);
        List<Candidate> entries = new ArrayList<>();
        for (String entry : HelpText.split(git("ls-tree", "-z", "--full-tree", "--", tree), "\0")) {
            String name = entry.substring(entry.indexOf('\t') + 1);
            entries.add(
                    (entry.startsWith("040") ? Candidate.of(name + "/").partial() : Candidate.of(name)).after(tree));
        }
        return entries;
    }

    List<Candidate> stashes() {
        return log("stashes", "--walk-reflogs", "--format=%gd%x09%gs", "refs/stash");
    }

    List<Candidate> changed(GitState... wanted) {
        List<String> top = TextFile.lines(git("rev-parse", "--show-toplevel"));
        if (top.isEmpty()) {
            return Offers.FILES;
        }
        boolean untracked = List.of(wanted).contains(GitState.UNTRACKED);
        List<Change> changes = new ArrayList<>();
        for (String entry : HelpText.split(status(untracked), "\0")) {
            for (GitState state : wanted) {
                if (entry.length() > 3 && state.fits(entry.substring(0, 2))) {
                    Path file = OsPath.resolve(top.get(0), entry.substring(3));
                    changes.add(new Change(file, state.describe(entry.substring(0, 2))));
                    break;
                }
            }
        }
        return WorkingCopy.offer(call, directory, changes, untracked);
    }

    /** A status would run the programs that the configuration names as filters, so each is turned off. */
    private String status(boolean untracked) {
        Map<String, String> variables = guards();
        List<String> command = new ArrayList<>(start);
        for (String key : settings("filter.").keySet()) {
            // Through the environment, since -c cannot set a key that holds an equals sign.
            command.add("--config-env=" + key + "=JYSH_EMPTY");
        }
        variables.put("JYSH_EMPTY", "");
        command.addAll(
                List.of("-c", "core.fsmonitor=", "-c", "core.hooksPath=/dev/null", "status", "--porcelain", "-z"));
        command.addAll(List.of("--no-renames", "--ignore-submodules=dirty", untracked ? "-unormal" : "-uno"));
        return call.request().run(command, variables);
    }

    private List<Candidate> log(String group, String... arguments) {
        List<String> command = new ArrayList<>(List.of("log", "--no-show-signature", "--no-patch"));
        command.addAll(List.of(arguments));
        command.add("--");
        List<Candidate> commits = new ArrayList<>();
        for (String line : TextFile.lines(git(command.toArray(String[]::new)))) {
            commits.add(described(line).in(group).unsorted());
        }
        return commits;
    }

    private List<Candidate> refs(String prefix, String group) {
        List<Candidate> refs = new ArrayList<>();
        for (String line : TextFile.lines(git("for-each-ref", "--format=%(refname)%09%(subject)"))) {
            if (line.startsWith(prefix) && !line.contains("/HEAD\t")) {
                refs.add(described(line.substring(prefix.length())).in(group));
            }
        }
        return refs;
    }

    private static Candidate described(String line) {
        int tab = line.indexOf('\t');
        return tab < 0 ? Candidate.of(line) : Candidate.of(line.substring(0, tab), line.substring(tab + 1));
    }

    private Map<String, String> settings(String prefix) {
        Map<String, String> settings = new LinkedHashMap<>();
        for (String entry : HelpText.split(git("config", "--null", "--list"), "\0")) {
            int newline = entry.indexOf('\n');
            if (entry.startsWith(prefix)) {
                settings.put(newline < 0 ? entry : entry.substring(0, newline), entry.substring(newline + 1));
            }
        }
        return settings;
    }

    private String git(String... arguments) {
        List<String> command = new ArrayList<>(start);
        command.addAll(List.of(arguments));
        return call.request().run(command, guards());
    }

    /** Nothing is written, and a partial clone fetches no missing object. */
    private static Map<String, String> guards() {
        return new HashMap<>(Map.of("GIT_OPTIONAL_LOCKS", "0", "GIT_NO_LAZY_FETCH", "1", "GIT_ALLOW_PROTOCOL", "none"));
    }
}
