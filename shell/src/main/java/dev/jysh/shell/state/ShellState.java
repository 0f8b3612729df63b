package dev.jysh.shell.state;

import dev.jysh.jobs.Job;
import dev.jysh.jobs.JobTable;
import dev.jysh.jobs.ThisProcess;
import dev.jysh.profiles.Settings;
import dev.jysh.rehash.AliasTable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All of one shell that a subshell gets a copy of, other than its variables and descriptors. */
public final class ShellState {
    private final Session session;
    private final Environment environment;
    private final Directories directories;
    private final Settings settings;
    private final AliasTable aliases;
    private final boolean subshell;
    private final Set<Flag> flags = new HashSet<>();
    private Traps traps;
    private JobTable jobs;
    private final BashState bash = new BashState();
    private final Origins origins = new Origins();
    private String scriptName = "jysh";
    private List<String> arguments = List.of();
    private int umask;
    private volatile int status;
    private List<Integer> pipeStatuses = List.of(0);
    private long lastBackground;
    private String lastArgument = "";
    private boolean inCondition;
    private volatile @Nullable Job awaited;
    private long commandsRun;

    public ShellState(Session session, Environment environment, Directories directories, Settings settings, int umask) {
        this(session, environment, directories, settings, new AliasTable(), false);
        this.umask = umask;
    }

    private ShellState(
            Session session,
            Environment environment,
            Directories directories,
            Settings settings,
            AliasTable aliases,
            boolean subshell) {
        this.session = session;
        this.environment = environment;
        this.directories = directories;
        this.settings = settings;
        this.aliases = aliases;
        this.subshell = subshell;
        jobs = session.jobs();
        traps = directories.ownsProcess() ? new Traps(jobs) : new Traps();
    }

    /** The state of a subshell: a copy whose changes stay its own, with no traps. */
    public ShellState fork() {
        Environment exported = environment.copy();
        ShellState copy =
                new ShellState(session, exported, directories.copy(exported), settings.copy(), aliases.copy(), true);
        copy.jobs = jobs.forSubshell();
        copy.traps = traps.forSubshell();
        copy.flags.addAll(flags);
        bash.copyTo(copy.bash);
        origins.copyTo(copy.origins);
        copy.scriptName = scriptName;
        copy.arguments = arguments;
        copy.umask = umask;
        copy.status = status;
        copy.pipeStatuses = pipeStatuses;
        copy.lastBackground = lastBackground;
        copy.lastArgument = lastArgument;
        copy.inCondition = inCondition;
        return copy;
    }

    /** Whether this is a pipeline stage, a capture or a background task: a thread that must leave the process alone. */
    public boolean isSubshell() {
        return subshell;
    }

    public Session session() {
        return session;
    }

    /** This shell's own jobs; a subshell starts with none. */
    public JobTable jobs() {
        return jobs;
    }

    public Environment environment() {
        return environment;
    }

    public Directories directories() {
        return directories;
    }

    public Settings settings() {
        return settings;
    }

    public AliasTable aliases() {
        return aliases;
    }

    /** The flags that are on. Change it in place. */
    public Set<Flag> flags() {
        return flags;
    }

    public Traps traps() {
        return traps;
    }

    public BashState bash() {
        return bash;
    }

    public Origins origins() {
        return origins;
    }

    /** {@code $0}. */
    public String scriptName() {
        return scriptName;
    }

    public void setScriptName(String name) {
        scriptName = name;
    }

    /** {@code $1} and those after it. */
    public List<String> arguments() {
        return arguments;
    }

    public void setArguments(List<String> words) {
        arguments = List.copyOf(words);
    }

    public int umask() {
        return umask;
    }

    /** Sets the mask, and the process's too unless this is a subshell or an embedded shell. */
    public void setUmask(int mask) {
        umask = mask;
        if (directories.ownsProcess()) {
            ThisProcess.setUmask(mask);
        }
    }

    /** {@code $?}. */
    public int status() {
        return status;
    }

    public void setStatus(int exitStatus) {
        status = exitStatus;
        commandsRun++;
    }

    /** Goes up each time that the status is set. */
    public long commandsRun() {
        return commandsRun;
    }

    /** Whether what runs now stands before {@code &&} or {@code ||}, or after {@code !}, where a failure ends nothing. */
    public boolean inCondition() {
        return inCondition;
    }

    public void setInCondition(boolean on) {
        inCondition = on;
    }

    /** The job that this shell is waiting for, so that another thread can end it; null if there is none. */
    public @Nullable Job awaited() {
        return awaited;
    }

    public void setAwaited(@Nullable Job job) {
        awaited = job;
    }

    /** {@code PIPESTATUS}. */
    public List<Integer> pipeStatuses() {
        return pipeStatuses;
    }

    public void setPipeStatuses(List<Integer> statuses) {
        pipeStatuses = statuses;
    }

    /** {@code $!}; 0 before any job was started in the background. */
    public long lastBackground() {
        return lastBackground;
    }

    public void setLastBackground(long processId) {
        lastBackground = processId;
    }

    /** The last argument of the last command, which is {@code $_} where no result has that name. */
    public String lastArgument() {
        return lastArgument;
    }

    public void setLastArgument(String word) {
        lastArgument = word;
    }
}
