package dev.jysh.shell.reading;

import dev.jysh.lang.syntax.Expr;
import dev.jysh.lang.syntax.FreeNames;
import dev.jysh.lang.syntax.Keywords;
import dev.jysh.lang.syntax.Located;
import dev.jysh.lang.syntax.Parameter;
import dev.jysh.lang.syntax.Parser;
import dev.jysh.lang.syntax.Source;
import dev.jysh.lang.syntax.Stmt;
import dev.jysh.lang.syntax.SyntaxError;
import dev.jysh.lang.syntax.Trees;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Recognises a {@code .py} file that is Python from end to end. Read line by line, its {@code s="a\tb"}, {@code t=s} and {@code
 * x=1/2} would be sh's assignments; so such a script is read with no dialect. In any doubt the answer is no.
 */
public final class PythonScript {
    private final Source source;
    private final Predicate<String> isBuiltin;
    private final Predicate<String> isExported;
    private final Set<String> bound = new HashSet<>();

    private PythonScript(Source source, Predicate<String> isBuiltin, Predicate<String> isExported) {
        this.source = source;
        this.isBuiltin = isBuiltin;
        this.isExported = isExported;
    }

    /** Whether all of it is valid Python, and it has no line that may be a command. */
    public static boolean is(Source source, Predicate<String> isBuiltin, Predicate<String> isExported) {

        try {
            List<Stmt> statements = Parser.statements(source, null);
            PythonScript script = new PythonScript(source, isBuiltin, isExported);
            script.collectNames(statements);
            return script.hasNoCommand(statements, false);
        } catch (SyntaxError | StackOverflowError notPython) {
            return false;
        }
    }

    private void collectNames(List<? extends Located> nodes) {
        for (Located node : nodes) {
            Trees.addBoundNames(node, bound);
            if (node instanceof Stmt.Def def) {
                for (Parameter parameter : def.parameters()) {
                    bound.add(parameter.name());
                }
            }
            collectNames(Trees.children(node));
        }
    }

    /** Where NameError is expected, an unknown name is not a sign of sh. */
    private boolean hasNoCommand(List<? extends Located> nodes, boolean probing) {
        for (Located node : nodes) {
            if (node instanceof Stmt statement) {
                if (mayBeSh(statement, probing)
                        || !hasNoCommand(
                                Trees.children(node), probing || Statement.catchesNameError(source, statement))) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean mayBeSh(Stmt statement, boolean probing) {
        if (statement.isCompound()) {
            return false;
        }
        String text = source.textOf(statement);
        String name = Statement.nameAt(text, 0);
        String rest = text.substring(name.length());
        if (statement instanceof Stmt.Expression || statement instanceof Stmt.Annotated) {
            boolean isCall = statement instanceof Stmt.Expression alone && alone.value() instanceof Expr.Call;
            return !isCall && !probing && (startsLikeCommand(name, rest) || !isAllKnown(statement));
        } else if (name.isEmpty() || !(rest.startsWith("=") || rest.startsWith("+="))) {
            return false;
        }
        String word = rest.substring(rest.indexOf('=') + 1);
        return isExported.test(name) || word.contains("$") || (!probing && !isAllKnown(statement));
    }

    /** Such as {@code id}, {@code "$EDITOR"}, {@code '/opt/a b/run'} and the autocall {@code show -1}. */
    private boolean startsLikeCommand(String name, String rest) {
        if (name.isEmpty()) {
            boolean tripleQuoted = rest.startsWith("'''") || rest.startsWith("\"\"\"");
            boolean quotedPath = rest.startsWith("\"/") || rest.startsWith("'/");
            return !tripleQuoted && (rest.contains("$") || quotedPath);
        }
        boolean isWord = rest.isEmpty() || rest.startsWith(" ");
        boolean barePrint = name.equals("print") && rest.isEmpty();
        return isWord && !Keywords.ALL.contains(name) && (bound.contains(name) ? isOption(rest) : !barePrint);
    }

    private static boolean isOption(String rest) {
        return rest.startsWith(" [") || (rest.startsWith(" -") && !rest.startsWith(" - "));
    }

    private boolean isAllKnown(Stmt statement) {
        for (String name : FreeNames.of(statement)) {
            if (!bound.contains(name) && !isBuiltin.test(name)) {
                return false;
            }
        }
        return true;
    }
}
