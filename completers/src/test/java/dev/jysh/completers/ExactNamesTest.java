package dev.jysh.completers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jysh.shell.complete.Completions;
import dev.jysh.text.OsPath;
import dev.jysh.text.Printable;
import dev.jysh.text.Utf8;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Whatever a file is called, and however its start was typed, the completed word is that file and nothing else. */
class ExactNamesTest extends AtThePrompt {
    private static final List<String> PIECES = List.of(
            "a",
            "B",
            "1",
            " ",
            "\t",
            "\n",
            "\r",
            "'",
            "\"",
            "\\",
            "$",
            "$HOME",
            "$(x)",
            "`",
            "!",
            "!!",
            "!$",
            "*",
            "?",
            "[",
            "]",
            "{",
            "}",
            ",",
            "..",
            "~",
            "#",
            "&",
            "|",
            ";",
            "<",
            ">",
            "(",
            ")",
            "=",
            ":",
            "@",
            "%",
            "^",
            "-",
            ".",
            "é",
            "日本",
            "😀",
            "\u00a0",
            "\u201c",
            "\u202e",
            "\u001b[m",
            "\u007f",
            "\udcff",
            "\udc80");

    private final Random random = new Random(20_260_101);

    @Test
    void aCompletedNameParsesBackToThatFile() throws IOException {
        for (int round = 0; round < 250; round++) {
            Path folder = Files.createDirectory(work.resolve("round" + round));
            String directory = name();
            String file = name();
            Files.createFile(
                    Files.createDirectory(folder.resolve(OsPath.of(directory))).resolve(OsPath.of(file)));
            run("cd ~/work/round" + round);
            String line = "x = !printf '%s\\0' " + typed(directory);
            // Once for the directory, and once for the file in it.
            line = tab(tab(line));
            assertThat(Printable.escape(line))
                    .as("nothing unprintable is put in the line")
                    .isEqualTo(line);
            run(line + "> ../out");
            String path = (directory.startsWith("-") ? "./" : "") + directory + "/" + file;
            assertThat(Files.readAllBytes(work.resolve("out"))).as(line).isEqualTo(Utf8.encode(path + "\0"));
        }
    }

    @Test
    void whatSeveralNamesShareCanBeCompletedFurther() throws IOException {
        for (int round = 0; round < 100; round++) {
            Path folder = Files.createDirectory(work.resolve("round" + round));
            String shared = "f" + name();
            Files.createFile(folder.resolve(OsPath.of(shared + "1st")));
            Files.createFile(folder.resolve(OsPath.of(shared + "2nd")));
            run("cd ~/work/round" + round);
            String line = tab(tab("printf '%s\\0' " + typed(shared)) + "2");
            run(line + "> ../out");
            assertThat(Files.readAllBytes(work.resolve("out"))).as(line).isEqualTo(Utf8.encode(shared + "2nd\0"));
        }
    }

    @Test
    void theReplacedRangeAlwaysHoldsTheCursor() {
        for (int round = 0; round < 500; round++) {
            String line = name() + name() + name();
            int cursor = line.offsetByCodePoints(0, random.nextInt(line.codePointCount(0, line.length()) + 1));
            Completions found = complete(line, cursor);
            assertThat(found.start()).as(line).isBetween(0, cursor);
            assertThat(found.end()).as(line).isBetween(cursor, line.length());
        }
    }

    private String name() {
        StringBuilder name = new StringBuilder();
        for (int pieces = 1 + random.nextInt(5); pieces > 0; pieces--) {
            name.append(PIECES.get(random.nextInt(PIECES.size())));
        }
        return name.toString().replace(".", "").isEmpty() ? "dots" : name.toString();
    }

    /** Some of a name's start, in one of the ways to quote it, with the quote left open. */
    private String typed(String name) {
        int end = 0;
        while (end < name.length() && name.charAt(end) >= ' ' && name.charAt(end) <= '~' && random.nextInt(4) > 0) {
            end++;
        }
        String start = name.startsWith("-") || name.startsWith("..") ? "" : name.substring(0, end);
        return switch (random.nextInt(4)) {
            case 0 -> "'" + start.replace("'", "'\\''");
            case 1 -> "\"" + start.replaceAll("[\\\\\"$`]", "\\\\$0");
            case 2 -> "$'" + start.replaceAll("[\\\\']", "\\\\$0");
            default -> start.replaceAll("[^\\w]", "\\\\$0");
        };
    }
}
