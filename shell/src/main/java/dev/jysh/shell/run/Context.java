package dev.jysh.shell.run;

import dev.jysh.jobs.Job;
import dev.jysh.lang.eval.Globals;
import dev.jysh.lang.eval.Scope;
import dev.jysh.lang.value.Task;
import dev.jysh.shell.magic.Runner;
import dev.jysh.shell.state.Flag;
import dev.jysh.shell.state.ShellState;
import dev.jysh.shell.state.Streams;
import dev.jysh.shell.state.Variables;
import dev.jysh.shell.syntax.Excerpt;
import dev.jysh.text.Printable;

/** Where a command runs: in which shell, with which descriptors, among which variables. */
public record Context(CodeHost host, Scope scope) {
    /** The context of a new shell. */
    public static Context open(Engine engine, ShellState state, Streams streams, Globals globals) {
        CodeHost host = new CodeHost(engine, state, streams, Job.Mode.FOREGROUND);
        return attached(host, globals.scope(new Task(host)));
    }

    /** The context of running code. */
    public static Context of(Scope scope) {
        return new Context((CodeHost) scope.task().host(), scope);
    }

    private static Context attached(CodeHost host, Scope scope) {
        host.attach(scope);
        return new Context(host, scope);
    }

    public Engine engine() {
        return host.engine();
    }

    public ShellState state() {
        return host.state();
    }

    public Streams streams() {
        return host.streams();
    }

    public Variables variables() {
        return new Variables(scope, state());
    }

    public Runner runner() {
        return engine().runner(this);
    }

    /** The same shell and variables with other descriptors. */
    public Context with(Streams streams) {
        CodeHost other = new CodeHost(engine(), state(), streams, host.mode());
        return attached(other, scope.on(new Task(other)));
    }

    /** The same shell and descriptors with other variables. */
    public Context with(Globals globals) {
        CodeHost other = new CodeHost(engine(), state(), streams(), host.mode());
        return attached(other, globals.scope(new Task(other)));
    }

    public Context subshell(Streams streams) {
        return subshell(streams, host.mode());
    }

    /** In the background, its programs never get the terminal. */
    public Context subshell(Streams streams, Job.Mode mode) {
        CodeHost other = new CodeHost(engine(), state().fork(), streams, mode);
        return attached(other, scope.child(new Task(other)));
    }

    boolean has(Flag flag) {
        return state().flags().contains(flag);
    }

    /** Writes an error of the shell's own. */
    public void complain(String message) {
        streams().warn("jysh: " + Printable.escape(message));
    }

    /** The same about one command, with its place if it is in a script. */
    void complain(Excerpt place, String message) {
        boolean inFile =
                !state().session().interactive() && !state().scriptName().equals("jysh");
        complain(inFile ? state().scriptName() + ", line " + place.line() + ": " + message : message);
    }
}
