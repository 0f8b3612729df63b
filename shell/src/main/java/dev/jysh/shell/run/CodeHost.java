package dev.jysh.shell.run;

import dev.jysh.jobs.Job;
import dev.jysh.lang.eval.Scope;
import dev.jysh.lang.value.Task;
import dev.jysh.profiles.Options;
import dev.jysh.shell.magic.Runner;
import dev.jysh.shell.parallel.Each;
import dev.jysh.shell.state.ShellState;
import dev.jysh.shell.state.Streams;
import dev.jysh.shell.values.CommandHost;
import dev.jysh.shell.values.EachCall;
import dev.jysh.shell.values.Screens;
import dev.jysh.slist.Screen;
import dev.jysh.text.OsPath;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The shell as running code sees it. */
final class CodeHost implements CommandHost, Runner.Provider {
    private final Engine engine;
    private final ShellState state;
    private final Streams streams;
    private final Job.Mode mode;
    private @Nullable Scope top;

    CodeHost(Engine engine, ShellState state, Streams streams, Job.Mode mode) {
        this.engine = engine;
        this.state = state;
        this.streams = streams;
        this.mode = mode;
    }

    /** The scope in which this host was made, which is where {@code os.system} and its kin see variables. */
    void attach(Scope scope) {
        top = scope;
    }

    Engine engine() {
        return engine;
    }

    ShellState state() {
        return state;
    }

    Streams streams() {
        return streams;
    }

    Job.Mode mode() {
        return mode;
    }

    private Context context() {
        return new Context(this, Objects.requireNonNull(top));
    }

    @Override
    public Runner runner(Task task) {
        return engine.runner(new Context(this, context().scope().on(task)));
    }

    @Override
    public AtomicBoolean attention() {
        return state.traps().anyPending();
    }

    @Override
    public void attend() {
        Lists.runPendingTraps(context());
    }

    @Override
    public InputStream input() {
        streams.settle();
        return streams.input();
    }

    @Override
    public OutputStream output() {
        return streams.output();
    }

    @Override
    public OutputStream error() {
        return streams.error();
    }

    @Override
    public boolean isTerminal(int descriptor) {
        return streams.isTerminal(descriptor);
    }

    @Override
    public Map<String, String> environment() {
        return state.environment();
    }

    @Override
    public String directory() {
        return state.directories().current();
    }

    /** As in Python, {@code ..} is the real parent. */
    @Override
    public void changeDirectory(String directory) throws IOException {
        state.directories()
                .change(OsPath.text(state.directories().resolve(directory).toRealPath()));
    }

    @Override
    public List<String> arguments() {
        List<String> arguments = new ArrayList<>(state.arguments());
        arguments.add(0, state.scriptName());
        return arguments;
    }

    @Override
    public int system(String commandLine) {
        return context().runner().system(commandLine);
    }

    @Override
    public long captureLimit() {
        return state.settings().get(Options.CAPTURE_LIMIT);
    }

    @Override
    public Object each(Task task, EachCall call) {
        Scope caller = Scope.callerOf(task);
        return Each.run(caller == null ? runner(task) : engine.runner(new Context(this, caller)), call);
    }

    @Override
    public Screen screen() {
        return Screens.of(state.environment(), streams.get(1));
    }
}
