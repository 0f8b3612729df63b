package dev.jysh.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jysh.text.Interruption;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a program starts with, through the C library's own actions and through the fallbacks for an older one. */
class SpawnTest {
    private static final Placement PLAIN = new Placement(Placement.SHELLS_GROUP, Placement.NO_TERMINAL, 0);

    static List<SpawnFeatures> libraries() {
        return List.of(SpawnFeatures.detect(), new SpawnFeatures(false, false, false));
    }

    private static int run(SpawnFeatures features, Launch launch, Placement placement) throws Exception {
        return new Child(new PosixSpawn(features).start(launch, placement), false).waitFor();
    }

    @ParameterizedTest
    @MethodSource("libraries")
    void argumentsEnvironmentDirectoryAndUmaskArriveExactly(SpawnFeatures features) throws Exception {
        String script = "printf '[%s]' \"$0\" \"$@\" \"$V\" \"$(pwd -P)\" $(umask)";
        String before = ThisProcess.directory();
        try (Descriptor output = Programs.holding("")) {
            List<String> words = List.of("sh", "-c", script, " a b ", "", "'\"", "\udcff\u00e9");
            EnvironmentBlock environment = EnvironmentBlock.of(Map.of("V", "\udc80\n="));
            run(features, new Launch("/bin/sh", words, environment, Map.of(1, output), "/proc", 0351), PLAIN);
            assertThat(Programs.text(output)).isEqualTo("[ a b ][]['\"][\udcff\u00e9][\udc80\n=][/proc][0351]");
        }
        assertThat(ThisProcess.directory()).isEqualTo(before);
        assertThat(Libc.umask(ThisProcess.umask())).isEqualTo(ThisProcess.umask());
    }

    @ParameterizedTest
    @MethodSource("libraries")
    void onlyTheListedDescriptorsAreOpen(SpawnFeatures features) throws Exception {
        try (Descriptor output = Programs.holding("");
                FileInputStream notCloseOnExec = new FileInputStream("/dev/null")) {
            String script = "for f in /proc/self/fd/*; do [ -e $f ] && echo ${f##*/}; done";
            run(features, Programs.sh(script, Map.of(1, output, 7, output, 63, output)), PLAIN);
            assertThat(Programs.text(output).split("\n")).containsExactlyInAnyOrder("1", "7", "63");
            assertThat(notCloseOnExec.read()).isEqualTo(-1);
        }
    }

    @ParameterizedTest
    @MethodSource("libraries")
    void descriptorsMayTradePlacesOrKeepThem(SpawnFeatures features) throws Exception {
        try (Descriptor a = Programs.holding("a");
                Descriptor b = Programs.holding("b");
                Descriptor output = Programs.holding("")) {
            String script = "cd /proc/self/fd; cat %d %d >>%d".formatted(a.number(), b.number(), output.number());
            Map<Integer, Descriptor> traded = Map.of(a.number(), b, b.number(), a, output.number(), output);
            run(features, Programs.sh(script, traded), PLAIN);
            assertThat(Programs.text(output)).isEqualTo("ba");
        }
    }

    @ParameterizedTest
    @MethodSource("libraries")
    void onlyTheChosenSignalsAreIgnoredAndNoneIsBlocked(SpawnFeatures features) throws Exception {
        Signals.shield(Signals.TTIN);
        Signals.ignore(Signals.USR1);
        long[] interruptBefore = SignalAction.current(Signals.INT);
        try (Descriptor output = Programs.holding("")) {
            List<String> words = List.of("grep", "-E", "^Sig(Blk|Ign)", "/proc/self/status");
            long asked = SignalAction.bit(Signals.INT);
            Launch launch = new Launch("/bin/grep", words, Programs.ENVIRONMENT, Map.of(1, output), "/", 022);
            run(features, launch, new Placement(Placement.NEW_GROUP, Placement.NO_TERMINAL, asked));
            long ignored = asked | Signals.table().ignoredByChildren();
            assertThat(ignored & SignalAction.bit(Signals.USR1)).isNotZero();
            assertThat(Programs.text(output)).isEqualTo("SigBlk:\t%016x\nSigIgn:\t%016x\n".formatted(0, ignored));
        } finally {
            Signals.untrap(Signals.USR1);
        }
        assertThat(SignalAction.current(Signals.INT)[0]).isEqualTo(interruptBefore[0]);
    }

