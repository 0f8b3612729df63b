package dev.jysh.shell.parallel;

import dev.jysh.profiles.Options;
import dev.jysh.shell.magic.Runner;
import dev.jysh.slist.SList;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** One command line on many machines at once, as {@code %px} runs it. */
public final class Broadcast {
    private static final int MOST_AT_ONCE = 64;

    /** What one machine gave. The status is 255 if it could not be reached. */
    public record Answer(String host, int status, SList output, SList errors) {}

    /** Hears each answer as soon as those of the machines before it have been heard. */
    public interface Listener {
        void hear(Answer answer) throws IOException;
    }

    private final Listener listener;
    private final Map<Integer, Answer> waiting = new TreeMap<>();
    private int heard;

    private Broadcast(Listener listener) {
        this.listener = listener;
    }

    /**
     * Runs a command line, in which this shell's variables are data, on each machine.
     *
     * @param hosts none for those of the configuration
     * @throws IllegalArgumentException if there are none there either, or one is misspelt
     */
    public static void run(Runner runner, List<String> hosts, String commandLine, Listener listener)
            throws IOException {
        List<String> chosen =
                hosts.isEmpty() ? Machine.configured(runner.state().settings()) : hosts;
        if (chosen.isEmpty()) {
            throw new IllegalArgumentException(Machine.NONE_CONFIGURED);
        }
        List<Machine> machines = chosen.stream().map(Machine::parse).toList();
        String script = new RemoteCommand(commandLine).expandedBy(runner);
        try (Children children = new Children(runner)) {
            ask(children, machines, script, runner.state().settings().get(Options.CAPTURE_LIMIT), listener);
        }
    }

    static void ask(Children children, List<Machine> machines, String script, long limit, Listener listener)
            throws IOException {
        Broadcast broadcast = new Broadcast(listener);
        Allowance allowance = new Allowance(limit);
        Workers workers = new Workers(children, machines.size(), index -> {
            Machine machine = machines.get(index);
            Allowance.Buffer out = allowance.buffer();
            Allowance.Buffer err = allowance.buffer();
            int status = children.run(subshell -> subshell.execute(machine.running(script)), 0, out, err)
                    .status();
            broadcast.arrive(index, new Answer(machine.name(), status, lines(out), lines(err)));
        });
        try {
            workers.complete(MOST_AT_ONCE, () -> {});
        } finally {
            // After Ctrl-C, the answers that were held up behind a slow machine are still worth having.
            for (Answer answer : broadcast.waiting.values()) {
                listener.hear(answer);
            }
        }
    }

    private synchronized void arrive(int index, Answer answer) throws IOException {
        waiting.put(index, answer);
        for (Answer next = waiting.remove(heard); next != null; next = waiting.remove(heard)) {
            heard++;
            listener.hear(next);
        }
    }

    private static SList lines(Allowance.Buffer buffer) throws IOException {
        return SList.read(new ByteArrayInputStream(buffer.toByteArray()));
    }
}
