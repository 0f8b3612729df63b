package dev.jysh.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.jysh.shell.syntax.Quoting;
import dev.jysh.text.OsPath;
import dev.jysh.text.Utf8;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What whole shells keep when they are killed, race each other, or meet bad disks and bad files. */
class StoredStateTest {
    private static final List<String> TYPED = List.of("jysh", "-i");
    private static final List<String> FILES = List.of("bookmarks", "directories", "environment", "history", "store");
    private static final String READ_ALL = "%hist -a -n\n%bookmark\n%env -p\n%store\n";

    private ScratchHome home;
    private Path state;

    @BeforeEach
    void makeHome(@TempDir Path scratch) throws IOException {
        home = new ScratchHome(scratch);
        state = home.path().resolve(".local/state/jysh/profile_sh");
    }

    @Test
    void eightShellsLoseNothingThoughHalfAreKilled() throws Exception {
        ExecutorService pool = Executors.newCachedThreadPool();
        Random random = new Random(9);
        List<Future<List<String>>> shells = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            String prefix = "s" + i + "_";
            int killAfter = i % 2 == 0 ? 1 + random.nextInt(10) : -1;
            long delay = random.nextInt(8_000_000);
            shells.add(pool.submit(() -> writeUntilKilled(prefix, killAfter, delay)));
        }
        List<String> confirmed = new ArrayList<>();
        for (Future<List<String>> shell : shells) {
            confirmed.addAll(shell.get());
        }
        pool.shutdown();