    @Test
    void aFailureCarriesItsErrno(@TempDir Path folder) throws IOException {
        Path text = Files.writeString(folder.resolve("text"), "echo no interpreter line\n");
        assertThat(errno(folder.resolve("missing").toString(), "x")).isEqualTo(SystemFailure.ENOENT);
        assertThat(errno(text.toString(), "x")).isEqualTo(SystemFailure.EACCES);
        assertThat(text.toFile().setExecutable(true)).isTrue();
        assertThat(errno(text.toString(), "x")).isEqualTo(SystemFailure.ENOEXEC);
        assertThat(errno("/bin/true", "x".repeat(200_000))).isEqualTo(SystemFailure.E2BIG);
        assertThat(errno("/bin/true", "a\0b")).isEqualTo(SystemFailure.EINVAL);
        assertThat(errno("/bin/true\0b", "x")).isEqualTo(SystemFailure.EINVAL);
    }

    private static int errno(String program, String argument) {
        try {
            Programs.run(
                    new JobTable(),
                    new Launch(program, List.of("p", argument), Programs.ENVIRONMENT, Map.of(), "/", 022));
            return 0;
        } catch (SystemFailure failure) {
            return failure.errno();
        }
    }

    @Test
    void aLimitThatWouldHarmTheShellReachesOnlyPrograms() throws IOException {
        JobTable table = new JobTable();
        Limits.Limit before = table.limits().get(Resource.NOFILE);
        table.limits().set(Resource.NOFILE, new Limits.Limit(20, 30));
        JobTable subshell = table.forSubshell();
        subshell.limits().set(Resource.NOFILE, new Limits.Limit(15, 30));
        assertThat(Programs.output(table, "ulimit -Sn; ulimit -Hn")).isEqualTo("20\n30\n");
        assertThat(Programs.output(subshell, "ulimit -Sn")).isEqualTo("15\n");
        assertThat(new JobTable().limits().get(Resource.NOFILE)).isEqualTo(before);
    }

    @Test
    void aFailedExecLeavesTheProcessAsItWas() throws IOException {
        Path third = Files.readSymbolicLink(Path.of("/proc/self/fd/3"));
        try (Descriptor file = Programs.holding("")) {
            Launch missing = new Launch(
                    "/no/such/file",
                    List.of("x"),
                    Programs.ENVIRONMENT,
                    Map.of(3, file, 900, file),
                    ThisProcess.directory(),
                    077);
            assertThatThrownBy(() -> new JobTable().exec(missing))
                    .hasMessage(new SystemFailure(SystemFailure.ENOENT).getMessage());
        }
        assertThat(Files.readSymbolicLink(Path.of("/proc/self/fd/3"))).isEqualTo(third);
        assertThat(Descriptor.inherited(900).isOpen()).isFalse();
        assertThat(Libc.fcntl(1, Libc.F_GETFD, 0)).isZero();
    }

    @Test
    void aProbeGivesOutputAndItsDeadlineEndsTheWholeGroup() throws Exception {
        Probe.Result quick = probe("echo out; echo err >&2; cat; exit 3", Duration.ofMinutes(5));
        assertThat(List.of(quick.text(), quick.status(), quick.timedOut())).containsExactly("out\n", 3, false);
        Probe.Result slow = probe("sleep 1000 & echo $!; wait", Duration.ofSeconds(2));
        assertThat(slow.timedOut()).isTrue();
        long grandchild = Long.parseLong(slow.text().strip());
        Programs.eventually(() ->
                ProcessHandle.of(grandchild).flatMap(p -> p.info().command()).isEmpty());
    }

    @Test
    void anInterruptEndsAProbe() {
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> probe("sleep 1000", Duration.ofMinutes(20))).isInstanceOf(Interruption.class);
        assertThat(Thread.interrupted()).isFalse();
    }

    private static Probe.Result probe(String script, Duration deadline) throws IOException {
        return Probe.run("/bin/sh", List.of("sh", "-c", script), Programs.ENVIRONMENT, "/", deadline);
    }
}
