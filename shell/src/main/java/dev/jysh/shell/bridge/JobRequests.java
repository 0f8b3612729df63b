package dev.jysh.shell.bridge;

import dev.jysh.jobs.Descriptor;
import dev.jysh.shell.state.ShellState;
import dev.jysh.shell.state.Streams;
import dev.jysh.text.Interruption;
import dev.jysh.text.Utf8;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Lets {@code wait}, {@code jobs} and {@code kill} in bridged code reach the jobs that were started before it. Bash gets
 * functions of those names, which send what bash itself cannot answer down a pipe, to be run by this shell's builtins.
 */
public final class JobRequests implements Closeable {
    /** Runs a builtin with the given streams, and gives its status. */
    public interface Builtins {
        int run(List<String> words, Streams streams);
    }

    private static final List<String> NAMES = List.of("wait", "jobs", "kill");

    /** A subshell of bash has no children but its own to wait for, though it can list and signal its parent's. */
    private static final String FUNCTIONS = """
            __jysh_ask() {
              \\builtin local __jysh_status __jysh_out __jysh_err IFS=
              \\builtin printf '%s\\0' $# "$@" >REQUESTS
              { \\builtin read -rd '' __jysh_status; \\builtin read -rd '' __jysh_out; \\builtin read -rd '' __jysh_err; } <REPLIES
              \\builtin printf %s "$__jysh_out"; \\builtin printf %s "$__jysh_err" >&2
              \\builtin return $__jysh_status
            }
            __jysh_wait() {
              \\builtin local __jysh_word __jysh_status=0
              if [[ $BASHPID != $$ ]] || { [[ ${1-} == -* ]] && \\builtin jobs %+ >/dev/null 2>&1; }; then
                \\builtin wait "$@"
              elif [[ $# == 0 || $1 == -* ]]; then
                (($#)) || \\builtin wait && __jysh_ask wait "$@"
              else
                for __jysh_word; do
                  \\builtin wait "$__jysh_word" 2>/dev/null || { __jysh_status=$?; ((__jysh_status != 127)) && \\builtin continue; __jysh_ask wait "$__jysh_word"; }
                  __jysh_status=$?
                done
                \\builtin return $__jysh_status
              fi
            }
            __jysh_jobs() {
              if [[ ${*: -1} == %* ]]; then
                \\builtin jobs "$@" 2>/dev/null || __jysh_ask jobs "$@"
              else
                __jysh_ask jobs "$@" 2>/dev/null; \\builtin jobs "$@"
              fi
            }
            __jysh_kill() {
              \\builtin local __jysh_word
              for __jysh_word; do
                if [[ $__jysh_word == %* ]] && ! \\builtin jobs "$__jysh_word" >/dev/null 2>&1 ||
                  [[ $__jysh_word == +([0-9]) && ! -e /proc/$__jysh_word && ${#__jysh_word} == 7 ]]; then
                  __jysh_ask kill "$@"; \\builtin return
                fi
              done
              \\builtin kill "$@"
            }
            """;

    private final Descriptor.Pipe requests = Descriptor.pipe();
    private final Descriptor.Pipe replies = Descriptor.pipe();
    private final Thread server;

    JobRequests(Builtins builtins) throws IOException {
        server = new Thread(() -> serve(builtins), "jysh-requests");
        server.setDaemon(true);
        server.start();
    }

    /** Whether the shell has had jobs, and the code could ask about them. */
    static boolean areNeeded(Script script, ShellState state) {
        if (state.isSubshell()
                || (state.lastBackground() == 0 && state.jobs().list().isEmpty())) {
            return false;
        }
        String text = script.text() + String.join("\n", state.bash().functions().values());
        return Collections.disjoint(NAMES, state.bash().functions().keySet())
                && Pattern.compile("\\b(wait|jobs|kill|source)\\b|(^|[\\s;'])\\.'?\\s")
                        .matcher(text)
                        .find();
    }

    String functions() {
        StringBuilder text = new StringBuilder(FUNCTIONS
                .replace("REQUESTS", HandOver.path(requests.writer()))
                .replace("REPLIES", HandOver.path(replies.reader())));
        for (String name : NAMES) {
            text.append("function " + name + " { { \\builtin local -; \\builtin set +eux; } 2>/dev/null; __jysh_" + name
                    + " \"$@\" ; }\n");
        }
        return text.toString();
    }

    /** Keeps the functions out of bash's report. */
    static String removal() {
        return "\\builtin unset -f " + String.join(" ", NAMES) + "; ";
    }

    private void serve(Builtins builtins) {
        try (InputStream input = new BufferedInputStream(requests.reader().input());
                OutputStream output = replies.writer().output()) {
            while (true) {
                List<String> words = new ArrayList<>();
                for (int count = Integer.parseInt(word(input)); count > 0; count--) {
                    words.add(word(input));
                }
                output.write(answer(builtins, words));
            }
        } catch (IOException | Interruption over) {
            return;
        } finally {
            replies.reader().close();
        }
    }

    private static byte[] answer(Builtins builtins, List<String> words) throws IOException {
        try (Descriptor out = Descriptor.memory(new byte[0]);
                Descriptor err = Descriptor.memory(new byte[0])) {
            Streams streams = new Streams(Map.of(1, out, 2, err));
            int status = builtins.run(words, streams);
            streams.flush();
            return Utf8.encode(status + "\0" + Utf8.decode(out.readAll()) + "\0" + Utf8.decode(err.readAll()) + "\0");
        }
    }

    private static String word(InputStream input) throws IOException {
        ByteArrayOutputStream word = new ByteArrayOutputStream();
        for (int next = input.read(); next != 0; next = input.read()) {
            if (next < 0) {
                throw new EOFException();
            }
            word.write(next);
        }
        return Utf8.decode(word.toByteArray());
    }

    @Override
    public void close() {
        requests.writer().close();
        server.interrupt();
    }
}