        assertThat(confirmed).hasSizeGreaterThan(4 * 15);
        assertHolds(confirmed);
        assertThat(OsPath.list(state)).noneMatch(name -> name.contains("damaged"));
    }

    @Test
    void aFullDiskIsReportedAndTheShellGoesOn() throws Exception {
        assertSurvives("cat /dev/zero > \"$0/filler\" 2> /dev/null", "No space left on device");
    }

    @Test
    void aReadOnlyFolderIsReportedAndTheShellGoesOn() throws Exception {
        assertSurvives("mount -o remount,ro,bind \"$0\"", "Read-only file system");
    }

    @Test
    void aGarbledFileIsKeptAsideAndItsSoundLinesCarryOn() throws Exception {
        home.run(TYPED, writes("before") + "cd /\n");
        Map<String, byte[]> garbled = new HashMap<>();
        for (String name : FILES) {
            Files.write(
                    state.resolve(name), new byte[] {'\n', 0, (byte) 0xff, '\n', 'c', 'u'}, StandardOpenOption.APPEND);
            garbled.put(name, Files.readAllBytes(state.resolve(name)));
        }

        ScratchHome.Result result = home.run(TYPED, writes("after") + "cd /\n");

        assertThat(result.output()).contains("done after");
        garbled.remove("history");
        garbled.forEach((name, bytes) -> {
            assertThat(result.errors()).containsOnlyOnce(name + " was damaged");
            assertThat(state.resolve(name + ".damaged-1")).hasBinaryContent(bytes);
        });
        assertHolds(List.of("before", "after"));
    }

    @Test
    void aFileFromANewerVersionIsLeftAlone() throws Exception {
        Files.createDirectories(state);
        for (String name : FILES) {
            Files.writeString(state.resolve(name), "jysh " + name + " 2\nwho knows\n");
        }

        ScratchHome.Result result = home.run(TYPED, writes("mine") + "cd /; echo $? $mine; %store -z; %bookmark -r\n");

        assertThat(result.output()).doesNotContain("done mine").endsWith("0 1\n");
        for (String name : FILES) {
            assertThat(result.errors()).contains(name + " is from a newer jysh");
            assertThat(state.resolve(name)).hasContent("jysh " + name + " 2\nwho knows\n");
        }
    }

    @Test
    void theFilesOfTheFirstReleaseOpen() throws Exception {
        Path fixtures = ScratchHome.PROJECT.resolve("profiles/src/test/fixtures/version-1/profile_sh");
        Files.createDirectories(state);
        for (String name : FILES) {
            Files.copy(fixtures.resolve(name), state.resolve(name));
        }

        ScratchHome.Result result = home.run(TYPED, """
                print(scalars, nested)
                print(lines.l, lines.status, whole.l, double(4), table['half'](4), again.value)
                printf '[%s]' $words; greet you; ll; tool hi
                %hist -n --failed; %bookmark | head -1; %dhist 0 1; printenv CFLAGS
                """);

        assertThat(result.errors()).isEmpty();
        assertThat(result.output()).isEqualTo("""
                [None, True, -0.0, inf, 1180591620717411303424, 'a\\tb\\n', PosixPath('/a b')] \
                {(1, 'k'): [{2}, frozenset({3})], 1.5: range(1, 9, 3)}
                ['a b', 'caf\\udce9'] 3 ['x', 'y'] 8 2.0 echo again

                [a b][caf\uDCE9]hello you
                long
                hi
                make test
                app -> /src/app
                0: /src/app
                 -g
                """);
        assertThat(home.run(List.of("jysh", "-c", "%runlog " + Quoting.always(fixtures + "/../session.log")), ""))
                .isEqualTo(new ScratchHome.Result("a is 1\n", "", 0));
    }

    @Test
    void anyValueComesBackAsItWas() throws Exception {
        Random random = new Random(5);
        StringBuilder values = new StringBuilder("values = [\n");
        for (int i = 0; i < 400; i++) {
            values.append(literal(random, 4, false)).append(",\n");
        }
        values.append("]\n");

        assertThat(home.script("jysh", values + "%store values\n")).isEqualTo(new ScratchHome.Result("", "", 0));
        // Sets that are equal may list their items in another order, so their reprs are compared as bags of characters.
        ScratchHome.Result result = home.script("jysh", values + """
                typed = values
                %store -r
                print(len(values), values is typed)
                print([a for a, b in zip(typed, values) if a != b or sorted(repr(a)) != sorted(repr(b))])
                """);

        assertThat(result).isEqualTo(new ScratchHome.Result("400 False\n[]\n", "", 0));
    }

    /** One input that changes every kind of stored state, and says so if all of that worked. */
    private static String writes(String name) {
        return "N = 1; %env N=1 && %bookmark N / && %store N && echo done N\n".replace("N", name);
    }

    private List<String> writeUntilKilled(String prefix, int killAfter, long delayNanos) throws Exception {
        Process shell = home.prepare(TYPED).redirectErrorStream(true).start();
        try (OutputStream input = shell.getOutputStream()) {
            for (int i = 0; i < 15; i++) {
                input.write(Utf8.encode(writes(prefix + i)));
            }
        }
        List<String> confirmed = new ArrayList<>();
        try (BufferedReader output = shell.inputReader(StandardCharsets.UTF_8)) {
            for (String line = output.readLine(); line != null; line = output.readLine()) {
                if (line.startsWith("done ") && confirmed.add(line.substring(5)) && confirmed.size() == killAfter) {
                    LockSupport.parkNanos(delayNanos);
                    shell.toHandle().destroyForcibly();
                }
            }
        }
        shell.waitFor();
        return confirmed;
    }

    /** Runs a shell whose state is on a small disk in a private mount namespace, and copies the files back. */
    private void assertSurvives(String fault, String reason) throws Exception {
        home.run(TYPED, writes("before"));
        String mount =
                "cp -a \"$0\" kept && mount -t tmpfs -o size=256k none \"$0\" && cp -a kept/. \"$0\" || exit 99; ";
        String script = mount + fault + "; jysh -i; rm -rf kept \"$0/filler\" 2> /dev/null; cp -a \"$0\" kept";
        String input = "big = '" + "x".repeat(9000) + "'\n"
                + "%env BIG=$big; echo status $?\n%bookmark b /; echo status $?\n%store big; echo status $?\n"
                + "cd /; echo $PWD ${#BIG}; %hist -g 'big = ' | wc -l\n";

        ScratchHome.Result result = home.run(List.of("unshare", "-rm", "sh", "-c", script, state.toString()), input);

        assumeTrue(
                result.status() != 99 && !result.errors().startsWith("unshare"),
                "this system allows no private mounts");
        assertThat(result.output()).isEqualTo("status 1\n".repeat(3) + "/ 9000\n1\n");
        assertThat(result.errors()).contains(reason, "history is kept in memory", "BIG is changed for this shell only");
        home.run(List.of("sh", "-c", "rm -r \"$0\" && mv kept \"$0\"", state.toString()), "");
        assertHolds(List.of("before"));
    }

    private void assertHolds(List<String> names) throws Exception {
        ScratchHome.Result result = home.script("jysh", READ_ALL);
        assertThat(result.errors()).isEmpty();
        List<String> lines = result.output().replaceAll(" +->", " ->").lines().toList();
        for (String name : names) {
            assertThat(lines).containsOnlyOnce(writes(name).strip(), name + " -> /", name + "=1", name + " -> 1");
        }
    }

    private static String literal(Random random, int depth, boolean hashable) {
        int kind = random.nextInt(depth == 0 ? 4 : hashable ? 6 : 9);
        return switch (kind) {
            case 0 ->
                List.of("None", "True", "False", "range(3)", "float('-inf')").get(random.nextInt(5));
            case 1 -> (random.nextBoolean() ? "-" : "") + new BigInteger(random.nextInt(130), random);
            case 2 -> Double.toString(Math.scalb(random.nextGaussian(), random.nextInt(2090) - 1075));
            case 3 -> text(random);
            case 4 -> "(" + items(random, () -> literal(random, depth - 1, hashable)) + ")";
            case 5 -> "frozenset([" + items(random, () -> literal(random, depth - 1, true)) + "])";
            case 6 -> "set([" + items(random, () -> literal(random, depth - 1, true)) + "])";
            case 7 -> "[" + items(random, () -> literal(random, depth - 1, false)) + "]";
            default ->
                "{" + items(random, () -> literal(random, depth - 1, true) + ": " + literal(random, depth - 1, false))
                        + "}";
        };
    }

    private static String items(Random random, Supplier<String> item) {
        return Stream.generate(item)
                .limit(random.nextInt(4))
                .map(text -> text + ", ")
                .collect(Collectors.joining());
    }

    private static String text(Random random) {
        int[] starts = {0, 0, 0x80, 0x2000, 0xdc80, 0x1f600};
        return random.ints(random.nextInt(12), 0, 0x80)
                .mapToObj(offset -> "\\U%08x".formatted(starts[random.nextInt(starts.length)] + offset))
                .collect(Collectors.joining("", "'", "'"));
    }
}
