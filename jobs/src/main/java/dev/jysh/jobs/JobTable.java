package dev.jysh.jobs;

import dev.jysh.text.Interruption;
import dev.jysh.text.Printable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A shell's jobs: begins them, and keeps those that are stopped or in the background until their end is collected. */
public final class JobTable implements AutoCloseable {
    /** How many ended jobs {@code wait PID} can still be asked about. */
    private static final int REMEMBERED = 1024;

    private static final class Entry {
        private final Job job;
        private Progress.Phase reported = Progress.Phase.RUNNING;
        private boolean spared;

        Entry(Job job) {
            this.job = job;
        }
    }

    private final Supervisor supervisor;
    private final Limits limits;

    /** Least recently started or stopped first. */
    private final List<Entry> entries = new ArrayList<>();

    private final Deque<Job> forgotten = new ArrayDeque<>();

    /** Ended jobs that computed a value. They keep their numbers, by which the user asks for it. */
    private final Map<Integer, Job> withResults = new HashMap<>();

    public JobTable() {
        this(new Supervisor(), new Limits());
    }

    private JobTable(Supervisor supervisor, Limits limits) {
        this.supervisor = supervisor;
        this.limits = limits;
    }

    /** An empty table on the same terminal, with a copy of the limits, for a subshell. It needs no closing. */
    public JobTable forSubshell() {
        return new JobTable(supervisor, limits.forSubshell());
    }

    /**
     * Turns job control on: waits to be in the foreground, takes the terminal, and makes the shell deaf to Ctrl-Z,
     * Ctrl-\ and TERM. {@link #close} gives the terminal back.
     *
     * @throws SystemFailure if this is not the process's controlling terminal; the shell works on without job control
     */
    public void control(Descriptor controllingTerminal) throws SystemFailure {
        supervisor.setTerminal(ControllingTerminal.take(controllingTerminal));
    }

    /** Whether the calling thread works for a job that is in the background. */
    public boolean inBackground() {
        return supervisor.inBackground();
    }

    public boolean hasControl() {
        return supervisor.terminal() != null;
    }

    /** Stops the shell until its parent continues it; false if there is no parent with job control to do so. */
    public boolean suspendShell() {
        ControllingTerminal held = supervisor.terminal();
        return held != null && held.suspend();
    }

    /** Begins a job with no parts. Close it, on this thread, unless it is sure to be awaited or put in the background. */
    public Job begin(String text, Job.Mode mode) {
        return supervisor.begin(this, text, mode);
    }

    /** Replaces the shell with a program. Returns only by throwing, with the shell as it was. */
    public void exec(Launch launch) throws SystemFailure {
        ControllingTerminal held = supervisor.terminal();
        Launch limited = limits.impose(launch);
        if (held != null) {
            held.rejoinFormerGroup();
        }
        SystemFailure failure = Exec.attempt(limited);
        if (held != null) {
            held.leadOwnGroup();
        }
        throw failure;
    }

    public Limits limits() {
        return limits;
    }

    /** The jobs in the table, by number. */
    public synchronized List<Job> list() {
        Map<Integer, Job> byNumber = new TreeMap<>();
        for (Entry entry : entries) {
            byNumber.put(entry.job.number(), entry.job);
        }
        return new ArrayList<>(byNumber.values());
    }

    /** By number, the jobs in the table and the ended ones that hold a result. */
    public synchronized Map<Integer, Job> numbered() {
        Map<Integer, Job> byNumber = new TreeMap<>(withResults);
        for (Entry entry : entries) {
            byNumber.put(entry.job.number(), entry.job);
        }
        return byNumber;
    }

    /** {@code %+} and then {@code %-}, as far as they exist. Stopped jobs come before running ones. */
    public synchronized List<Job> currentAndPrevious() {
        List<Job> ranked = new ArrayList<>();
        for (boolean stopped : new boolean[] {true, false}) {
            for (int i = entries.size() - 1; i >= 0 && ranked.size() < 2; i--) {
                Job job = entries.get(i).job;
                if (job.progress().isStopped() == stopped && !ranked.contains(job)) {
                    ranked.add(job);
                }
            }
        }
        return ranked;
    }

