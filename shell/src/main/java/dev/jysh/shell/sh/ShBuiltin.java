package dev.jysh.shell.sh;

import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.complete.Request;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.magic.Magic;
import dev.jysh.shell.run.Context;
import dev.jysh.shell.run.Pipelines;
import dev.jysh.shell.state.Variables;
import java.util.ArrayList;
import java.util.List;

/** A builtin that reads its options as sh does, and so declares only its help. */
abstract class ShBuiltin implements Magic {
    private final String synopsis;
    private final String summary;
    private final String details;
    private final String example;

    /** The synopsis starts with the name, and each word of it that starts with a dash completes as an option. */
    ShBuiltin(String synopsis, String summary, String details, String example) {
        this.synopsis = synopsis;
        this.summary = summary;
        this.details = details;
        this.example = example;
    }

    @Override
    public final String name() {
        return synopsis.substring(synopsis.startsWith("%") ? 1 : 0, (synopsis + " ").indexOf(' '));
    }

    @Override
    public final String summary() {
        return summary;
    }

    @Override
    public final String help() {
        String more = details.isEmpty() ? "" : details + "\n\n";
        return summary + "\n\nUsage: " + synopsis + "\n\n" + more + "Example:\n  " + example + "\n";
    }

    @Override
    public final List<Candidate> complete(Request request) {
        List<Candidate> options = new ArrayList<>();
        for (String word : synopsis.split("[] \\[|]+")) {
            if (word.startsWith("-") && request.word().startsWith("-")) {
                options.add(Candidate.of(word));
            }
        }
        return options;
    }

    /** Runs bash's builtin of this name in its place; what that changes comes back. */
    final int inBash(Invocation call) {
        List<String> words = new ArrayList<>(call.arguments());
        words.add(0, name());
        return Pipelines.executeInBash(Context.of(call.scope()), words);
    }

    static Variables variables(Invocation call) {
        return new Variables(call.scope(), call.state());
    }

    /** The arguments after a leading {@code --}, or all of them. */
    static List<String> operands(Invocation call) {
        List<String> words = call.arguments();
        return !words.isEmpty() && words.get(0).equals("--") ? words.subList(1, words.size()) : words;
    }

    static boolean hasOption(Invocation call) {
        return !call.arguments().isEmpty() && call.arguments().get(0).startsWith("-");
    }
}
