package dev.jysh.completers;

import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.complete.Request;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The packages that apt knows and those that dpkg has installed. */
final class AptPackages {
    private static final Map<String, String> PLAIN = Map.of("LC_ALL", "C.UTF-8");
    private static final String DASH = " - ";
    private static final String GROUP = "packages";

    private final Call call;
    private final Request request;

    AptPackages(Call call) {
        this.call = call;
        this.request = call.request();
    }

    /** Package files are written as paths, since apt takes a bare name for a package's. */
    List<Candidate> availableOrLocal() {
        String word = call.word();
        List<Candidate> files = request.files(word, name -> name.endsWith(".deb"));
        if (word.contains("/") || word.startsWith(".")) {
            return word.equals(".") ? List.of(Candidate.of("./").partial()) : files;
        }
        List<Candidate> all = new ArrayList<>();
        for (Candidate file : files) {
            if (!file.isPartial()) {
                all.add(Candidate.of("./" + file.name()).in("files"));
            }
        }
        all.addAll(available());
        return all;
    }

    /** Names come several times sooner than descriptions, so they serve until those are there. */
    List<Candidate> available() {
        if (call.word().contains("=")) {
            return versions(call.word().substring(0, call.word().indexOf('=')));
        }
        List<String> sources = sources();
        Supplier<List<String>> names = () -> request.cached("apt-names", sources, () -> sorted("pkgnames"));
        // The names go first, so that the two never compete for the processor.
        List<String> lines = request.cachedIfReady(
                "apt-descriptions",
                sources,
                () -> names.get().isEmpty() ? List.of() : sorted("search", "--names-only", "."));
        if (lines.isEmpty()) {
            lines = names.get();
        }
        // There are tens of thousands, so the likely ones are picked here, by the rules that the shell then applies.
        String word = call.word().toLowerCase(Locale.ROOT);
        int found = Collections.binarySearch(lines, word);
        List<Candidate> packages = new ArrayList<>();
        for (int i = found < 0 ? -found - 1 : found;
                i < lines.size() && lines.get(i).startsWith(word);
                i++) {
            packages.add(described(lines.get(i)));
        }
        if (packages.isEmpty()) {
            for (String line : lines) {
                if (line.contains(word)) {
                    packages.add(described(line));
                }
            }
        }
        return packages;
    }

    List<Candidate> installed() {
        return withStatus(status -> "nc".indexOf(status.charAt(1)) < 0);
    }

    /** Also those that are removed but for their configuration. */
    List<Candidate> purgeable() {
        return withStatus(status -> status.charAt(1) != 'n');
    }

    List<Candidate> held() {
        return withStatus(status -> status.charAt(0) == 'h');
    }

    List<Candidate> releases() {
        List<String> names = new ArrayList<>();
        for (Path file : TextFile.matching("/", locations().get(0) + "/*Release")) {
            for (String line : HelpText.before(TextFile.lines(file), " ")) {
                if (line.startsWith("Suite: ") || line.startsWith("Codename: ")) {
                    names.add(line.substring(line.indexOf(' ') + 1));
                }
            }
        }
        return Offers.names(names, "releases");
    }

    private List<Candidate> versions(String name) {
        List<Candidate> versions = new ArrayList<>();
        for (String line : aptCache("madison", "--", name)) {
            List<String> fields = HelpText.split(line, "|");
            if (fields.size() == 3 && line.endsWith("Packages")) {
                versions.add(Candidate.of(fields.get(1).strip())
                        .after(name + "=")
                        .in("versions")
                        .unsorted());
            }
        }
        return versions;
    }

    /** The status is dpkg's letters for what is wanted of a package and for what state it is in. */
    private List<Candidate> withStatus(Predicate<String> wanted) {
        String status = locations().get(1);
        List<String> command = List.of(
                "dpkg-query",
                "--admindir=" + WorkingCopy.folderPart(status),
                "--show",
                "--showformat=${db:Status-Abbrev}${Package} - ${binary:Summary}\\n");
        List<Candidate> packages = new ArrayList<>();
        for (String line :
                request.cached("apt-installed", List.of(status), () -> TextFile.lines(request.run(command, PLAIN)))) {
            if (line.length() > 3 && wanted.test(line)) {
                packages.add(described(line.substring(3)));
            }
        }
        return packages;
    }

    /** What the list of names depends on. Installing from a repository adds no name, so dpkg's status is not here. */
    private List<String> sources() {
        List<String> sources = new ArrayList<>(locations());
        sources.remove(1);
        return sources;
    }

    /** The package lists, dpkg's status file, and the list of sources with its folder. */
    private List<String> locations() {
        List<String> usual = List.of(
                "/var/lib/apt/lists/", "/var/lib/dpkg/status", "/etc/apt/sources.list", "/etc/apt/sources.list.d/");
        List<String> configuration = List.of(
                "/etc/apt/apt.conf",
                "/etc/apt/apt.conf.d",
                request.environment().getOrDefault("APT_CONFIG", "/etc/apt"));
        List<String> found = request.cached("apt-locations", configuration, () -> {
            String query = "apt-config shell a Dir::State::lists/d b Dir::State::status/f"
                    + " c Dir::Etc::sourcelist/f d Dir::Etc::sourceparts/d";
            List<String> paths = new ArrayList<>();
            for (String assignment : TextFile.lines(request.run(HelpText.split(query, " "), PLAIN))) {
                paths.add(assignment.substring("a='".length(), assignment.length() - 1));
            }
            return paths;
        });
        return found.size() == usual.size() ? found : usual;
    }

    private List<String> sorted(String... arguments) {
        List<String> lines = new ArrayList<>(aptCache(arguments));
        Collections.sort(lines);
        return lines;
    }

    private List<String> aptCache(String... arguments) {
        List<String> command = new ArrayList<>(List.of("apt-cache"));
        command.addAll(List.of(arguments));
        return TextFile.lines(request.run(command, PLAIN));
    }

    private static Candidate described(String line) {
        int dash = line.indexOf(DASH);
        return (dash < 0
                        ? Candidate.of(line)
                        : Candidate.of(line.substring(0, dash), line.substring(dash + DASH.length())))
                .in(GROUP);
    }
}
