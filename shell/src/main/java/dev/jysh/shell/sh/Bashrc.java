package dev.jysh.shell.sh;

import dev.jysh.shell.state.Directories;
import dev.jysh.shell.syntax.Quoting;
import dev.jysh.text.Utf8;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A start-up file of bash's, which by custom returns at once unless the shell is interactive. The bridge's bash never
 * is, and {@code bash -i} would take over the terminal and the history file, so the file's own tests are answered.
 */
final class Bashrc {
    private static final Pattern FLAGS = Pattern.compile("\\$-|\\$\\{-}");
    private static final Pattern LOOKS_FOR_I = Pattern.compile("\\bcase\\b|\\*\"?i\"?\\*|=~\\s*[\"']?(\\.\\*)?i\\b");
    private static final Pattern PROMPT = Pattern.compile("(-[nz]\\s+\"?|\\[\\s+\")\\$(?:PS1\\b|\\{PS1:?-?})");

    private Bashrc() {}

    /**
     * The sh that sources the file as an interactive bash would.
     *
     * @param words the operands of {@code source}
     * @return null if the file can be sourced as it is
     */
    static @Nullable String sourcing(List<String> words, Directories directories) {
        String name = words.get(0);
        String text;
        try {
            Path file = directories.resolve(name);
            if (!Files.isRegularFile(file)) {
                return null;
            }
            text = Utf8.decode(Files.readAllBytes(file));
        } catch (IOException leftToBash) {
            return null;
        }
        String answered = answered(text);
        if (answered.equals(text)) {
            return null;
        }
        // Such a file often finds its neighbours through its own name, which would be that of the pipe.
        return "__jysh_source=" + Quoting.always(name) + "; \\builtin source <(\\builtin printf %s "
                + Quoting.always(answered.replace("BASH_SOURCE", "__jysh_source")) + ") "
                + Quoting.line(words.subList(1, words.size()));
    }

    private static String answered(String text) {
        StringJoiner lines = new StringJoiner("\n");
        for (String line : text.split("\n", -1)) {
            String flagged =
                    LOOKS_FOR_I.matcher(line).find() ? FLAGS.matcher(line).replaceAll("\\${-}i") : line;
            lines.add(PROMPT.matcher(flagged).replaceAll("$1\\${PS1:->}"));
        }
        return lines.toString();
    }
}
