package dev.jysh.completers;

import dev.jysh.completers.WorkingCopy.Change;
import dev.jysh.shell.complete.Candidate;
import dev.jysh.text.OsPath;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Subversion. Only a repository on this machine is ever listed. */
final class Svn extends SubcommandProgram {
    private static final Map<String, String> PLAIN = Map.of("LC_ALL", "C.UTF-8", "LANGUAGE", "");
    private static final String CODES = "?AMDRC!~";
    private static final List<String> STATES =
            List.of("unversioned", "added", "modified", "deleted", "replaced", "conflicted", "missing", "obstructed");
    private static final int STATUS_COLUMNS = 8;

    @Override
    public boolean completes(String program) {
        return program.equals("svn");
    }

    @Override
    List<Subcommand> subcommands(Call call) {
        return help(call).subcommands();
    }

    @Override
    List<Option> globalOptions(Call call) {
        return help(call).globalOptions();
    }

    @Override
    List<Option> options(Call call) {
        return help(call).options(call.subcommand());
    }

    @Override
    List<Candidate> values(Call call, Option option) {
        if (option.isOneOf("--changelist")) {
            return changelists(call);
        } else if (option.isOneOf("--config-dir")) {
            return call.directories();
        } else if (option.isOneOf("--old", "--new")) {
            return targets(call);
        } else if (option.isOneOf("--file", "--targets", "--diff-cmd", "--diff3-cmd", "--editor-cmd")) {
            return call.files();
        } else if (option.isOneOf("--extensions", "--config-option")) {
            return Offers.NOTHING;
        }
        int separator = Math.max(call.word().lastIndexOf(':'), call.word().lastIndexOf(','));
        return Offers.after(call.word().substring(0, separator + 1), Offers.only(SvnHelp.quotedValues(option)));
    }

    @Override
    List<Candidate> operands(Call call) {
        boolean first = call.operands().isEmpty();
        boolean local = !isUrl(call.word()) && !call.arguments().has("-r", "-c", "--old");
        return switch (call.subcommand()) {
            case "help" -> Offers.only(Subcommand.candidates(subcommands(call)));
            case "add" -> changed(call, "?");
            case "commit" -> changed(call, "AMDR");
            case "revert" -> changed(call, "AMDRC!~");
            case "diff" -> local ? changed(call, "AMDRC") : targets(call);
            case "resolve", "resolved" -> changed(call, "C");
            case "delete" -> local ? Offers.both(changed(call, "!"), targets(call)) : targets(call);
            case "changelist" -> first && !call.arguments().has("--remove") ? changelists(call) : targets(call);
            case "switch", "merge" -> call.word().isEmpty() && first ? repositoryRoot() : targets(call);
            case "propget", "propdel", "propedit" -> first ? properties(call) : targets(call);
            case "propset" -> propset(call);
            default -> targets(call);
        };
    }

    private static List<Candidate> propset(Call call) {
        if (call.operands().isEmpty()) {
            return properties(call);
        } else if (call.operands().size() > 1 || call.arguments().has("-F")) {
            return targets(call);
        }
        return switch (call.operands().get(0)) {
            case "svn:eol-style" -> Offers.oneOf("native LF CR CRLF");
            case "svn:keywords" -> Offers.oneOf("Author Date Header Id Revision URL");
            case "svn:executable", "svn:needs-lock" -> Offers.oneOf("on");
            case "svn:mime-type" -> Offers.oneOf("text/plain text/html application/octet-stream image/png");
            case "svn:ignore", "svn:global-ignores" -> call.files();
            default -> Offers.NOTHING;
        };
    }

    private static List<Candidate> properties(Call call) {
        if (call.arguments().has("--revprop")) {
            return Offers.oneOf("svn:author svn:date svn:log");
        }
        List<Candidate> names = help(call).properties();
        for (String line : svn(call, "proplist", "--quiet", "--depth=immediates", ".")) {
            if (line.startsWith("  ")) {
                names.add(Candidate.of(line.strip()).in("properties"));
            }
        }
        return Offers.only(names);
    }

    private static List<Candidate> changelists(Call call) {
        List<String> names = new ArrayList<>();
        for (String line : status(call, ".")) {
            if (line.startsWith("--- Changelist '") && line.endsWith("':")) {
                names.add(line.substring(line.indexOf('\'') + 1, line.length() - 2));
            }
        }
        return Offers.only(Offers.names(names, "changelists"));
    }

