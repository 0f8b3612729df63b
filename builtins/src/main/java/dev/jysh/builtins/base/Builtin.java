package dev.jysh.builtins.base;

import dev.jysh.profiles.StateException;
import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.complete.Request;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.magic.Magic;
import java.io.IOException;
import java.util.List;

/**
 * One call of a shipped magic. A subclass declares itself once, with Picocli's annotations:
 *
 * <ul>
 *   <li>{@code @Command}: {@code name}, a one-line {@code header}, the {@code customSynopsis}, the paragraphs of its
 *       {@code description}, and the lines of an example as its {@code footer};
 *   <li>{@code @Option} on a field, for each option.
 * </ul>
 *
 * <p>Operands are an argument of {@link #run} and not a field. So a call with no option, which is the usual one, needs
 * neither Picocli nor the annotations.
 */
public abstract class Builtin {
    protected Builtin() {}

    /**
     * Does the work, once the options are set, and gives the exit status. It may throw {@link Failure}.
     *
     * @param operands the words that are not options; for a raw line, the text after the options as one item, or none
     */
    protected abstract int run(Invocation call, List<String> operands) throws IOException, StateException;

    /** See {@link Magic#takesRawLine()}. Options come first on such a line. */
    protected boolean takesRawLine() {
        return false;
    }

    /** See {@link Magic#takesPatterns()}. */
    protected boolean takesPatterns() {
        return false;
    }

    /** Whether options may follow operands. For sh's builtins they may not. */
    protected boolean takesOptionsAnywhere() {
        return false;
    }

    /** Whether a word that starts with a dash is an operand all the same, as in {@code kill -9}. */
    protected boolean isOperand(String word) {
        return false;
    }

    /** What may stand at the cursor, other than options. With no answer, the shell offers files. */
    protected List<Candidate> completeOperand(Request request) {
        return List.of();
    }

    final boolean isOption(String word) {
        return word.length() > 1 && word.charAt(0) == '-' && !isOperand(word);
    }
}
