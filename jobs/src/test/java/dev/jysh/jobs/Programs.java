package dev.jysh.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jysh.text.Utf8;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** Launches of real programs, and ways to watch them. */
final class Programs {
    static final EnvironmentBlock ENVIRONMENT = EnvironmentBlock.of(Map.of("PATH", "/usr/bin:/bin"));

    private Programs() {}

    static Launch sh(String script, Map<Integer, Descriptor> descriptors) {
        return new Launch("/bin/sh", List.of("sh", "-c", script), ENVIRONMENT, descriptors, "/", ThisProcess.umask());
    }

    static Launch sh(String script) {
        return sh(script, Map.of());
    }

    static Outcome run(JobTable table, Launch launch) throws SystemFailure {
        try (Job job = table.begin("test", Job.Mode.FOREGROUND)) {
            job.launch(launch);
            return job.await();
        }
    }

    static String output(JobTable table, String script) throws SystemFailure {
        try (Descriptor output = Descriptor.memory(new byte[0])) {
            run(table, sh(script, Map.of(1, output)));
            return text(output);
        }
    }

    static Job inBackground(JobTable table, String script) throws SystemFailure {
        try (Job job = table.begin(script, Job.Mode.BACKGROUND)) {
            job.launch(sh("exec " + script));
            job.background();
            return job;
        }
    }

    static Descriptor holding(String text) throws SystemFailure {
        return Descriptor.memory(Utf8.encode(text));
    }

    static String text(Descriptor file) throws SystemFailure {
        return Utf8.decode(file.readAll());
    }

    static void eventually(BooleanSupplier condition) throws InterruptedException {
        for (int i = 0; i < 12_000 && !condition.getAsBoolean(); i++) {
            Thread.sleep(5);
        }
        assertThat(condition.getAsBoolean()).as("the awaited condition").isTrue();
    }

    /** Whether the process is there at all, even as a zombie. */
    static boolean exists(int pid) {
        return Files.exists(Path.of("/proc/" + pid));
    }
}
