package dev.jysh.shell.run;

import dev.jysh.lang.value.PyList;
import dev.jysh.shell.bridge.Mentions;
import dev.jysh.shell.expand.ExpansionError;
import dev.jysh.shell.magic.Meaning;
import dev.jysh.shell.state.Origins;
import dev.jysh.shell.syntax.Assignment;
import dev.jysh.shell.syntax.Command;
import dev.jysh.shell.syntax.CommandList;
import dev.jysh.shell.syntax.Part;
import dev.jysh.shell.syntax.Word;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Which commands go to the system shell, and which cannot. */
public final class BashOnly {
    private static final Set<String> DECLARING = Set.of("declare", "typeset", "local", "readonly", "let");
    private static final Set<String> BASH_TESTS = Set.of("<", ">", "-v", "-R", "--help", "--version");

    private BashOnly() {}

    /** Whether a command goes to bash as it was typed. */
    public static boolean isTyped(Command command, Context context) {
        if (!(command instanceof Command.Simple simple)) {
            return command instanceof Command.Compound;
        }
        String first = Objects.requireNonNullElse(simple.literalName(), "");
        for (Assignment assignment : simple.assignments()) {
            // To bash, a=x sets the first item of an array.
            if (context.scope().find(assignment.name()) instanceof PyList
                    && context.variables().origin(assignment.name()) == Origins.Origin.SH) {
                return true;
            }
        }
        return simple.needsBash()
                || DECLARING.contains(first)
                || (mentionsDeclared(command, context) && fits(command, context));
    }

    private static boolean mentionsDeclared(Command command, Context context) {
        Set<String> declared = context.state().bash().declarations().keySet();
        return !declared.isEmpty() && new Mentions(command.excerpt().script(List.of())).hasAny(declared);
    }

    /** Bash would take {@code %name} for a job, and complain of that only once it had run all before it. */
    static void refuseMagics(Command command, Context context) {
        for (String word : command.excerpt().commandWords()) {
            if (word.startsWith("%") && context.engine().magics().magic(word.substring(1)) != null) {
                throw new ExpansionError(
                        word + ": a magic cannot run inside a form that bash runs; use Python's for or if");
            }
        }
    }

    /** Whether these words need bash's own {@code test} or {@code printf}, and not the program. */
    static boolean needsBuiltin(List<String> words) {
        if (!Lookup.isProgramInBashToo(words.get(0))) {
            return false;
        } else if (words.size() < 2) {
            return true;
        } else if (words.get(0).equals("printf")) {
            String format = words.get(words.get(1).equals("--") && words.size() > 2 ? 2 : 1);
            return format.startsWith("-") || !isPlainFormat(format);
        }
        return !Collections.disjoint(words, BASH_TESTS)
                || words.get(1).equals("-o")
                || words.get(1).equals("-a")
                || words.get(1).equals("-t");
    }

    /** The two agree on text, numbers and the common escapes. */
    private static boolean isPlainFormat(String format) {
        for (int at = 0; at < format.length() - 1; at++) {
            char c = format.charAt(at);
            if ((c == '%' && "s%".indexOf(format.charAt(++at)) < 0)
                    || (c == '\\' && "nt\\01234567".indexOf(format.charAt(++at)) < 0)) {
                return false;
            }
        }
        return true;
    }

    /** Whether bash could run all of these commands: none is a magic or a chain of methods, or has code in a word. */
    static boolean fit(CommandList commands, Context context) {
        for (Command command : commands.commands()) {
            if (!fits(command, context)) {
                return false;
            }
        }
        return true;
    }

    private static boolean fits(Command command, Context context) {
        if (!(command instanceof Command.Simple simple)) {
            return command instanceof Command.Compound;
        }
        for (Word word : simple.words()) {
            if (hasCode(word.parts(), new Substitutions(context, null))) {
                return false;
            }
        }
        String first = simple.literalName();
        return first == null
                || !(first.startsWith("%") || new Lookup(context).find(first, true) instanceof Meaning.OfMagic);
    }

    /** Whether a word has something that bash would read in another way, such as {@code ${x+y}} or {@code $$HOME}. */
    private static boolean hasCode(List<Part> parts, Substitutions values) {
        for (Part part : parts) {
            boolean code =
                    part instanceof Part.Braced braced && (braced.form() == null || values.mayBeCode(braced.form()));
            if (code
                    || part instanceof Part.EnvironmentValue
                    || (part instanceof Part.Quoted quoted && hasCode(quoted.parts(), values))) {
                return true;
            }
        }
        return false;
    }
}
