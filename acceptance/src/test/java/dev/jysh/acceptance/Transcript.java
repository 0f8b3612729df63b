package dev.jysh.acceptance;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A test that reads like a terminal. A file holds any number of them, after a comment that is free text:
 *
 * <pre>
 * == a name               starts one; a name that ends in [bash] is checked against real bash too
 * &gt; echo hi               a line of the script; all of one shell's lines run as one file
 * hi                      a line of its standard output, in which {home} stands for the scratch home
 * | &gt; odd                 the same, for a line that would look like a mark, or is empty and last
 * % no newline            output with no newline after it
 * ! no such file          text that standard error holds; with no such line, it must be empty
 * ? 1                     the exit status, if not 0
 * -- new shell            what follows runs in another shell, with the same home
 * -- jysh -i              the same, started with these arguments and the script on standard input
 * </pre>
 *
 * <p>Each shell starts in the empty folder {@code {home}/work}, with {@code jysh} on its {@code PATH}.
 */
record Transcript(String name, List<Session> sessions) {
    /** One shell's run. With no arguments, it runs the script as a file. */
    record Session(List<String> arguments, String script, String output, List<String> errors, int status) {}

    boolean holdsInBash() {
        return name.endsWith("[bash]");
    }

    static List<Transcript> parse(String file, String text) {
        List<Transcript> transcripts = new ArrayList<>();
        String[] parts = text.split("(?m)^== ");
        for (int i = 1; i < parts.length; i++) {
            List<String> lines = List.of(parts[i].split("\n"));
            List<Session> sessions = new ArrayList<>();
            int start = 0;
            for (int end = 1; end <= lines.size(); end++) {
                if (end == lines.size() || lines.get(end).matches("-- (new shell|jysh .*)")) {
                    if (start > 0 || end > 1) {
                        sessions.add(session(start == 0 ? "" : lines.get(start), lines.subList(start + 1, end)));
                    }
                    start = end;
                }
            }
            if (sessions.isEmpty()) {
                throw new IllegalArgumentException(file + ": '" + lines.get(0) + "' runs nothing");
            }
            transcripts.add(new Transcript(file + ": " + lines.get(0), sessions));
        }
        return transcripts;
    }

    /** The {@code jysh} blocks of a Markdown page, in which only {@code >} is a mark. */
    static List<Transcript> inPage(String file, String text) {
        List<Transcript> transcripts = new ArrayList<>();
        Matcher block = Pattern.compile("(?ms)^( *)```jysh\n(.*?)^ *```$").matcher(text);
        while (block.find()) {
            StringBuilder script = new StringBuilder();
            StringBuilder output = new StringBuilder();
            for (String line : block.group(2).lines().toList()) {
                String bare =
                        line.substring(Math.min(line.length(), block.group(1).length()));
                (isInput(bare) ? script : output)
                        .append(isInput(bare) ? unmarked(bare) : bare)
                        .append('\n');
            }
            long number = text.substring(0, block.start()).lines().count() + 1;
            Session session = new Session(List.of(), script.toString(), output.toString(), List.of(), 0);
            transcripts.add(new Transcript(file + ":" + number, List.of(session)));
        }
        return transcripts;
    }

    private static Session session(String heading, List<String> lines) {
        StringBuilder script = new StringBuilder();
        StringBuilder output = new StringBuilder();
        List<String> errors = new ArrayList<>();
        int status = 0;
        for (String line : String.join("\n", lines).split("\n")) {
            if (isInput(line)) {
                script.append(unmarked(line)).append('\n');
            } else if (line.startsWith("! ")) {
                errors.add(unmarked(line));
            } else if (line.matches("\\? \\d+")) {
                status = Integer.parseInt(unmarked(line));
            } else if (line.startsWith("% ")) {
                output.append(unmarked(line));
            } else if (!line.isEmpty() || script.length() > 0) {
                output.append(line.equals("|") || line.startsWith("| ") ? unmarked(line) : line)
                        .append('\n');
            }
        }
        List<String> arguments = heading.startsWith("-- jysh ")
                ? List.of(heading.substring("-- jysh ".length()).split(" "))
                : List.of();
        return new Session(arguments, script.toString(), output.toString(), errors, status);
    }

    private static boolean isInput(String line) {
        return line.equals(">") || line.startsWith("> ");
    }

    private static String unmarked(String line) {
        return line.substring(Math.min(2, line.length()));
    }
}
