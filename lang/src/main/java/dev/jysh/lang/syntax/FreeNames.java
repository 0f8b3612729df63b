package dev.jysh.lang.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds the variables that a piece of code reads. */
public final class FreeNames {
    private final Set<String> found = new LinkedHashSet<>();

    private FreeNames() {}

    /**
     * The names that an expression or a simple statement needs from outside, each once, in the order of the text. Those
     * that it binds itself, with {@code =}, {@code :=}, a lambda or a comprehension, are left out.
     */
    public static List<String> of(Located node) {
        FreeNames names = new FreeNames();
        names.visit(node, new HashSet<>());
        return List.copyOf(names.found);
    }

    private void visit(Located root, Set<String> bound) {
        // A long chain of operators is a deep tree, so only a new scope recurses.
        Deque<Located> waiting = new ArrayDeque<>(List.of(root));
        while (!waiting.isEmpty()) {
            Located node = waiting.pop();
            if (node instanceof Expr.Name name) {
                if (!bound.contains(name.name())) {
                    found.add(name.name());
                }
            } else if (node instanceof Expr.Walrus walrus) {
                visit(walrus.value(), bound);
                bound.add(walrus.target().name());
            } else if (node instanceof Stmt.Assign assign) {
                visit(assign.value(), bound);
                for (Expr target : assign.targets()) {
                    Trees.addTargetNames(target, bound);
                    visit(target, bound);
                }
            } else if (node instanceof Expr.Lambda lambda) {
                lambda(lambda, bound);
            } else if (node instanceof Expr.Comprehension comprehension) {
                comprehension(comprehension, bound);
            } else {
                List<Located> children = Trees.children(node);
                for (int i = children.size() - 1; i >= 0; i--) {
                    waiting.push(children.get(i));
                }
            }
        }
    }

    private void lambda(Expr.Lambda lambda, Set<String> outer) {
        Set<String> inner = new HashSet<>(outer);
        for (Parameter parameter : lambda.parameters()) {
            inner.add(parameter.name());
            if (parameter.defaultValue() != null) {
                visit(parameter.defaultValue(), outer);
            }
        }
        visit(lambda.body(), inner);
    }

    private void comprehension(Expr.Comprehension comprehension, Set<String> outer) {
        Set<String> inner = new HashSet<>(outer);
        for (Expr.Clause clause : comprehension.clauses()) {
            visit(clause.iterable(), inner);
            Trees.addTargetNames(clause.target(), inner);
            for (Expr condition : clause.conditions()) {
                visit(condition, inner);
            }
        }
        if (comprehension.key() != null) {
            visit(comprehension.key(), inner);
        }
        visit(comprehension.item(), inner);
    }
}
