package dev.jysh.profiles;

import static dev.jysh.profiles.Scratch.commands;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jysh.text.Utf8;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HistoryTest {
    private Scratch scratch;
    private History history;

    @BeforeEach
    void open(@TempDir Path root) {
        scratch = new Scratch(root);
        history = scratch.open().history();
    }

    @Test
    void anotherShellSeesACommandBeforeItEndsAndItsResultAfter() {
        History other = scratch.open().history();
        assertThat(other.startingWith("").hasNext()).isFalse();
        HistoryEntry running = history.begin("make", "/src");
        assertThat(other.get(1).status()).isEqualTo(HistoryEntry.UNKNOWN);
        other.begin("ls", "/");
        history.finish(running, 2, 1500);
        assertThat(other.get(1))
                .isEqualTo(new HistoryEntry(running.id(), 1, running.startMillis(), "/src", "make", 2, 1500));
        assertThat(commands(history.startingWith(""))).containsExactly("ls", "make");
        assertThat(commands(history.own().iterator())).containsExactly("make");
    }

    @Test
    void aLineThatStartsWithASpaceIsNotKept() {
        assertThat(history.begin(" secret", "/")).isNull();
        assertThat(scratch.file("history")).doesNotExist();
    }

    @Test
    void aSuggestionPrefersThisDirectory() {
        history.begin("make test", "/a");
        history.begin("make all", "/ab");
        history.begin("make", "/a");
        assertThat(history.suggest("make", "/a")).isEqualTo("make test");
        assertThat(history.suggest("make", "/c")).isEqualTo("make all");
        assertThat(history.suggest("make all", "/ab")).isNull();
    }

    @Test
    void anyTextIsKeptAndFound() {
        Random random = new Random(1);
        for (int i = 1; i <= 300; i++) {
            String command = "x" + Scratch.anyText(random);
            String directory = "/" + Scratch.anyText(random);
            history.begin(command, directory);
            assertThat(history.startingWith(command).next().directory()).isEqualTo(directory);
            assertThat(history.containing(command.substring(1)).next().command())
                    .isEqualTo(command);
        }
    }

    @Test
    void aDeletedEntryLeavesTheFileAndEveryShell() throws Exception {
        History other = scratch.open().history();
        history.begin("one", "/");
        HistoryEntry secret = history.begin("login hunter2", "/");
        history.begin("three", "/");
        assertThat(commands(other.containing("hunter"))).hasSize(1);
        Thread.currentThread().interrupt();
        history.delete(List.of(secret));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(Files.readString(scratch.file("history"))).doesNotContain("hunter");
        for (History shell : List.of(history, other, scratch.open().history())) {
            assertThat(commands(shell.startingWith(""))).containsExactly("three", "one");
            assertThat(shell.get(3).command()).isEqualTo("three");
        }
    }

    @Test
    void damageCostsOnlyItsLine() throws IOException {
        List.of("one", "two", "three", "rm -r /tmp/x").forEach(command -> history.begin(command, "/"));
        String text = Files.readString(scratch.file("history"));
        Files.writeString(
                scratch.file("history"),
                text.substring(0, text.indexOf("tmp/x")).replace("two", "t\0o").replace("jysh", "????"));
        scratch.open().history().begin("five", "/");
        assertThat(commands(scratch.open().history().startingWith(""))).containsExactly("five", "three", "one");
    }

    @Test
    void aFileEditedUnderARunningShellIsReadAgain() throws IOException {
        List.of("one", "two").forEach(command -> history.begin(command, "/"));
        assertThat(commands(history.startingWith(""))).hasSize(2);
        Files.write(
                scratch.file("history"),
                Files.readAllLines(scratch.file("history")).subList(0, 2));
        history.begin("a longer third", "/");
        assertThat(commands(history.startingWith(""))).containsExactly("a longer third", "one");
    }

    @Test
    void whatCouldNotBeWrittenIsSearchedAndWrittenLater() throws IOException {
        Files.createDirectories(scratch.file("history"));
        history.finish(history.begin("one", "/"), 3, 4);
        history.begin("two", "/");
        assertThat(commands(history.startingWith(""))).containsExactly("two", "one");
        assertThat(scratch.warnings).singleElement().asString().contains("cannot write");
        Files.delete(scratch.file("history"));
        history.begin("three", "/");
        assertThat(commands(scratch.open().history().startingWith(""))).containsExactly("three", "two", "one");
        assertThat(history.get(1).status()).isEqualTo(3);
    }

    @Test
    void importsAreOlderThanWhatWasTypedAndNeverDouble() throws StateException {
        history.begin("echo typed", "/");
        List<ForeignHistory.Command> many = IntStream.range(0, 100_000)
                .mapToObj(i -> new ForeignHistory.Command(i, "echo " + i))
                .toList();
        assertThat(history.importAll(many)).isEqualTo(100_000);
        assertThat(history.importAll(many)).isZero();
        assertThat(commands(history.startingWith("echo"))).hasSize(100_001).startsWith("echo typed", "echo 99999");
    }

    @Test
    void otherShellsFormatsAreRead() {
        ForeignHistory.Command loop = new ForeignHistory.Command(1_700_000_000_000L, "for a\ndone");
        ForeignHistory.Command plain = new ForeignHistory.Command(0, "ls \\n");
        assertThat(ForeignHistory.BASH.parse(Utf8.encode("ls \\n\n\n#1700000000\nfor a\ndone\n#1700000001\npwd\nid\n")))
                .containsExactly(
                        plain,
                        loop,
                        new ForeignHistory.Command(1_700_000_001_000L, "pwd"),
                        new ForeignHistory.Command(0, "id"));
        assertThat(ForeignHistory.ZSH.parse(Utf8.encode("ls \\n\n: 1700000000:3;for a\\\ndone\n\uDCC5\uDC83\uDCBB\n")))
                .containsExactly(plain, loop, new ForeignHistory.Command(0, "\u015B"));
        assertThat(ForeignHistory.FISH.parse(
                        Utf8.encode("- cmd: ls \\\\n\n- cmd: for a\\ndone\n  when: 1700000000\n  paths:\n    - a\n")))
                .containsExactly(plain, loop);
    }
}
