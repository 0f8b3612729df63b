package dev.jysh.completers;

import dev.jysh.completers.WorkingCopy.Change;
import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.complete.Request;
import dev.jysh.text.OsPath;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names and files of the Mercurial repository that a command would work on. */
final class HgRepository {
    static final String BRANCHES = "branches";
    static final String BOOKMARKS = "bookmarks";
    static final String TAGS = "tags";

    /** The repository's own hgrc is skipped, since its hooks, aliases and extensions could run anything. */
    private static final Map<String, String> PLAIN =
            Map.of("HGPLAIN", "1", "HGPLAINEXCEPT", "", "HGRCSKIPREPO", "1", "HGENCODING", "UTF-8");

    private static final String NAMED = "reverse((head() and not closed()) or bookmark() or tag() or max(all()))";
    private static final String SUMMARY = "\t{rev}: {desc|firstline}\n";
    private static final String TEMPLATE = "{ifcontains(rev, revset('head() and not closed()'), 'branches\t{branch}"
            + SUMMARY + "')}{bookmarks % 'bookmarks\t{bookmark}" + SUMMARY + "'}{tags % 'tags\t{tag}" + SUMMARY + "'}";
    private static final String CODES = "MAR!?";
    private static final List<String> STATES = List.of("modified", "added", "removed", "missing", "unknown");

    private final Call call;
    private final Path directory;
    private final @Nullable Path root;

    HgRepository(Call call) {
        this.call = call;
        this.directory =
                OsPath.resolve(call.request().directory(), call.arguments().value("--cwd", "."));
        this.root =
                WorkingCopy.root(directory.resolve(OsPath.of(call.arguments().value("-R", "."))), ".hg");
    }

    /** The files and folders that configure hg for this user, in any repository. */
    static List<String> userConfiguration(Request request) {
        String home = TextFile.home(request);
        String config = request.environment().getOrDefault("XDG_CONFIG_HOME", home + "/.config");
        String usual = "/etc/mercurial/hgrc:/etc/mercurial/hgrc.d:" + home + "/.hgrc:" + config + "/hg/hgrc";
        return HelpText.split(request.environment().getOrDefault("HGRCPATH", usual), ":");
    }

    /** The files whose status is one of some letters. */
    List<Candidate> changed(String wanted) {
        if (root == null) {
            return Offers.FILES;
        }
        List<Change> changes = new ArrayList<>();
        String status = hg(root, "status", "--print0", wanted.contains("?") ? "-mardu" : "-mard");
        // A repository may need an extension that only its own hgrc turns on.
        if (status.isEmpty() && hg(root, "root").isEmpty()) {
            return Offers.FILES;
        }
        for (String line : HelpText.split(status, "\0")) {
            if (line.length() > 2 && wanted.indexOf(line.charAt(0)) >= 0) {
                String state = STATES.get(CODES.indexOf(line.charAt(0)));
                changes.add(new Change(root.resolve(OsPath.of(line.substring(2))), state));
            }
        }
        return WorkingCopy.offer(call, directory, changes, false);
    }

    /** The files of a merge that are resolved ({@code R}) or are not ({@code U}). */
    List<Candidate> merged(String wanted) {
        if (root == null) {
            return Offers.FILES;
        }
        List<Change> changes = new ArrayList<>();
        for (String line : TextFile.lines(hg(root, "resolve", "--list"))) {
            if (line.length() > 2 && line.startsWith("R") == wanted.equals("R")) {
                String state = line.startsWith("R") ? "resolved" : "conflicted";
                changes.add(new Change(root.resolve(OsPath.of(line.substring(2))), state));
            }
        }
        return WorkingCopy.offer(call, directory, changes, false);
    }

    /** The names of some kinds, each described by its changeset. */
    List<Candidate> names(String... kinds) {
        Path at = root;
        if (at == null) {
            return Offers.NOTHING;
        }
        List<String> lines = call.request()
                .cached("hg-names", history(at), () -> TextFile.lines(hg(at, "log", "-r", NAMED, "-T", TEMPLATE)));
        List<Candidate> names = new ArrayList<>();
        for (String kind : kinds) {
            for (String line : lines) {
                String[] fields = line.split("\t", 3);
                if (fields.length == 3 && fields[0].equals(kind)) {
                    names.add(Candidate.of(fields[1], fields[2]).in(kind));
                }
            }
        }
        return Offers.only(names);
    }

    List<Candidate> shelves() {
        List<String> names = new ArrayList<>();
        for (String file : root == null ? List.<String>of() : TextFile.names(root.resolve(".hg/shelved"))) {
            if (file.endsWith(".patch")) {
                names.add(file.substring(0, file.lastIndexOf('.')));
            }
        }
        return Offers.only(Offers.names(names, "shelves"));
    }

    /** The names of other repositories, read from the configuration as text. */
    List<Candidate> paths() {
        List<String> lines = new ArrayList<>(root == null ? List.of() : TextFile.lines(root.resolve(".hg/hgrc")));
        for (String file : userConfiguration(call.request())) {
            lines.add("[]");
            lines.addAll(TextFile.lines(OsPath.resolve(call.request().directory(), file)));
        }
        List<Candidate> paths = new ArrayList<>();
        boolean inPaths = false;
        for (String line : lines) {
            int equals = line.indexOf('=');
            String name = equals < 0 ? "" : line.substring(0, equals).strip();
            if (line.startsWith("[")) {
                inPaths = line.startsWith("[paths]");
            } else if (inPaths && !name.isEmpty() && !name.contains(":") && "#; \t".indexOf(line.charAt(0)) < 0) {
                String url = line.substring(equals + 1).strip().replaceFirst("(://[^/:@]*):[^/]*@", "$1:***@");
                paths.add(Candidate.of(name, url).in("paths"));
            }
        }
        return paths;
    }

    /** The files that change when a name does, also where the repository shares another's store. */
    private static List<String> history(Path root) {
        List<Path> folders = new ArrayList<>(List.of(root.resolve(".hg")));
        for (String shared : TextFile.lines(root.resolve(".hg/sharedpath"))) {
            folders.add(root.resolve(".hg").resolve(OsPath.of(shared)));
        }
        List<String> files = new ArrayList<>();
        for (Path folder : folders) {
            for (String name :
                    List.of("store/00changelog.i", "store/obsstore", "store/bookmarks", "bookmarks", "localtags")) {
                files.add(OsPath.text(folder.resolve(name)));
            }
        }
        return files;
    }

    private String hg(Path at, String... arguments) {
        List<String> command = new ArrayList<>(List.of(call.program(), "--cwd", OsPath.text(at), "--noninteractive"));
        command.addAll(List.of(arguments));
        return call.request().run(command, PLAIN);
    }
}
