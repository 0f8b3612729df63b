package dev.jysh.shell.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One stage of a pipeline. */
public sealed interface Command {
    Excerpt excerpt();

    /**
     * Assignments, words and redirections.
     *
     * @param bashOnly whether it uses syntax that only bash expands, such as an array or an extended glob
     */
    record Simple(
            Excerpt excerpt, List<Assignment> assignments, List<Word> words, List<Redirect> redirects, boolean bashOnly)
            implements Command {
        /** The first word; null if there is none, or if it has yet to be expanded. */
        public @Nullable String literalName() {
            return words.isEmpty() ? null : words.get(0).literal();
        }

        /** Whether it must go to bash, for its own syntax or that of a here-document. */
        public boolean needsBash() {
            for (Redirect redirect : redirects) {
                if (redirect.document() != null && redirect.document().needsBash()) {
                    return true;
                }
            }
            return bashOnly;
        }
    }

    /** One of sh's compound forms or a function definition, with its redirections. */
    record Compound(Excerpt excerpt) implements Command {}

    /** A chain of SList methods, such as {@code .grep('x').fields(1)}. */
    record Methods(Excerpt excerpt, String chain, List<Redirect> redirects) implements Command {}

    /** A magic that takes the rest of its line as typed. */
    record RawMagic(Excerpt excerpt, String name, String line) implements Command {}
}
