package dev.jysh.shell.bridge;

import dev.jysh.jobs.Descriptor;
import dev.jysh.jobs.Grandchild;
import dev.jysh.jobs.Job;
import dev.jysh.jobs.Signals;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The commands that bridged code left in the background. Bash, their parent, passes each one's status down a pipe. */
final class LeftChildren extends Thread {
    private static final int UNKNOWN_CHILD = 127;
    private static final int MOST_CHILDREN = 4096;
    private static final long FIRST_PATIENCE_MILLIS = 50;

    /** Given the ids in {@code $@}, prints "id status" as each ends, until bash has no job left. */
    private static final String FOLLOW_CHILDREN = """
            __jysh_last=$!
            \\builtin trap : WINCH
            while :; do
              \\builtin jobs %+ >/dev/null; __jysh_idle=$?
              __jysh_alive=
              for __jysh_pid; do
                if [[ -e /proc/$__jysh_pid ]]; then __jysh_alive+=" $__jysh_pid"; continue; fi
                \\builtin wait $__jysh_pid; __jysh_end=$?
                \\builtin echo "$__jysh_pid $__jysh_end"
                [[ $__jysh_pid != "$__jysh_last" ]] || __jysh_rc=$__jysh_end
              done
              \\builtin set -- $__jysh_alive
              \\builtin echo
              ((__jysh_idle)) && \\builtin break
              if ((BASH_VERSINFO < 5)); then \\builtin wait; else \\builtin wait -n || (($? != 127)) || \\builtin wait; fi
            done
            """;

    private final int bash;
    private final Map<String, Grandchild> running;
    private final Descriptor.Pipe pipe = Descriptor.pipe();

    private LeftChildren(int bash, Map<String, Grandchild> running) throws IOException {
        super("jysh-left-children");
        this.bash = bash;
        this.running = running;
        setDaemon(true);
    }

    /** Makes the children known to the job, and gives the commands that bash is to run for its part. */
    static String follow(Report report, int bash, Job job) throws IOException {
        Map<String, Grandchild> children = new HashMap<>();
        for (int pid : possibleChildren(report, bash)) {
            children.put(Integer.toString(pid), job.addGrandchild(pid));
        }
        if (children.isEmpty()) {
            return "\\builtin wait\n";
        }
        LeftChildren reader = new LeftChildren(bash, children);
        String script = "\\exec >" + HandOver.path(reader.pipe.writer()) + "\n\\builtin set -- "
                + String.join(" ", children.keySet()) + "\n" + FOLLOW_CHILDREN;
        job.whenDone(reader.pipe.writer()::close);
        reader.start();
        return script;
    }

    /**
     * Bash does not list the children that have ended. But only an id that the code kept can be waited for, so these
     * are the numbers in its variables that lie between bash's own id and its last child's.
     */
    private static Set<Integer> possibleChildren(Report report, int bash) {
        Set<Integer> found = new HashSet<>();
        String lastChild = report.get(Report.Fact.LAST_BACKGROUND);
        if (lastChild.isEmpty()) {
            return found;
        }
        int last = Integer.parseInt(lastChild);
        String kept = String.join(
                " ",
                lastChild,
                report.get(Report.Fact.CHILDREN),
                String.join(" ", report.arguments()),
                report.after(Report.Listing.VARIABLES));
        Matcher numbers = Pattern.compile("(?<!\\d)[1-9]\\d{0,6}(?!\\d)").matcher(kept);
        while (numbers.find() && found.size() < MOST_CHILDREN) {
            int pid = Integer.parseInt(numbers.group());
            if (last > bash ? pid > bash && pid <= last : pid > bash || pid <= last) {
                found.add(pid);
            }
        }
        return found;
    }

    @Override
    public void run() {
        try (BufferedReader lines =
                new BufferedReader(new InputStreamReader(pipe.reader().input(), StandardCharsets.US_ASCII))) {
            for (String line = lines.readLine(); line != null; line = nextLine(lines)) {
                // Bash has the pipe now, so its end will be the end of the input.
                pipe.writer().close();
                String[] words = line.split(" ");
                Grandchild child = running.remove(words[0]);
                if (child != null) {
                    child.ended(Integer.parseInt(words[1]));
                }
            }
        } catch (IOException bashHasGone) {
            pipe.writer().close();
        } finally {
            running.values().forEach(child -> child.ended(UNKNOWN_CHILD));
        }
    }

    /** {@code wait -n} sleeps through a child that ended just before it began, so a trapped signal then wakes it. */
    private @Nullable String nextLine(BufferedReader lines) throws IOException {
        for (long patience = FIRST_PATIENCE_MILLIS;
                !lines.ready() && !pipe.reader().awaitInput(patience);
                patience *= 2) {
            if (running.keySet().stream().anyMatch(pid -> !Files.exists(Path.of("/proc", pid)))) {
                Signals.send(bash, Signals.WINCH);
            }
        }
        return lines.readLine();
    }
}
