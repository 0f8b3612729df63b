package dev.jysh.profiles;

import dev.jysh.text.Utf8;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The history files of other shells. */
public enum ForeignHistory {
    BASH,
    ZSH,
    FISH;

    /** zsh writes some bytes as this one followed by the byte with bit 5 flipped. */
    private static final byte ZSH_META = (byte) 0x83;

    /** One command, with its time since the epoch or 0. */
    public record Command(long startMillis, String text) {}

    /** Where the shell keeps its history unless told otherwise. */
    public String usualFile(Map<String, String> environment, String home) {
        return switch (this) {
            case BASH -> home + "/.bash_history";
            case ZSH -> environment.getOrDefault("ZDOTDIR", home) + "/.zsh_history";
            case FISH -> environment.getOrDefault("XDG_DATA_HOME", home + "/.local/share") + "/fish/fish_history";
        };
    }

    /** The commands in a file's content, oldest first. */
    public List<Command> parse(byte[] content) {
        String[] lines =
                Utf8.decode(this == ZSH ? withoutMeta(content) : content).split("\r?\n");
        List<Command> commands = switch (this) {
            case BASH -> bash(lines);
            case ZSH -> zsh(lines);
            case FISH -> fish(lines);
        };
        commands.removeIf(command -> command.text().isBlank() || command.text().startsWith(" "));
        return commands;
    }

    /** A line is a command; but where there are {@code #TIME} lines, a command runs from one to the next. */
    private static List<Command> bash(String[] lines) {
        Pattern stamp = Pattern.compile("#\\d{9,12}");
        int lastStamp = lines.length - 1;
        while (lastStamp >= 0 && !stamp.matcher(lines[lastStamp]).matches()) {
            lastStamp--;
        }
        List<Command> commands = new ArrayList<>();
        for (int i = 0; i < lines.length; i++) {
            if (!stamp.matcher(lines[i]).matches()) {
                commands.add(new Command(0, lines[i]));
                continue;
            }
            int end = i + 1;
            while (end < lastStamp && !stamp.matcher(lines[end]).matches()) {
                end++;
            }
            // Lines after the last time were more likely written with times turned off.
            end = i == lastStamp ? Math.min(i + 2, lines.length) : end;
            String text = String.join("\n", Arrays.asList(lines).subList(i + 1, end));
            commands.add(new Command(Long.parseLong(lines[i].substring(1)) * 1000, text));
            i = end - 1;
        }
        return commands;
    }

    /** {@code : TIME:SECONDS;COMMAND} or the bare command, with a backslash before each inner newline. */
    private static List<Command> zsh(String[] lines) {
        Pattern extended = Pattern.compile(": *(\\d{1,12}):\\d+;");
        List<Command> commands = new ArrayList<>();
        for (int i = 0; i < lines.length; i++) {
            Matcher stamp = extended.matcher(lines[i]);
            boolean timed = stamp.lookingAt();
            StringBuilder text = new StringBuilder(lines[i].substring(timed ? stamp.end() : 0));
            while (lines[i].endsWith("\\") && i + 1 < lines.length) {
                text.setCharAt(text.length() - 1, '\n');
                text.append(lines[++i]);
            }
            commands.add(new Command(timed ? Long.parseLong(stamp.group(1)) * 1000 : 0, text.toString()));
        }
        return commands;
    }

    /** {@code - cmd: COMMAND}, with newlines and backslashes escaped, and then {@code when: TIME}. */
    private static List<Command> fish(String[] lines) {
        Pattern when = Pattern.compile(" +when: (\\d{1,12})");
        Pattern escape = Pattern.compile("\\\\([\\\\n])");
        List<Command> commands = new ArrayList<>();
        for (int i = 0; i < lines.length; i++) {
            if (lines[i].startsWith("- cmd: ")) {
                Matcher time = when.matcher(i + 1 < lines.length ? lines[i + 1] : "");
                String text = escape.matcher(lines[i].substring("- cmd: ".length()))
                        .replaceAll(found -> found.group(1).equals("n") ? "\n" : "\\\\");
                commands.add(new Command(time.matches() ? Long.parseLong(time.group(1)) * 1000 : 0, text));
            }
        }
        return commands;
    }

    private static byte[] withoutMeta(byte[] content) {
        ByteArrayOutputStream out = new ByteArrayOutputStream(content.length);
        for (int i = 0; i < content.length; i++) {
            out.write(content[i] == ZSH_META && i + 1 < content.length ? content[++i] ^ 0x20 : content[i]);
        }
        return out.toByteArray();
    }
}
