package dev.jysh.profiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.jysh.text.OsPath;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Stored state under kills, other shells and failing disks, with real processes. */
class FaultTest {
    @TempDir
    Path root;

    @Test
    void eightWritersLoseNothingThoughHalfAreKilled() throws Exception {
        ExecutorService pool = Executors.newCachedThreadPool();
        Random random = new Random(3);
        List<Future<List<String>>> writers = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            Process process = start(Writer.command(root, "w" + i, 30, 100));
            int killAfter = i % 2 == 0 ? 1 + random.nextInt(20) : -1;
            long delay = random.nextInt(5_000_000);
            writers.add(pool.submit(() -> confirmed(process, killAfter, delay)));
        }
        List<String> confirmed = new ArrayList<>();
        for (Future<List<String>> writer : writers) {
            confirmed.addAll(writer.get());
        }
        pool.shutdown();
        assertThat(confirmed).hasSizeGreaterThan(120);
        assertHolds(confirmed);
        assertThat(OsPath.list(root.resolve("profile_sh"))).noneMatch(name -> name.contains("damaged"));
    }

    @Test
    void aWriteCutShortLeavesTheOldFiles() throws Exception {
        run(Writer.command(root, "before", 1, 10));
        List<String> limited = new ArrayList<>(List.of("sh", "-c", "ulimit -f 8; exec \"$@\"", "sh"));
        limited.addAll(Writer.command(root, "big", 1, 100_000));
        assertThat(run(limited))
                .filteredOn(line -> line.contains("File too large"))
                .hasSize(4);
        run(Writer.command(root, "after", 1, 10));
        assertHolds(List.of("before_0", "after_0"));
        assertThat(new Scratch(root).open().bookmarks().all()).hasSize(2);
    }

    @Test
    void aFullDiskIsReportedAndLosesNothing() throws Exception {
        assertThat(onOwnDisk("cat /dev/zero > \"$0/filler\" 2> /dev/null"))
                .filteredOn(line -> line.contains("No space left on device"))
                .hasSize(4);
        assertHolds(List.of("before_0"));
    }

    @Test
    void aReadOnlyFolderIsReportedAndLosesNothing() throws Exception {
        assertThat(onOwnDisk("mount -o remount,ro,bind \"$0\""))
                .filteredOn(line -> line.contains("Read-only file system"))
                .hasSize(4);
        assertHolds(List.of("before_0"));
    }

    /** Runs a writer on a small disk in a private mount namespace, after a fault, and copies the files back. */
    private List<String> onOwnDisk(String fault) throws Exception {
        Path disk = Files.createDirectory(root.resolve("disk"));
        String mount = "mount -t tmpfs -o size=256k none \"$0\"";
        assumeTrue(
                start(List.of("unshare", "-rm", "sh", "-c", mount, disk.toString()))
                                .waitFor()
                        == 0,
                "this system allows no private mounts");
        run(Writer.command(root, "before", 1, 10));
        String script = mount + "; cp -a \"$0/../profile_sh\" \"$0\"; " + fault
                + "; \"$@\"; rm -r \"$0/../profile_sh\"; cp -a \"$0/profile_sh\" \"$0/..\"";
        List<String> command = new ArrayList<>(List.of("unshare", "-rm", "sh", "-c", script, disk.toString()));
        command.addAll(Writer.command(disk, "big", 1, 100_000));
        return run(command);
    }

    private void assertHolds(List<String> names) {
        Scratch scratch = new Scratch(root);
        Profile profile = scratch.open();
        assertThat(Scratch.commands(profile.history().startingWith("")))
                .containsAll(names)
                .doesNotHaveDuplicates();
        assertThat(profile.bookmarks().all().keySet()).containsAll(names);
        assertThat(profile.environment().changes())
                .extracting(EnvironmentChange::name)
                .containsAll(names);
        assertThat(profile.store().items()).extracting(Store.Item::name).containsAll(names);
        assertThat(scratch.warnings).isEmpty();
    }

    private static List<String> confirmed(Process process, int killAfter, long delayNanos) throws Exception {
        List<String> lines = new ArrayList<>();
        try (BufferedReader reader = process.inputReader(StandardCharsets.UTF_8)) {
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                lines.add(line);
                if (lines.size() == killAfter) {
                    LockSupport.parkNanos(delayNanos);
                    process.toHandle().destroyForcibly();
                }
            }
        }
        process.waitFor();
        return lines;
    }

    private static List<String> run(List<String> command) throws Exception {
        return confirmed(start(command), -1, 0);
    }

    private static Process start(List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().keySet().retainAll(Set.of("PATH"));
        return builder.start();
    }
}
