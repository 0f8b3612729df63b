import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.complete.Completer;
import dev.jysh.shell.complete.Request;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.magic.Magic;
import java.io.IOException;
import java.util.List;

/** The magic {@code %greet}, and a completer for a program named {@code hello}. */
public final class Greet implements Magic, Completer {
    @Override
    public String name() {
        return "greet";
    }

    @Override
    public String summary() {
        return "Greet each argument.";
    }

    @Override
    public int run(Invocation call) throws IOException {
        if (call.arguments().isEmpty()) {
            return call.fail(2, "needs someone to greet");
        }
        for (String name : call.arguments()) {
            call.println("Hello, " + name);
        }
        return 0;
    }

    @Override
    public boolean completes(String program) {
        return program.equals("hello");
    }

    @Override
    public List<Candidate> complete(Request request) {
        return List.of(Candidate.of("world", "everyone at once"));
    }
}
