package dev.jysh.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jysh.text.Interruption;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Jobs as a script has them. The acceptance tests cover what needs a terminal. */
@Timeout(120)
class JobTableTest {
    private final JobTable table = new JobTable();

    @AfterEach
    void endJobs() {
        table.list().forEach(job -> job.trySignal(Signals.KILL));
    }

    private Job awaitEnd(Job job) {
        table.awaitAny(List.of(job), false, () -> false);
        return job;
    }

    @Test
    void aPipelineGivesTheStatusOfEachPart() throws IOException {
        try (Job job = table.begin("mixed", Job.Mode.FOREGROUND)) {
            job.launch(Programs.sh("exit 3"));
            job.settle(127);
            job.launch(Programs.sh("kill -TERM $$"));
            job.start(() -> 0);
            Outcome outcome = job.await();
            assertThat(outcome.parts()).extracting(Progress::status).containsExactly(3, 127, 143, 0);
            assertThat(List.of(outcome.status(false), outcome.status(true))).containsExactly(0, 143);
        }
        assertThat(table.list()).isEmpty();
    }

    @Test
    void onlyAnUnusualDeathIsComplainedOf() throws IOException {
        assertThat(Programs.run(table, Programs.sh("kill -KILL $$")).complaint())
                .isEqualTo("Killed");
        assertThat(Programs.run(table, Programs.sh("kill -PIPE $$")).complaint())
                .isNull();
        assertThat(Programs.run(table, Programs.sh("exit 137")).complaint()).isNull();
    }

    @Test
    void anInterruptOfTheWaitingThreadReachesTheProgram() throws IOException {
        try (Job job = table.begin("sleep", Job.Mode.FOREGROUND)) {
            job.launch(Programs.sh("exec sleep 1000"));
            job.start(JobTableTest::sleepUntilInterrupted);
            Thread.currentThread().interrupt();
            Outcome outcome = job.await();
            assertThat(outcome.interrupted()).isTrue();
            assertThat(outcome.parts()).extracting(Progress::status).containsExactly(130, 130);
        }
    }

    @Test
    void aJobThatIsAbandonedHalfWayLeavesNoProcess() throws IOException {
        int pid;
        try (Job job = table.begin("sleep", Job.Mode.FOREGROUND)) {
            pid = job.launch(Programs.sh("exec sleep 1000"));
        }
        assertThat(Programs.exists(pid)).isFalse();
    }

    @Test
    void killingAJobEndsItsStageAndWhatTheStageStarted() throws Exception {
        AtomicInteger nested = new AtomicInteger();
        Job job = table.begin("a && b", Job.Mode.BACKGROUND);
        job.start(() -> {
            while (true) {
                try (Job inner = table.begin("sleep", Job.Mode.FOREGROUND)) {
                    nested.set(inner.launch(Programs.sh("exec sleep 1000")));
                    inner.await();
                } catch (SystemFailure failure) {
                    return 1;
                }
            }
        });
        job.background();
        Programs.eventually(() -> nested.get() != 0);
        assertThat(JobTable.isStandIn(job.pid())).isTrue();
        assertThat(table.withPid(job.pid())).isSameAs(job);
        job.signal(Signals.TERM);
        assertThat(awaitEnd(job).progress().status()).isEqualTo(143);
        assertThat(Programs.exists(nested.get())).isFalse();
    }

    @Test
    void aBackgroundJobIsReapedUnaskedAndNoticedOnce() throws Exception {
        Job job = Programs.inBackground(table, "false");
        AtomicInteger callbacks = new AtomicInteger();
        job.whenDone(callbacks::incrementAndGet);
        Programs.eventually(() -> !Programs.exists(job.pid()) && job.progress().isDone());
        assertThat(callbacks).hasValue(0);
        assertThat(table.takeNotices()).containsExactly("[1]+  Exit 1                  false");
        assertThat(table.takeNotices()).isEmpty();
        assertThat(callbacks).hasValue(1);
        assertThat(table.withPid(job.pid())).isSameAs(job);
    }

    @Test
    void aStoppedJobIsCurrentAheadOfNewerOnes() throws Exception {
        Job first = Programs.inBackground(table, "sleep 1001");
        Job second = Programs.inBackground(table, "sleep 1002");
        Job third = Programs.inBackground(table, "sleep 1003");
        assertThat(table.currentAndPrevious()).containsExactly(third, second);
        first.signal(Signals.STOP);
        Programs.eventually(() -> first.progress().isStopped());
        assertThat(table.currentAndPrevious()).containsExactly(first, third);
        assertThat(table.describe(second, false)).isEqualTo("[2]   Running                 sleep 1002 &");
        first.signal(Signals.TERM);
        assertThat(awaitEnd(first).progress().describe()).isEqualTo("Terminated");
    }

    @Test
    void aJobThatStopsItselfCanBeReleasedIntoTheBackground() throws IOException {
        try (Job job = table.begin("bridge", Job.Mode.CAPTURE)) {
            job.launch(Programs.sh("kill -STOP $$; exit 5"));
            job.releaseWhenStoppedIf(() -> true);
            assertThat(job.await().stopped()).isTrue();
            job.addGrandchild(12345678).ended(9);
            job.background();
            assertThat(table.withPid(12345678).progress().status()).isEqualTo(9);
            assertThat(awaitEnd(job).progress().status()).isEqualTo(5);
        }
    }

    @Test
    void aJobWithAResultKeepsItsNumber() throws IOException {
        Job job = table.begin("6 * 7", Job.Mode.BACKGROUND);
        job.setResult(42);
        job.start(() -> 0);
        job.background();
        table.reported(job, awaitEnd(job).progress());
        assertThat(Programs.inBackground(table, "true").number()).isEqualTo(2);
        assertThat(table.numbered()).containsEntry(1, job);
    }

    @Test
    void aScriptThatNeverWaitsDoesNotFillTheTable() {
        for (int i = 0; i < 3000; i++) {
            Job job = table.begin("x", Job.Mode.BACKGROUND);
            job.settle(0);
            job.background();
        }
        assertThat(table.list()).hasSizeLessThanOrEqualTo(1024);
    }

    @Test
    void trapsHaveRunByTheTimeTheSenderIsAwaited() throws IOException {
        for (int signal : List.of(Signals.USR1, Signals.WINCH)) {
            AtomicInteger count = new AtomicInteger();
            Signals.trap(signal, number -> count.incrementAndGet());
            try {
                Programs.run(table, Programs.sh("kill -" + signal + " $PPID; sleep 0.05"));
                Signals.send(ThisProcess.pid(), signal);
                assertThat(count).hasValue(2);
            } finally {
                Signals.untrap(signal);
            }
        }
    }

    private static int sleepUntilInterrupted() {
        try {
            new CountDownLatch(1).await();
            return 0;
        } catch (InterruptedException interrupted) {
            throw new Interruption();
        }
    }
}
