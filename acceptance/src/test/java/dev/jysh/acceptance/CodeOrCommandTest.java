package dev.jysh.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jysh.shell.reading.Explanation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checks how each line of {@code tables/code-or-command.txt} is read. */
class CodeOrCommandTest {
    private static final String DEFINITIONS = """
            x = 3; name = 'a b'; lines = $(seq 3); ls = 3; d = {'k': 1}; import os; word=text; export EDITOR=vi
            def show(*a): pass
            alias ll='ls -l'
            nvm() { :; }
            """;

    @Test
    void everyLineIsReadAsTheTableSays(@TempDir Path scratch) throws IOException {
        ScratchHome home = new ScratchHome(scratch);
        for (String name : "python3.11 g++ 7z make hg zip sum pass x86_64-linux-gnu-gcc print ed reset vi".split(" ")) {
            home.program(name, "touch ran");
        }
        List<String> expected = new ArrayList<>(Files.readAllLines(Path.of("src/test/tables/code-or-command.txt")));
        expected.removeIf(row -> row.startsWith("#"));
        List<String> wrong = new ArrayList<>();
        ScratchHome.Result result = InProcess.run(home, shell -> {
            shell.run(DEFINITIONS);
            for (String row : expected) {
                String[] cells = row.split(" ", 2);
                String said = Explanation.of(cells[1], shell.runner()).get(0);
                if (!said.startsWith(cells[0] + ":")) {
                    wrong.add(row + "   but: " + said);
                }
            }
        });
        assertThat(expected).hasSizeGreaterThan(150);
        assertThat(String.join("\n", wrong)).isEmpty();
        assertThat(result.errors()).isEmpty();
        assertThat(home.path().resolve("work")).isEmptyDirectory();
    }
}