    /** The job that has this process, in the table or lately collected from it. */
    public synchronized @Nullable Job withPid(int pid) {
        for (int i = entries.size() - 1; i >= 0; i--) {
            Job found = entries.get(i).job.withPid(pid);
            if (found != null) {
                return found;
            }
        }
        for (Job job : forgotten) {
            Job found = job.withPid(pid);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    /** Whether an id is one that {@link Job#pid} made up for a job with no last process. */
    public static boolean isStandIn(int pid) {
        return pid >= Supervisor.FIRST_STAND_IN_PID;
    }

    /** A job's line as {@code jobs} prints it, with the process id as {@code jobs -l} does. */
    public String describe(Job job, boolean withPid) {
        Progress progress = job.progress();
        String state = progress.describe();
        return "[" + job.number() + "]" + mark(job) + " " + (withPid ? job.leader() : "") + " " + state
                + " ".repeat(Math.max(1, 24 - state.length()))
                + Printable.escape(job.text().replace('\n', ' '))
                + (progress.isRunning() ? " &" : "");
    }

    /** '+' for the current job, '-' for the previous one, otherwise a space. */
    public char mark(Job job) {
        int rank = currentAndPrevious().indexOf(job);
        return rank < 0 ? ' ' : "+-".charAt(rank);
    }

    /** A line for each job that has stopped or ended since it was last reported. Ended jobs leave the table. */
    public List<String> takeNotices() {
        List<String> notices = new ArrayList<>();
        Map<Job, Progress> due = new LinkedHashMap<>();
        for (Job job : list()) {
            Progress progress = job.progress();
            if (!progress.isRunning() && hasNews(job)) {
                notices.add(describe(job, false));
                due.put(job, progress);
            } else if (progress.isRunning()) {
                reported(job, progress);
            }
        }
        for (Map.Entry<Job, Progress> notice : due.entrySet()) {
            reported(notice.getKey(), notice.getValue());
        }
        return notices;
    }

    /** Whether a job's phase is not the one that the user last saw. */
    public synchronized boolean hasNews(Job job) {
        Entry entry = entry(job);
        return entry != null && entry.reported != job.progress().phase();
    }

    /** Notes that the user has seen a job in this state. If that is its end, the job leaves the table. */
    public void reported(Job job, Progress seen) {
        synchronized (this) {
            Entry entry = entry(job);
            if (entry != null) {
                entry.reported = seen.phase();
            }
        }
        if (seen.isDone()) {
            collect(job);
        }
    }

    /**
     * Waits until one of the jobs ends, or if asked stops under job control, and gives it. Gives null if {@code giveUp} holds
     * after a {@link #wake}. An interrupt throws {@link Interruption} and leaves the jobs alone.
     */
    public @Nullable Job awaitAny(List<Job> jobs, boolean orStops, BooleanSupplier giveUp) {
        while (true) {
            long seen = supervisor.changes().count();
            for (Job job : jobs) {
                Progress progress = job.progress();
                if (progress.isDone() || (orStops && progress.isStopped() && hasControl())) {
                    return job;
                }
            }
            if (giveUp.getAsBoolean()) {
                return null;
            }
            supervisor.changes().awaitAfter(seen);
        }
    }

    /** Makes {@link #awaitAny} look at its condition again. */
    public void wake() {
        supervisor.changes().announce();
    }

    /** Takes a job out of the table and forgets it. It runs on, is still reaped, and is spared at hang-up. */
    public synchronized void disown(Job job) {
        forgotten.remove(job);
        withResults.remove(job.number(), job);
        entries.remove(entry(job.listed()));
    }

    /** Keeps a job in the table but spares it at hang-up. */
    public synchronized void spare(Job job) {
        Entry entry = entry(job.listed());
        if (entry != null) {
            entry.spared = true;
        }
    }

    public boolean hasStoppedJobs() {
        for (Job job : list()) {
            if (job.progress().isStopped()) {
                return true;
            }
        }
        return false;
    }

    /** Whether a job in the table has a stage at work, which cannot outlive the shell. */
    boolean hasStagesAtWork() {
        for (Job job : list()) {
            if (job.hasStageAtWork()) {
                return true;
            }
        }
        return false;
    }

    /** For the end of a script: waits for the background jobs that have a stage at work. */
    public void awaitStages() {
        Changes changes = supervisor.changes();
        for (long seen = changes.count(); hasStagesAtWork(); seen = changes.count()) {
            changes.awaitAfter(seen);
        }
    }

    /**
     * For a shell that another thread is about to end: the given thread gets no further than the end of its present
     * job, or the start of its next.
     */
    public void freeze(Thread thread) {
        supervisor.freeze(thread);
    }

    /** Passes a hang-up on to the jobs in the foreground and in the table, except those that were spared. */
    public synchronized void hangUp() {
        for (Job job : supervisor.awaited()) {
            job.trySignal(Signals.HUP);
        }
        for (Entry entry : entries) {
            if (!entry.spared) {
                entry.job.trySignal(Signals.HUP);
            }
        }
    }

    /** At the shell's exit: ends stopped jobs, which nobody could continue, and gives the terminal back. */
    @Override
    public void close() {
        ControllingTerminal held = supervisor.terminal();
        if (held != null) {
            for (Job job : list()) {
                if (job.progress().isStopped()) {
                    job.trySignal(Signals.TERM);
                }
            }
            supervisor.setTerminal(null);
            held.release();
        }
    }

    /** Adds a job, or makes it the most recent. */
    synchronized void enter(Job job) {
        Entry entry = entry(job);
        if (entry == null) {
            dropOldEnds();
            int highest = 0;
            for (Entry other : entries) {
                highest = Math.max(highest, other.job.number());
            }
            int number = highest + 1;
            while (withResults.containsKey(number)) {
                number++;
            }
            job.identify(number, supervisor.nextStandInPid());
            entry = new Entry(job);
        }
        entry.reported = Progress.Phase.RUNNING;
        entries.remove(entry);
        entries.add(entry);
    }

    /** A script gives no notices, so its table would otherwise grow without bound. */
    private void dropOldEnds() {
        for (int i = 0; entries.size() >= REMEMBERED && i < entries.size() - REMEMBERED / 2; i++) {
            if (entries.get(i).job.progress().isDone()) {
                forget(entries.remove(i--).job);
            }
        }
    }

    void collect(Job job) {
        synchronized (this) {
            if (entries.remove(entry(job))) {
                forget(job);
            }
        }
        job.runCallbacks();
    }

    private void forget(Job job) {
        if (job.result() != null) {
            withResults.put(job.number(), job);
        }
        forgotten.addFirst(job);
        if (forgotten.size() > REMEMBERED) {
            Job oldest = forgotten.removeLast();
            withResults.remove(oldest.number(), oldest);
        }
    }

    private @Nullable Entry entry(Job job) {
        for (Entry entry : entries) {
            if (entry.job == job) {
                return entry;
            }
        }
        return null;
    }
}