    private static List<Candidate> changed(Call call, String wanted) {
        Path here = WorkingCopy.real(OsPath.of(call.request().directory()));
        Path folder = WorkingCopy.real(here.resolve(OsPath.of(WorkingCopy.folderPart(call.word()))));
        Path root = WorkingCopy.root(folder, ".svn");
        if (root == null) {
            return Offers.FILES;
        }
        // From above the typed folder, which svn refuses as a target if it lies within an unversioned one.
        Path target = folder.startsWith(here) && here.startsWith(root) ? here : root;
        List<Change> changes = new ArrayList<>();
        for (String line : status(call, OsPath.text(target) + "@")) {
            char code = code(line);
            if (wanted.indexOf(code) >= 0) {
                Path file = here.resolve(OsPath.of(line.substring(STATUS_COLUMNS)));
                changes.add(new Change(file.normalize(), STATES.get(CODES.indexOf(code))));
            }
        }
        return pegged(call, WorkingCopy.offer(call, here, changes, wanted.equals("?")));
    }

    private static List<String> status(Call call, String target) {
        return svn(call, "status", "--ignore-externals", "--", target);
    }

    /** One letter for a line of {@code svn status}, whose columns are for the text, the properties and the tree. */
    private static char code(String line) {
        if (line.length() <= STATUS_COLUMNS || line.charAt(STATUS_COLUMNS - 1) != ' ' || line.startsWith("Summary")) {
            return ' ';
        }
        boolean conflicted = line.charAt(1) == 'C' || line.charAt(6) == 'C';
        return conflicted ? 'C' : line.charAt(0) == ' ' ? line.charAt(1) : line.charAt(0);
    }

    private static boolean isUrl(String word) {
        return word.startsWith("^") || word.contains("://");
    }

    private static List<Candidate> repositoryRoot() {
        return List.of(Candidate.of("^/", "the repository's root").partial());
    }

    private static List<Candidate> targets(Call call) {
        String word = call.word();
        if (!isUrl(word)) {
            return pegged(call, call.files());
        } else if (word.equals("^")) {
            return repositoryRoot();
        }
        String folder = WorkingCopy.folderPart(word);
        List<String> url = word.startsWith("^/") ? svn(call, "info", "--show-item=repos-root-url") : List.of(word);
        if (url.isEmpty() || !url.get(0).startsWith("file:///")) {
            return Offers.NOTHING;
        }
        List<Candidate> entries = new ArrayList<>();
        for (String name : svn(call, "list", "--non-interactive", "--", folder + "@")) {
            Candidate entry =
                    Candidate.of(name.replace("%", "%25")).after(folder).in("in the repository");
            entries.add(name.endsWith("/") ? entry.partial() : entry);
        }
        if (entries.isEmpty() && !word.startsWith("^")) {
            String scheme = "file://";
            entries.addAll(Offers.after(
                    scheme, call.typing(word.substring(scheme.length())).directories()));
        }
        return Offers.only(pegged(call, entries));
    }

    /** Ends each path that holds an at sign with another, without which svn reads the rest as a revision. */
    private static List<Candidate> pegged(Call call, List<Candidate> paths) {
        List<Candidate> pegged = new ArrayList<>();
        for (Candidate path : paths) {
            String text = path.text();
            if (path.isPartial()
                    || !path.name().contains("@")
                    || call.subcommand().equals("diff")) {
                pegged.add(path);
            } else {
                String typed = text.substring(0, text.length() - path.name().length());
                pegged.add(Candidate.of(path.name() + "@", path.description())
                        .after(typed)
                        .in(path.group()));
            }
        }
        return pegged;
    }

    private static SvnHelp help(Call call) {
        return new SvnHelp(call.request().cached("svn-help", List.of(call.program()), () -> {
            List<String> command = new ArrayList<>(List.of("help", "--verbose"));
            command.addAll(SvnHelp.names(svn(call, "help")));
            List<String> help = svn(call, command.toArray(String[]::new));
            // Older versions have no such option, and show everything without it.
            command.remove("--verbose");
            return help.isEmpty() ? svn(call, command.toArray(String[]::new)) : help;
        }));
    }

    private static List<String> svn(Call call, String... arguments) {
        List<String> command = new ArrayList<>(List.of(call.program()));
        command.addAll(List.of(arguments));
        return TextFile.lines(call.request().run(command, PLAIN));
    }
}
