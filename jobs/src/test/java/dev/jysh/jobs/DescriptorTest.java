package dev.jysh.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jysh.text.Interruption;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class DescriptorTest {
    @TempDir
    Path folder;

    @Test
    void aPipeCarriesMoreThanItHolds() throws Exception {
        byte[] bytes = new byte[1_000_003];
        new Random(1).nextBytes(bytes);
        Descriptor.Pipe pipe = Descriptor.pipe();
        FutureTask<byte[]> read = new FutureTask<>(() -> pipe.reader().input().readAllBytes());
        new Thread(read).start();
        try (OutputStream output = pipe.writer().output()) {
            output.write(bytes);
        }
        assertThat(read.get()).isEqualTo(bytes);
        pipe.reader().close();
    }

    @Test
    void aWriteWithNoReaderIsABrokenPipe() throws IOException {
        Descriptor.Pipe pipe = Descriptor.pipe();
        pipe.reader().close();
        try (OutputStream output = pipe.writer().output()) {
            assertThatThrownBy(() -> output.write(1)).matches(e -> e instanceof SystemFailure f && f.isBrokenPipe());
        }
    }

    @Test
    void anInterruptWakesEveryBlockingCall() throws Exception {
        String fifo = folder.resolve("fifo").toString();
        Programs.output(new JobTable(), "mkfifo '" + fifo + "'");
        Descriptor.Pipe empty = Descriptor.pipe();
        Descriptor.Pipe full = Descriptor.pipe();
        List<Callable<?>> calls = List.of(
                () -> empty.reader().input().read(),
                () -> empty.reader().awaitInput(-1),
                () -> Descriptor.open(fifo, Descriptor.Mode.READ, 022),
                () -> {
                    full.writer().output().write(new byte[1 << 20]);
                    return 0;
                });
        // The interrupt lands at a different moment each round: before the call, on the way in, or inside.
        for (int round = 0; round < 400; round++) {
            FutureTask<?> task = new FutureTask<>(calls.get(round % calls.size()));
            Thread thread = new Thread(task);
            thread.start();
            LockSupport.parkNanos(round * 2_000L);
            thread.interrupt();
            assertThatThrownBy(task::get).hasCauseInstanceOf(Interruption.class);
        }
        List.of(empty.reader(), empty.writer(), full.reader(), full.writer()).forEach(Descriptor::close);
    }

    @Test
    void aReadWaitsThoughTheFileWasMadeNonBlocking() throws Exception {
        Descriptor.Pipe pipe = Descriptor.pipe();
        try (Descriptor reader = pipe.reader();
                Descriptor writer = pipe.writer();
                Job job = new JobTable().begin("writer", Job.Mode.FOREGROUND)) {
            Libc.fcntl(reader.number(), Libc.F_SETFL, Libc.O_NONBLOCK);
            assertThat(reader.awaitInput(1)).isFalse();
            job.launch(Programs.sh("sleep 0.1; printf x", Map.of(1, writer)));
            assertThat(reader.input().read()).isEqualTo('x');
        }
    }

    @Test
    void aNewFileGetsTheGivenMaskWhateverTheProcessHas() throws IOException {
        assertThat(created("open", 0)).isEqualTo("rw-rw-rw-");
        assertThat(created("private", 077)).isEqualTo("rw-------");
        assertThat(created("private", 0)).isEqualTo("rw-------");
        assertThatThrownBy(() -> Descriptor.open(folder + "/open", Descriptor.Mode.CREATE_NEW, 0))
                .matches(e -> e instanceof SystemFailure f && f.errno() == SystemFailure.EEXIST);
    }

    private String created(String name, int umask) throws IOException {
        Descriptor.open(folder + "/" + name, Descriptor.Mode.APPEND, umask).close();
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve(name)));
    }

    @Test
    void aForeignDescriptorKeepsItsPositionEvenWhenReopened() throws IOException {
        try (Descriptor file = Programs.holding("abc")) {
            assertThat(file.seekBy(1)).isTrue();
            try (Descriptor reopened = ForeignDescriptors.reopen(ThisProcess.pid(), file.number());
                    Descriptor copy = ForeignDescriptors.copy(ThisProcess.pid(), file.number())) {
                assertThat(reopened.input().readAllBytes()).asString().isEqualTo("bc");
                assertThat(copy.input().readAllBytes()).asString().isEqualTo("bc");
            }
        }
        assertThat(ForeignDescriptors.copy(ThisProcess.pid(), 999)).isNull();
    }

    @Test
    void memoryCanBeReadAgainAndClosedTwice() throws IOException {
        Descriptor memory = Programs.holding("abc");
        assertThat(memory.input().readNBytes(2)).asString().isEqualTo("ab");
        assertThat(memory.seekBy(-1)).isTrue();
        assertThat(memory.input().readAllBytes()).asString().isEqualTo("bc");
        assertThat(Programs.text(memory)).isEqualTo("abc");
        memory.close();
        try (Descriptor sameNumber = Programs.holding("")) {
            memory.close();
            assertThat(sameNumber.isOpen()).isTrue();
        }
    }
}
