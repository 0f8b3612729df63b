package dev.jysh.completers;

import dev.jysh.shell.complete.Candidate;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A makefile read as text. Asking make would run its {@code $(shell …)} calls, even with {@code -n}, so plain
 * variables are expanded here and targets that come from functions are left out.
 */
final class Makefile {
    private static final int DEEPEST_VARIABLE = 8;
    private static final int LONGEST_EXPANSION = 1 << 16;
    private static final String UNKNOWN = "\0";
    private static final List<String> INCLUDES = List.of("include", "-include", "sinclude");
    private static final List<String> DIRECTIVES = List.of("ifeq", "ifneq", "ifdef", "ifndef", "else", "vpath");

    private final String directory;
    private final Map<String, String> targets = new LinkedHashMap<>();
    private final Map<String, String> variables = new LinkedHashMap<>();
    private final Set<Path> seen = new HashSet<>();

    Makefile(String directory, String name) {
        this.directory = directory;
        include(name);
    }

    /** Each described by its {@code ##} remark, or the comment just above it. */
    List<Candidate> targets() {
        List<Candidate> candidates = new ArrayList<>();
        targets.forEach(
                (name, remark) -> candidates.add(Candidate.of(name, remark).in("targets")));
        return candidates;
    }

    List<Candidate> variables() {
        List<Candidate> candidates = new ArrayList<>();
        variables.forEach((name, value) ->
                candidates.add(Candidate.of(name + "=", value).partial().in("variables")));
        return candidates;
    }

    private void include(String pattern) {
        for (Path file : TextFile.matching(directory, pattern)) {
            if (seen.add(WorkingCopy.real(file))) {
                read(TextFile.lines(String.join("\n", TextFile.lines(file)).replace("\\\n", " ")));
            }
        }
    }

    private void read(List<String> lines) {
        boolean defining = false;
        String above = "";
        for (String line : lines) {
            int hash = line.indexOf('#');
            String code = (hash < 0 ? line : line.substring(0, hash)).strip();
            String comment =
                    hash < 0 ? "" : line.substring(hash).replaceFirst("^#+", "").strip();
            List<String> words = HelpText.split(code, " \t");
            if (defining || words.subList(0, Math.min(2, words.size())).contains("define")) {
                defining = !code.equals("endef");
            } else if (!line.startsWith("\t") && !words.isEmpty() && !DIRECTIVES.contains(words.get(0))) {
                statement(code, words.get(0), line.startsWith("##", hash) ? comment : above);
            }
            above = line.startsWith("#") ? comment : line.startsWith(".PHONY") ? above : "";
        }
    }

    private void statement(String code, String first, String remark) {
        int at = separator(code);
        if (at < 0) {
            if (INCLUDES.contains(first)) {
                known(code.substring(first.length())).forEach(this::include);
            }
        } else if (code.charAt(at) == '=' || code.startsWith(":=", at) || code.startsWith("::=", at)) {
            assign(
                    code.substring(0, at),
                    code.substring(code.indexOf('=', at) + 1).strip());
        } else {
            boolean phony = code.startsWith(".PHONY");
            for (String name : known(phony ? code.substring(at + 1) : code.substring(0, at))) {
                if (!name.contains("%") && !name.contains("*") && !name.startsWith(".") && !name.equals("&")) {
                    targets.merge(name, phony ? "" : remark, (old, later) -> old.isEmpty() ? later : old);
                }
            }
        }
    }

    private void assign(String left, String value) {
        List<String> words = HelpText.split(left, " \t+?!");
        if (!words.isEmpty() && !left.contains("$")) {
            String name = words.get(words.size() - 1);
            if (left.endsWith("+")) {
                variables.merge(name, value, (old, more) -> old + " " + more);
            } else if (!left.endsWith("?") || !variables.containsKey(name)) {
                variables.put(name, left.endsWith("!") ? "$(shell " + value + ")" : value);
            }
        }
    }

    /** The first colon or equals sign outside parentheses and braces; -1 if there is none. */
    private static int separator(String code) {
        for (int i = 0; i < code.length(); i++) {
            if (code.charAt(i) == '$') {
                i = referenceEnd(code, i) - 1;
            } else if (code.charAt(i) == ':' || code.charAt(i) == '=') {
                return i;
            }
        }
        return -1;
    }

    private static int referenceEnd(String text, int dollar) {
        int depth = 0;
        for (int i = dollar + 1; i < text.length(); i++) {
            char c = text.charAt(i);
            depth += c == '(' || c == '{' ? 1 : c == ')' || c == '}' ? -1 : 0;
            if (depth <= 0) {
                return i + 1;
            }
        }
        return text.length();
    }

    private List<String> known(String text) {
        StringBuilder expanded = new StringBuilder();
        expand(text, 0, expanded);
        List<String> words = HelpText.split(expanded.toString(), " \t");
        words.removeIf(word -> word.contains(UNKNOWN));
        return words;
    }

    private void expand(String text, int depth, StringBuilder out) {
        for (int i = 0; i < text.length() && out.length() < LONGEST_EXPANSION; i++) {
            if (text.charAt(i) != '$') {
                out.append(text.charAt(i));
                continue;
            }
            int end = referenceEnd(text, i);
            String value = end - i > 3 ? variables.get(text.substring(i + 2, end - 1)) : null;
            if (value == null || depth == DEEPEST_VARIABLE) {
                out.append(UNKNOWN);
            } else {
                expand(value, depth + 1, out);
            }
            i = end - 1;
        }
    }
}
