package dev.jysh.builtins.logs;

import dev.jysh.builtins.base.Failure;
import dev.jysh.builtins.base.Timestamps;
import dev.jysh.builtins.base.UserFile;
import dev.jysh.lang.value.Py;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.state.Exchanges;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A session's log, whether or not one is being written. An input goes into it once it has run. */
final class SessionLog implements Exchanges.Listener {
    private static final String HEADER = "# jysh log 1\n# Replay it with %runlog FILE or jysh --logplay FILE.\n";

    /** Where a log goes, and what it holds besides inputs. */
    record Target(UserFile file, Mode mode, boolean results, boolean times) {}

    private final Exchanges exchanges;

    /** The inputs that control logging, which a replay must not repeat. */
    private final Set<Integer> controls = ConcurrentHashMap.newKeySet();

    private @Nullable Target target;
    private Consumer<String> warnings = warning -> {};
    private boolean paused;
    private long startMillis;

    private SessionLog(Exchanges exchanges) {
        this.exchanges = exchanges;
    }

    /** The log of the calling session, which leaves out the calling input. */
    static SessionLog controlledBy(Invocation call) {
        Exchanges exchanges = call.session().exchanges();
        SessionLog log = call.session().slot(SessionLog.class, () -> new SessionLog(exchanges));
        log.controls.add(exchanges.nextNumber() - 1);
        return log;
    }

    /** Starts with all that was typed so far. */
    synchronized void start(Target newTarget, Consumer<String> failures) {
        if (target != null) {
            throw new Failure("already logging to " + target.file().name() + "; %logstop ends that");
        }
        UserFile file = newTarget.file();
        newTarget.mode().makeRoom(file);
        boolean continued = newTarget.mode() == Mode.APPEND && file.exists();
        StringBuilder text = new StringBuilder(continued ? "\n" : HEADER);
        for (int number = 1; number < exchanges.nextNumber() - 1; number++) {
            text.append(entry(number, newTarget, ""));
        }
        file.write(text.toString(), continued);
        target = newTarget;
        warnings = failures;
        paused = false;
        startMillis = System.currentTimeMillis();
        exchanges.listen(this);
    }

    void stop() {
        exchanges.stopListening(this);
        synchronized (this) {
            target = null;
        }
    }

    synchronized void setPaused(boolean pause) {
        paused = pause;
    }

    synchronized boolean isPaused() {
        return paused;
    }

    synchronized @Nullable Target target() {
        return target;
    }

    /** The target, for a magic that needs logging to have started. */
    Target started() {
        Target current = target();
        if (current == null) {
            throw new Failure("nothing is being logged; %logstart starts a log");
        }
        return current;
    }

    @Override
    public synchronized void typed(int number, String input) {
        startMillis = System.currentTimeMillis();
    }

    @Override
    public void gave(int number, Object result) {}

    @Override
    public synchronized void ended(int number, boolean raised) {
        if (target == null || paused) {
            return;
        }
        try {
            target.file()
                    .write(entry(number, target, target.times() ? "# " + Timestamps.of(startMillis) + "\n" : ""), true);
        } catch (Failure e) {
            paused = true;
            warnings.accept(e.getMessage() + "; the log is paused until %logon");
        }
    }

    private String entry(int number, Target to, String heading) {
        String input = exchanges.input(number);
        if (input == null || input.isBlank() || input.startsWith(" ")) {
            return "";
        }
        // An exception would end the replay of a script there.
        boolean inert = controls.contains(number) || exchanges.raised(number);
        String text = inert
                ? comment(controls.contains(number) ? "# " : "#[Error]# ", input)
                : input + (input.endsWith("\n") ? "" : "\n");
        Object result = to.results() ? exchanges.results().get((long) number) : null;
        return heading + text + (result == null ? "" : comment("#[Out]# ", Py.repr(result)));
    }

    private static String comment(String mark, String text) {
        return text.lines().map(line -> mark + line + "\n").collect(Collectors.joining());
    }
}
