package dev.jysh.jobs;

import dev.jysh.text.Interruption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A pipeline, or one command. Add its parts in order with {@link #launch}, {@link #start} and {@link #settle}; then
 * either {@link #await} it or leave it in the {@link #background}.
 *
 * <p>A job that is begun by a stage, or by the thread that is still assembling another job, is nested: its processes
 * join the outer job's group, and are stopped, continued and interrupted with it.
 */
public final class Job implements AutoCloseable {
    public enum Mode {
        FOREGROUND,
        /** In the foreground, but deaf to Ctrl-Z, since the shell is waiting for a value. */
        CAPTURE,
        BACKGROUND
    }

    private final JobTable table;
    private final Supervisor supervisor;
    private final String text;
    private final Mode mode;
    private final ProcessGroup group;
    private final @Nullable Job enclosing;
    private final @Nullable Job outer;
    private final List<Part> parts = new CopyOnWriteArrayList<>();
    private final Map<Integer, Job> grandchildren = new ConcurrentHashMap<>(0);
    private final List<Runnable> callbacks = new ArrayList<>();
    private volatile @Nullable Thread assembler = Thread.currentThread();

    private volatile @Nullable Object result;
    private volatile boolean pipefail;
    private volatile int number;
    private volatile int standInPid;
    private volatile int cancelledBy;

    Job(JobTable table, Supervisor supervisor, String text, Mode mode, ProcessGroup group, @Nullable Job enclosing) {
        this.table = table;
        this.supervisor = supervisor;
        this.text = text;
        this.mode = mode;
        this.group = group;
        this.enclosing = enclosing;
        outer = enclosing != null && enclosing.group == group ? enclosing : null;
    }

    /** Starts a program as the next part and gives its process id. If it cannot be started, no part is added. */
    public int launch(Launch launch) throws SystemFailure {
        if (outer != null && outer.isCancelled()) {
            throw new Interruption();
        } else if (outer != null && !outer.isAssembledBy(Thread.currentThread())) {
            group.awaitContinued();
        }
        Child child = group.launch(table.limits().impose(launch));
        parts.add(child);
        return child.id();
    }

    /** Starts work of the shell's own as the next part. */
    public void start(Stage stage) {
        StageThread thread = new StageThread(stage, this, supervisor.changes());
        thread.start();
        parts.add(thread);
    }

    /** Adds a part that is already over, such as a command that was not found. */
    public void settle(int status) {
        parts.add(new Part.Settled(Progress.exited(status)));
    }

    /**
     * Waits until the job ends or is suspended. An interrupt of this thread is passed on to the job as Ctrl-C would be,
     * and the wait goes on.
     */
    public Outcome await() {
        // The shell cannot come back to its prompt from the middle of a capture, or of assembling the outer job.
        boolean refusesToStop = outer == null ? mode == Mode.CAPTURE : outer.isAssembledBy(Thread.currentThread());
        endAssembly();
        Outcome outcome;
        supervisor.setAwaited(this, true);
        try {
            outcome = new ForegroundWait(this, group, supervisor.changes(), refusesToStop).run();
        } finally {
            supervisor.setAwaited(this, false);
        }
        supervisor.stayIfFrozen();
        if (outcome.stopped()) {
            Progress stop = progress();
            leaveRunning();
            if (stop.signal() == Signals.TSTP) {
                group.endLine();
            }
            return outcome;
        }
        if (outer == null) {
            // A nested job may still be running, as a process substitution does.
            group.toBackground();
        }
        if (number != 0) {
            table.collect(this);
        }
        return outcome;
    }

    /** Continues a job of the table with the terminal, and waits for it. */
    public Outcome foreground() throws SystemFailure {
        group.toForeground();
        try {
            group.signal(Signals.CONT);
        } catch (SystemFailure refused) {
            group.toBackground();
            throw refused;
        }
        return await();
    }

    /** Enters the job in the table, where it runs on; if it is stopped, continues it. */
    public void background() {
        // Asked first, since a new job may stop of its own accord as soon as it is watched.
        boolean stopped = outer == null && group.stop() != null;
        Child paused = paused();
        endAssembly();
        leaveRunning();
        if (paused != null) {
            paused.pauseIf(null);
            paused.presumeContinued();
            Libc.kill(paused.id(), Signals.CONT);
        } else if (stopped) {
            trySignal(Signals.CONT);
        }
    }

    private void leaveRunning() {
        if (outer == null) {
            group.toBackground();
        }
        watchAll();
        table.enter(this);
    }

    /** For a failure half-way through a pipeline: ends the parts that have started. Otherwise it does nothing. */
    @Override
    public void close() {
        if (assembler == null) {
            return;
        }
        for (Part part : parts) {
            if (part instanceof Child child) {
                child.destroy();
            }
        }
        cancelStages(Signals.KILL);
        boolean interrupted = Thread.interrupted();
        await();
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Signals every process. A signal that by default ends a process also interrupts the stages. */
    public void signal(int signal) throws SystemFailure {
        boolean harmless = signal == 0 || (signal >= Signals.CHLD && signal <= Signals.URG) || signal == Signals.WINCH;
        if (!harmless) {
            cancelStages(signal);
        }
        boolean stopped = group.stop() != null;
        group.signal(signal);
        if (stopped && (signal == Signals.TERM || signal == Signals.HUP)) {
            group.signal(Signals.CONT);
        }
    }

    /** False if the job runs as another user, as under sudo, and nothing can be done about it. */
    public boolean trySignal(int signal) {
        try {
            signal(signal);
            return true;
        } catch (SystemFailure refused) {
            return false;
        }
    }

    /**
     * Makes {@link #await} return as stopped, in any mode, when the process that was launched last stops itself and the
     * condition holds. Gives that process's id, or 0 if it never started. {@link #background} continues it.
     */
    public int releaseWhenStoppedIf(BooleanSupplier condition) {
        if (parts.get(parts.size() - 1) instanceof Child last) {
            last.pauseIf(condition);
            return last.id();
        }
        return 0;
    }

    /** Lets {@code wait} and {@code disown} find a process that one of this job's own started. */
    public Grandchild addGrandchild(int pid) {
        Grandchild process = new Grandchild(supervisor.changes());
        Job standIn = new Job(table, supervisor, text, mode, group, this);
        standIn.parts.add(process);
        standIn.identify(0, pid);
        grandchildren.put(pid, standIn);
        return process;
    }

    /**
     * For a job in the table: runs the action when its end is collected, by {@code fg}, {@code wait}, {@code jobs} or a
     * notice, on the thread that collects it.
     */
    public synchronized void whenDone(Runnable action) {
        callbacks.add(action);
    }

    /** Makes {@link #progress} count the last part that failed, not the last part. */
    public void setPipefail(boolean on) {
        pipefail = on;
    }

    /** Keeps the value that a stage computed. */
    public void setResult(@Nullable Object value) {
        result = value;
    }

    public @Nullable Object result() {
        return result;
    }

    public String text() {
        return text;
    }

    /** The n of {@code %n}; 0 until the job is stopped or in the background. */
    public int number() {
        return number;
    }

    /** For {@code $!}: the id of the last process, or for a job that ends in a stage an id that no process can have. */
    public int pid() {
        if (!parts.isEmpty() && parts.get(parts.size() - 1) instanceof Child last) {
            return last.id();
        }
        return standInPid;
    }

    /** The id of the first process, as {@code jobs -p} shows it. */
    public int leader() {
        for (Part part : parts) {
            if (part instanceof Child child) {
                return child.id();
            }
        }
        return pid();
    }

    /** The living processes of this job and of those nested in it. */
    public List<Integer> processIds() {
        return group.processIds();
    }

    /** Whether all the processes of this job, and of those nested in it, are stopped. */
    public boolean isStopped() {
        return group.stop() != null;
    }

    public Progress progress() {
        Progress end = Progress.exited(0);
        for (Part part : parts) {
            Progress progress = part.progress();
            if (!progress.isDone()) {
                Progress stop = group.stop();
                return stop == null ? Progress.RUNNING : stop;
            } else if (!pipefail || progress.status() != 0) {
                end = progress;
            }
        }
        return end;
    }

    /** This job if the id is one of its own, a stand-in if it is a grandchild's, and otherwise null. */
    @Nullable
    Job withPid(int pid) {
        for (Part part : parts) {
            if (part instanceof Child child && child.id() == pid) {
                return this;
            }
        }
        return pid == standInPid ? this : grandchildren.get(pid);
    }

    List<Part> parts() {
        return parts;
    }

    ProcessGroup group() {
        return group;
    }

    /** A thread may outlive the job that it was started in; what it begins afterwards stands alone. */
    boolean acceptsNested() {
        return assembler != null || !progress().isDone();
    }

    boolean hasStageAtWork() {
        for (Part part : parts) {
            if (part instanceof StageThread && !part.progress().isDone()) {
                return true;
            }
        }
        return false;
    }

    boolean isNested() {
        return outer != null;
    }

    @Nullable
    Child paused() {
        for (Part part : parts) {
            if (part instanceof Child child && child.isPaused()) {
                return child;
            }
        }
        return null;
    }

    /** The job that the table lists for this one, which differs only for a grandchild's stand-in. */
    Job listed() {
        return number == 0 && enclosing != null ? enclosing : this;
    }

    boolean isCancelled() {
        return cancelledBy != 0 || (outer != null && outer.isCancelled());
    }

    void identify(int jobNumber, int unusedPid) {
        number = jobNumber;
        standInPid = unusedPid;
    }

    void watchAll() {
        for (Part part : parts) {
            if (part instanceof Child child) {
                group.watch(child);
            }
        }
    }

    void cancelStages(int signal) {
        for (Part part : parts) {
            if (part instanceof StageThread stage) {
                cancelledBy = signal;
                stage.cancel(signal);
            }
        }
    }

    void encloseThisThread() {
        supervisor.setEnclosing(this);
    }

    void runCallbacks() {
        List<Runnable> due;
        synchronized (this) {
            due = new ArrayList<>(callbacks);
            callbacks.clear();
        }
        for (Runnable action : due) {
            action.run();
        }
    }

    private boolean isAssembledBy(Thread thread) {
        return assembler == thread || (outer != null && outer.isAssembledBy(thread));
    }

    private void endAssembly() {
        if (assembler == Thread.currentThread()) {
            supervisor.setEnclosing(enclosing);
        }
        assembler = null;
        if (outer == null) {
            group.endAssembly();
        }
    }
}
