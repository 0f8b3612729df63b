package dev.jysh.completers;

import dev.jysh.shell.complete.Request;
import dev.jysh.text.OsPath;
import dev.jysh.text.Utf8;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** Finds a program's options in the source of its manual page, written with the man or the mdoc macros. */
final class ManPage {
    private static final String FOLDERS = "/usr/local/share/man:/usr/share/man";
    private static final int LARGEST_PAGE = 4 << 20;
    private static final int ENOUGH_HELP = 200;
    private static final List<String> PARAGRAPHS = List.of(".TP", ".TQ", ".PP", ".HP", ".IP", ".It");
    private static final List<String> BREAKS = List.of(".SH", ".SS", ".Sh", ".Ss", ".Pp", ".El", ".RE", ".sp", ".nf");
    private static final List<String> ALTERNATING_FONTS = List.of(".BI", ".BR", ".IB", ".IR", ".RB", ".RI");
    private static final Map<String, String> CHARACTERS =
            Map.of("\\(aq", "'", "\\*(Aq", "'", "\\(cq", "'", "\\(oq", "'", "\\(em", " - ", "\\(en", "-", "\\e", "");
    private static final Pattern INVISIBLE =
            Pattern.compile("\\\\(?:[f*]?\\(..|[fm*]?\\[[^]]*]|[f*].|s[-+]?\\d+|[&^|%:,/c]|\".*|X'[^']*')");
    private static final Pattern MDOC_WORD = Pattern.compile("[A-Z][a-z]");

    private ManPage() {}

    /** None if there is no such page. */
    static List<Option> options(Request request, String page) {
        for (String folder : HelpText.split(request.environment().getOrDefault("MANPATH", "") + ":" + FOLDERS, ":")) {
            for (String file : List.of("man1/@.1.gz", "man1/@.1", "man8/@.8.gz", "man8/@.8")) {
                Path path = OsPath.resolve(request.directory(), folder + "/" + file.replace("@", page));
                if (Files.isRegularFile(path)) {
                    return HelpText.options(table(read(path, file.endsWith(".gz")), page));
                }
            }
        }
        return List.of();
    }

    private static List<String> read(Path path, boolean zipped) {
        try (InputStream file = Files.newInputStream(path);
                InputStream in = zipped ? new GZIPInputStream(file) : file) {
            return HelpText.split(Utf8.decode(in.readNBytes(LARGEST_PAGE)), "\n");
        } catch (IOException e) {
            return List.of();
        }
    }

    /** Lays the paragraphs that are tagged with an option out as the rows of a help text. */
    static List<String> table(List<String> source, String program) {
        List<String> rows = new ArrayList<>();
        for (int i = 0; i + 1 < source.size(); i++) {
            String macro = macro(source.get(i));
            if (!PARAGRAPHS.contains(macro)) {
                continue;
            }
            boolean tagFollows = !macro.equals(".IP") && !macro.equals(".It");
            int at = tagFollows ? i + 1 : i;
            String line = source.get(at);
            String tag = line.contains("-") || line.contains(" Fl ") ? text(line, program) : "";
            // After a plain paragraph break, a line is a tag only if an indented block follows it.
            boolean tagged = !macro.equals(".PP")
                    || (at + 1 < source.size() && source.get(at + 1).startsWith(".RS"));
            if (tag.startsWith("-") && tagged) {
                rows.add(marked(tag) + "  " + body(source, at + 1, program));
            }
        }
        return rows;
    }

    /** A manual sets an option's value in italics, where a help text would put it in angle brackets. */
    private static String marked(String tag) {
        List<String> words = HelpText.split(tag, " ");
        words.replaceAll(word -> Character.isLetter(word.charAt(0)) && !tag.contains("<") ? "<" + word + ">" : word);
        return String.join(" ", words);
    }

    private static String body(List<String> source, int start, String program) {
        StringBuilder body = new StringBuilder();
        for (int i = start; i < source.size() && body.length() < ENOUGH_HELP; i++) {
            String macro = macro(source.get(i));
            boolean indents = i == start && source.get(i).equals(".IP");
            if (BREAKS.contains(macro) || (PARAGRAPHS.contains(macro) && !indents)) {
                break;
            }
            String text = text(source.get(i), program);
            body.append(text.isEmpty() || body.length() == 0 ? "" : " ").append(text);
        }
        return body.toString();
    }

    private static String macro(String line) {
        int space = line.indexOf(' ');
        return !line.startsWith(".") ? "" : space < 0 ? line : line.substring(0, space);
    }

    private static String text(String line, String program) {
        String macro = macro(line);
        if (macro.isEmpty()) {
            return line.startsWith("'") ? "" : plain(line);
        }
        List<String> arguments = arguments(line.substring(macro.length()));
        if (macro.equals(".IP")) {
            return arguments.isEmpty() ? "" : plain(arguments.get(0));
        } else if (macro.equals(".B") || macro.equals(".I") || ALTERNATING_FONTS.contains(macro)) {
            return plain(String.join(macro.length() == 2 ? " " : "", arguments));
        }
        return MDOC_WORD.matcher(macro.substring(1)).matches() ? plain(mdoc(line.substring(1), program)) : "";
    }

    private static String mdoc(String line, String program) {
        StringBuilder text = new StringBuilder();
        String macro = "";
        for (String word : HelpText.split(line, " \"")) {
            if (MDOC_WORD.matcher(word).matches()) {
                macro = word;
                text.append(word.equals("Nm") ? " " + program : "");
            } else if (word.length() == 1 && ".,;:)".contains(word)) {
                text.append(word);
            } else {
                text.append(macro.equals("Fl") ? " -" : " ").append(word);
            }
        }
        return text.toString();
    }

    private static List<String> arguments(String text) {
        List<String> arguments = new ArrayList<>();
        int at = 0;
        while (at < text.length()) {
            char end = text.charAt(at) == '"' ? '"' : ' ';
            int start = end == '"' ? at + 1 : at;
            at = start;
            while (at < text.length() && text.charAt(at) != end) {
                at += text.charAt(at) == '\\' && at + 1 < text.length() ? 2 : 1;
            }
            if (at > start) {
                arguments.add(text.substring(start, at));
            }
            at++;
        }
        return arguments;
    }

    private static String plain(String roff) {
        String text = roff;
        if (text.indexOf('\\') >= 0) {
            for (Map.Entry<String, String> character : CHARACTERS.entrySet()) {
                text = text.replace(character.getKey(), character.getValue());
            }
            text = INVISIBLE.matcher(text).replaceAll("").replace("\\~", " ").replace("\\", "");
        }
        return text.strip();
    }
}
