package dev.jysh.lang.eval;

import dev.jysh.lang.syntax.BinaryOperator;
import dev.jysh.lang.syntax.Expr;
import dev.jysh.lang.syntax.Located;
import dev.jysh.lang.syntax.Parameter;
import dev.jysh.lang.syntax.Source;
import dev.jysh.lang.syntax.Stmt;
import dev.jysh.lang.syntax.SyntaxError;
import dev.jysh.lang.syntax.Trees;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the variables that a body binds or declares, and gives them their slots before any of it is compiled. */
final class Bindings {
    private final Source source;
    private final Layout layout;
    private final Set<String> bound = new LinkedHashSet<>();
    private final Set<String> used = new HashSet<>();
    private final Set<String> appended = new HashSet<>();
    private final Set<String> nonlocal = new HashSet<>();

    /** The layout of a function holds its parameters already. */
    Bindings(Source source, Layout layout) {
        this.source = source;
        this.layout = layout;
    }

    void declare(List<? extends Located> body) {
        visitAll(body);
        for (String name : bound) {
            if (!layout.isTop() && !layout.declaresGlobal(name) && !nonlocal.contains(name)) {
                layout.addLocal(name);
                if (appended.contains(name)) {
                    layout.addDraft(name);
                }
            }
        }
    }

    private void visitAll(List<? extends Located> nodes) {
        for (Located node : nodes) {
            visit(node);
        }
    }

    private void visit(Located node) {
        if (node instanceof Expr.Name name) {
            used.add(name.name());
        } else if (node instanceof Stmt.Def def) {
            visitAll(def.decorators());
            visitDefaults(def.parameters());
            bound.add(def.name());
        } else if (node instanceof Expr.Lambda lambda) {
            visitDefaults(lambda.parameters());
        } else if (node instanceof Expr.Comprehension) {
            // Only := reaches out of a comprehension.
            Set<String> before = new HashSet<>(used);
            visitAll(Trees.children(node));
            used.retainAll(before);
        } else if (node instanceof Stmt.Global global) {
            declareAll(node, global.names(), "global");
        } else if (node instanceof Stmt.Nonlocal declared) {
            declareAll(node, declared.names(), "nonlocal");
        } else {
            if (node instanceof Stmt.Augmented sum
                    && sum.operator() == BinaryOperator.ADD
                    && sum.target() instanceof Expr.Name name) {
                appended.add(name.name());
            }
            Trees.addBoundNames(node, bound);
            visitAll(Trees.children(node));
        }
    }

    private void visitDefaults(List<Parameter> parameters) {
        List<Located> defaults = new ArrayList<>();
        Trees.addDefaults(parameters, defaults);
        visitAll(defaults);
    }

    private void declareAll(Located statement, List<String> names, String keyword) {
        for (String name : names) {
            String fault = fault(name, keyword);
            if (fault != null) {
                throw new SyntaxError(
                        source, SyntaxError.Kind.SYNTAX, statement.start(), statement.end(), fault, false);
            } else if (keyword.equals("global")) {
                layout.declareGlobal(name);
            } else {
                nonlocal.add(name);
            }
        }
    }

    private @Nullable String fault(String name, String keyword) {
        boolean global = keyword.equals("global");
        String subject = "name '" + name + "' is ";
        if (layout.slot(name) >= 0) {
            return subject + "parameter and " + keyword;
        } else if (global ? nonlocal.contains(name) : layout.declaresGlobal(name)) {
            return subject + "nonlocal and global";
        } else if (bound.contains(name)) {
            return subject + "assigned to before " + keyword + " declaration";
        } else if (used.contains(name)) {
            return subject + "used prior to " + keyword + " declaration";
        }
        return global || layout.isEnclosed(name) ? null : "no binding for nonlocal '" + name + "' found";
    }
}
