package dev.jysh.shell.tab;

import dev.jysh.shell.syntax.Command;
import dev.jysh.shell.syntax.CommandParser;
import dev.jysh.shell.syntax.Names;
import dev.jysh.shell.syntax.Part;
import dev.jysh.shell.syntax.SyntaxFault;
import dev.jysh.shell.syntax.Word;
import dev.jysh.text.Wildcard;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a word, or the start of one, stands for. It runs no substitution and no code. */
final class WordValue {
    private final Values values;
    private final StringBuilder text = new StringBuilder();
    private final StringBuilder pattern = new StringBuilder();
    private final Quote open;
    private boolean known = true;
    private boolean exact = true;
    private boolean glob;
    private int openBraces;

    /** Reads a word as typed, in which a quote may still be open. */
    WordValue(String typed, Values values) {
        this.values = values;
        Quote left = Quote.NONE;
        Word word = parse(typed);
        if (word == null) {
            word = parse(typed + '"');
            left = Quote.DOUBLE;
        }
        if (word == null) {
            word = parse(typed + '\'');
            left = parse(typed + "\\''") == null ? Quote.SINGLE : Quote.DOLLAR;
        }
        open = word == null ? Quote.NONE : left;
        known = word != null;
        if (word != null) {
            add(word.parts(), false);
        }
    }

    private static @Nullable Word parse(String typed) {
        try {
            // After a command's name, nothing is a keyword or an assignment.
            CommandParser parser = new CommandParser(": " + typed, 0, "", name -> false);
            Command command = parser.line()
                    .items()
                    .get(0)
                    .links()
                    .get(0)
                    .pipeline()
                    .stages()
                    .get(0)
                    .command();
            List<Word> words = command instanceof Command.Simple simple ? simple.words() : List.of();
            return words.size() == 2 ? words.get(1) : typed.isEmpty() ? new Word(0, 0, List.of()) : null;
        } catch (SyntaxFault e) {
            return null;
        }
    }

    /** Whether the value could be worked out. */
    boolean isKnown() {
        return known;
    }

    /** Whether the shell would pass exactly this value, as one argument. */
    boolean isExact() {
        return known && exact && !glob;
    }

    String text() {
        return text.toString();
    }

    /** The word as a pattern, if it has a wildcard. */
    @Nullable
    String glob() {
        return glob ? pattern.toString() : null;
    }

    /** Whether it stops within one list of alternatives, such as <code>{a,b</code>. */
    boolean endsInBraces() {
        return openBraces == 1;
    }

    /** The quote that the word leaves open. */
    Quote open() {
        return open;
    }

    private void add(List<Part> parts, boolean quoted) {
        for (Part part : parts) {
            if (part instanceof Part.Text plain && !plain.quoted()) {
                addBare(plain.text(), part == parts.get(0));
            } else if (part instanceof Part.Text literal) {
                addLiteral(literal.text());
            } else if (part instanceof Part.Quoted inner) {
                add(inner.parts(), true);
            } else if (part instanceof Part.Variable variable) {
                addVariable(variable.name(), quoted);
                for (Part.Accessor accessor : variable.accessors()) {
                    known &= accessor.attribute() != null && !accessor.called();
                    exact = false;
                    addLiteral(accessor.source());
                }
            } else if (part instanceof Part.EnvironmentValue value) {
                addEnvironment(value.name(), quoted);
            } else if (part instanceof Part.Braced braced && Names.isName(braced.source())) {
                addVariable(braced.source(), quoted);
            } else {
                known = false;
            }
        }
    }

    private void addVariable(String name, boolean quoted) {
        String value = values.variable(name);
        if (value == null) {
            addEnvironment(name, quoted);
        } else {
            addLiteral(value);
        }
    }

    private void addEnvironment(String name, boolean quoted) {
        String value = values.environment(name);
        known &= value != null;
        if (value != null) {
            exact &= quoted || !holdsAny(value, " \t\n*?[\\");
            addLiteral(value);
        }
    }

    private void addBare(String bare, boolean first) {
        glob |= holdsAny(bare, "*?[");
        exact &= !holdsAny(bare, "{!$\\");
        for (int at = 0; at < bare.length(); at++) {
            int slash = bare.charAt(at) == '~' ? bare.indexOf('/', at) : -1;
            boolean leads = first && at == 0;
            boolean assigned = at > 0 && holdsAny(bare.substring(at - 1, at), "=:") && text.indexOf("=") > 0;
            String home = slash > 0 && (leads || assigned) ? values.home(bare.substring(at + 1, slash)) : null;
            if (home == null) {
                openBraces += bare.charAt(at) == '{' ? 1 : bare.charAt(at) == '}' && openBraces > 0 ? -1 : 0;
                text.append(bare.charAt(at));
                pattern.append(bare.charAt(at));
            } else {
                // sh leaves the tilde of --file=~/x alone, which is never what was meant.
                exact &= leads || Names.end(text(), 0) > 0;
                addLiteral(home.equals("/") ? "" : home);
                at = slash - 1;
            }
        }
    }

    private void addLiteral(String literal) {
        text.append(literal);
        pattern.append(Wildcard.quote(literal));
    }

    private static boolean holdsAny(String text, String characters) {
        for (int i = 0; i < characters.length(); i++) {
            if (text.indexOf(characters.charAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }
}
