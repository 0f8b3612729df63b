package dev.jysh.completers;

import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.complete.Completer;
import dev.jysh.shell.complete.Request;
import dev.jysh.text.OsPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Jobs, processes and signals. A process is also found by its program's name, which Tab turns into its id. */
final class Kill implements Completer {
    private static final Path PROC = OsPath.of("/proc");
    private static final int LONGEST_COMMAND = 200;
    private static final String SIGNALS = """
            HUP  hang up; many servers reload
            INT  interrupt, as Ctrl-C does
            QUIT  quit and dump core
            ABRT  abort
            KILL  end at once; cannot be caught
            USR1  for the program's own use
            USR2  for the program's own use
            SEGV  bad memory access
            PIPE  broken pipe
            ALRM  timer
            TERM  ask to end; the default
            CHLD  a child changed state
            CONT  go on after a stop
            STOP  stop; cannot be caught
            TSTP  stop, as Ctrl-Z does
            TTIN  stop for terminal input
            TTOU  stop for terminal output
            WINCH  the window changed size
            """;

    @Override
    public boolean completes(String program) {
        return program.equals("kill");
    }

    @Override
    public List<Candidate> complete(Request request) {
        List<String> words = request.words();
        String word = request.word();
        if (List.of("-s", "-l", "--signal").contains(words.get(words.size() - 1))) {
            return signals("", word);
        } else if (word.startsWith("-")) {
            return signals("-", word.substring(1));
        }
        List<Candidate> jobs = word.isEmpty() || word.startsWith("%") ? request.jobs() : List.of();
        return Offers.only(word.startsWith("%") ? jobs : Offers.both(jobs, processes()));
    }

    private static List<Candidate> signals(String dash, String typed) {
        String start = typed.regionMatches(true, 0, "SIG", 0, 3) ? dash + "SIG" : dash;
        List<Candidate> signals = new ArrayList<>();
        for (HelpText.Entry signal : HelpText.entries(TextFile.lines(SIGNALS), 0)) {
            signals.add(Candidate.of(start + signal.term(), signal.text()).in("signals"));
        }
        return Offers.only(signals);
    }

    /** The user's own, then the others', which need sudo. The kernel's threads have no command line and are left out. */
    private static List<Candidate> processes() {
        List<Candidate> own = new ArrayList<>();
        List<Candidate> others = new ArrayList<>();
        Object user = owner(PROC.resolve("self"));
        for (String id : TextFile.names(PROC)) {
            List<String> lines =
                    Character.isDigit(id.charAt(0)) ? TextFile.lines(PROC.resolve(id + "/cmdline")) : List.of();
            if (!lines.isEmpty()) {
                String command = lines.get(0).replace('\0', ' ').strip();
                Candidate process = Candidate.of(id, command.substring(0, Math.min(command.length(), LONGEST_COMMAND)))
                        .foundBy(String.join("", TextFile.lines(PROC.resolve(id + "/comm"))));
                if (user.equals(owner(PROC.resolve(id)))) {
                    own.add(process.in("processes"));
                } else {
                    others.add(process.in("other users' processes"));
                }
            }
        }
        return Offers.both(own, others);
    }

    private static Object owner(Path process) {
        try {
            return Files.getAttribute(process, "unix:uid");
        } catch (IOException e) {
            return -1;
        }
    }
}
