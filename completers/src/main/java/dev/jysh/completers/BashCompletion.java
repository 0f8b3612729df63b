package dev.jysh.completers;

import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.complete.Request;
import dev.jysh.shell.state.BashState;
import dev.jysh.text.OsPath;
import dev.jysh.text.Utf8;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Asks the installed bash-completion, in a bash of its own. The words reach it as arguments, never as code. */
final class BashCompletion {
    private static final String DATA_FOLDERS = "/usr/local/share:/usr/share";
    private static final String BREAKS = "=:";
    private static final String SPECIAL = " \t\n\\'\"`$&|;<>()[]{}*?!#";

    /** Some completions ask git or hg, which would run what the repository's configuration names. */
    private static final Map<String, String> GUARDS = Map.of(
            "HGRCSKIPREPO", "1",
            "GIT_OPTIONAL_LOCKS", "0",
            "GIT_ALLOW_PROTOCOL", "none",
            "GIT_CONFIG_PARAMETERS", "'core.fsmonitor=' 'core.hooksPath=/dev/null'");

    private BashCompletion() {}

    static List<Candidate> ask(Request request, BashState sourced) {
        String bash = request.locate("bash");
        String library = library(request);
        List<String> definitions = definitions(ProgramName.of(request), sourced);
        if (bash == null || (library == null && definitions.isEmpty())) {
            return Offers.FILES;
        }
        List<String> typed = new ArrayList<>(request.words());
        typed.set(0, ProgramName.trusted(request));
        typed.add(request.word());
        typed.replaceAll(BashCompletion::escaped);
        // With -p, bash reads no BASH_ENV and takes no functions from the environment.
        List<String> command = new ArrayList<>(List.of(bash, "--norc", "-p", "-c", script(), "bash"));
        command.add(library == null ? "/dev/null" : library);
        command.add(Integer.toString(definitions.size()));
        command.addAll(definitions);
        command.add(String.join(" ", typed));
        for (String word : typed) {
            command.addAll(pieces(word));
        }
        return candidates(request, HelpText.split(request.run(command, GUARDS), "\0"));
    }

    /** The program's own completion, if one was sourced, after every function that it might call. */
    private static List<String> definitions(String program, BashState sourced) {
        String specification = sourced.settings().get(BashState.COMPLETION + program);
        List<String> definitions = new ArrayList<>();
        if (specification != null) {
            definitions.addAll(sourced.functions().values());
            definitions.add(specification);
        }
        return definitions;
    }

    /** Each record starts with a letter for its kind: an option of the completion, a wish for files, or a reply. */
    private static List<Candidate> candidates(Request request, List<String> records) {
        String word = request.word();
        String kept = word.substring(0, Math.max(word.lastIndexOf('='), word.lastIndexOf(':')) + 1);
        boolean names = records.contains("ofilenames");
        boolean noSpace = records.contains("onospace");
        List<Candidate> candidates = new ArrayList<>();
        for (String record : records) {
            String text = record.substring(1);
            if (record.startsWith("f")) {
                candidates.addAll(files(request, text));
            } else if (record.startsWith("r") && !text.isBlank()) {
                String reply = names ? text : unescaped(text.stripTrailing());
                boolean directory = names && Files.isDirectory(OsPath.resolve(request.directory(), reply));
                reply += directory && !reply.endsWith("/") ? "/" : "";
                String before = reply.startsWith(kept) ? "" : kept;
                String folder = names ? WorkingCopy.folderPart(word.substring(before.length())) : "";
                folder = reply.startsWith(folder) ? folder : "";
                Candidate candidate =
                        Candidate.of(reply.substring(folder.length())).after(before + folder);
                boolean goesOn = directory || reply.endsWith("=") || (noSpace && !text.endsWith(" "));
                candidates.add(goesOn ? candidate.partial() : candidate);
            }
        }
        return candidates;
    }

    /** A wish for files is the endings that fit, or {@code -d} for directories; a slash; and the path so far. */
    private static List<Candidate> files(Request request, String wish) {
        String endings = wish.substring(0, wish.indexOf('/'));
        String path = unescaped(wish.substring(endings.length() + 1));
        String word = request.word();
        String typed = word.endsWith(path) ? path : word;
        Pattern fitting = Pattern.compile(
                endings.isEmpty() ? ".*" : ".*\\.(?:" + regex(endings) + ")",
                Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
        List<Candidate> files = request.files(
                typed, name -> !endings.equals("-d") && fitting.matcher(name).matches());
        return Offers.after(word.substring(0, word.length() - typed.length()), files);
    }

    /** An extended glob such as {@code @(tar|t?(g)z)} as a regular expression. */
    private static String regex(String glob) {
        StringBuilder regex = new StringBuilder();
        StringBuilder open = new StringBuilder();
        for (int i = 0; i < glob.length(); i++) {
            char c = glob.charAt(i);
            if (glob.startsWith("(", i + 1) && "@?*+!".indexOf(c) >= 0) {
                open.append(c);
                regex.append("(?:");
                i++;
            } else if (c == ')' && open.length() > 0) {
                char kind = open.charAt(open.length() - 1);
                open.setLength(open.length() - 1);
                regex.append(kind == '@' ? ")" : kind == '!' ? "|.*)" : ")" + kind);
            } else {
                regex.append(c == '*' ? ".*" : c == '?' ? "." : ".+^$(){}".indexOf(c) >= 0 ? "\\" + c : "" + c);
            }
        }
        return regex.toString();
    }

    /** A word cut where bash cuts it for completing: each run of equals signs and colons is a piece of its own. */
    private static List<String> pieces(String word) {
        List<String> pieces = new ArrayList<>();
        int start = 0;
        for (int i = 1; i < word.length(); i++) {
            if ((BREAKS.indexOf(word.charAt(i)) < 0) != (BREAKS.indexOf(word.charAt(i - 1)) < 0)) {
                pieces.add(word.substring(start, i));
                start = i;
            }
        }
        pieces.add(word.substring(start));
        return pieces;
    }

    /** Completion functions expect words as typed, and some of them evaluate a word. */
    private static String escaped(String word) {
        StringBuilder out = new StringBuilder();
        for (char c : word.toCharArray()) {
            out.append(SPECIAL.indexOf(c) >= 0 ? "\\" : "").append(c);
        }
        return out.toString();
    }

    private static String unescaped(String text) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            i += text.charAt(i) == '\\' && i + 1 < text.length() ? 1 : 0;
            out.append(text.charAt(i));
        }
        return out.toString();
    }

    private static @Nullable String library(Request request) {
        String folders = request.environment().getOrDefault("XDG_DATA_DIRS", "") + ":" + DATA_FOLDERS;
        for (String folder : HelpText.split(folders, ":")) {
            String file = folder + "/bash-completion/bash_completion";
            if (folder.startsWith("/") && Files.isRegularFile(OsPath.of(file))) {
                return file;
            }
        }
        return null;
    }

    private static String script() {
        try (InputStream in = BashCompletion.class.getResourceAsStream("ask.bash")) {
            return Utf8.decode(Objects.requireNonNull(in).readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
