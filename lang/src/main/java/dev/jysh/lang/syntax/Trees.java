package dev.jysh.lang.syntax;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The parts of expressions and statements, for code that walks a tree without caring for every kind of node. */
public final class Trees {
    private Trees() {}

    /** The items of a tuple or list display; null for any other expression. */
    public static @Nullable List<Expr> items(Expr expr) {
        return expr instanceof Expr.TupleOf tuple
                ? tuple.items()
                : expr instanceof Expr.ListOf list ? list.items() : null;
    }

    /** Adds the names that assigning to a target binds. */
    public static void addTargetNames(@Nullable Expr target, Collection<String> names) {
        if (target instanceof Expr.Name name) {
            names.add(name.name());
        } else if (target instanceof Expr.Starred starred) {
            addTargetNames(starred.value(), names);
        } else if (target != null) {
            for (Expr item : Objects.requireNonNullElse(items(target), List.<Expr>of())) {
                addTargetNames(item, names);
            }
        }
    }

    /** Adds the names that a node itself binds, not those of the nodes inside it. */
    public static void addBoundNames(Located node, Collection<String> bound) {
        if (node instanceof Stmt.Def def) {
            bound.add(def.name());
        } else if (node instanceof Stmt.Assign assign) {
            bindAll(assign.targets(), bound);
        } else if (node instanceof Stmt.Delete delete) {
            bindAll(delete.targets(), bound);
        } else if (node instanceof Stmt.Augmented augmented) {
            addTargetNames(augmented.target(), bound);
        } else if (node instanceof Stmt.Annotated annotated) {
            addTargetNames(annotated.target(), bound);
        } else if (node instanceof Stmt.For loop) {
            addTargetNames(loop.target(), bound);
        } else if (node instanceof Stmt.With with) {
            addTargetNames(with.target(), bound);
        } else if (node instanceof Expr.Walrus walrus) {
            bound.add(walrus.target().name());
        } else if (node instanceof Stmt.Import modules) {
            bindAliases(modules.modules(), bound);
        } else if (node instanceof Stmt.ImportFrom names) {
            bindAliases(names.names(), bound);
        } else if (node instanceof Stmt.Hosted hosted) {
            bound.addAll(hosted.binds());
        } else if (node instanceof Stmt.Try attempt) {
            for (Stmt.Handler handler : attempt.handlers()) {
                if (handler.name() != null) {
                    bound.add(handler.name());
                }
            }
        }
    }

    private static void bindAll(List<Expr> targets, Collection<String> bound) {
        for (Expr target : targets) {
            addTargetNames(target, bound);
        }
    }

    private static void bindAliases(List<Stmt.Alias> aliases, Collection<String> bound) {
        for (Stmt.Alias alias : aliases) {
            bound.add(alias.variable());
        }
    }

    /** The expressions and statements directly inside a node, roughly in the order of the text. */
    public static List<Located> children(Located node) {
        List<Located> parts = new ArrayList<>();
        if (node instanceof Expr expr) {
            addOperands(expr, parts);
            addContents(expr, parts);
        } else if (node instanceof Stmt statement) {
            addSimple(statement, parts);
            addCompound(statement, parts);
        }
        return parts;
    }

    private static void add(List<Located> parts, @Nullable Expr... more) {
        for (Expr part : more) {
            if (part != null) {
                parts.add(part);
            }
        }
    }

    private static void addOperands(Expr expr, List<Located> parts) {
        if (expr instanceof Expr.Call call) {
            parts.add(call.function());
            parts.addAll(call.arguments());
            for (Expr.Keyword keyword : call.keywords()) {
                parts.add(keyword.value());
            }
        } else if (expr instanceof Expr.Attribute attribute) {
            add(parts, attribute.owner());
        } else if (expr instanceof Expr.Index index) {
            add(parts, index.owner(), index.index());
        } else if (expr instanceof Expr.Slice slice) {
            add(parts, slice.from(), slice.to(), slice.step());
        } else if (expr instanceof Expr.Unary unary) {
            add(parts, unary.operand());
        } else if (expr instanceof Expr.Binary binary) {
            add(parts, binary.left(), binary.right());
        } else if (expr instanceof Expr.Logical logical) {
            add(parts, logical.left(), logical.right());
        } else if (expr instanceof Expr.Compare compare) {
            parts.addAll(compare.operands());
        } else if (expr instanceof Expr.Conditional conditional) {
            add(parts, conditional.then(), conditional.condition(), conditional.otherwise());
        } else if (expr instanceof Expr.Walrus walrus) {
            add(parts, walrus.target(), walrus.value());
        } else if (expr instanceof Expr.Starred starred) {
            add(parts, starred.value());
        }
    }

    private static void addContents(Expr expr, List<Located> parts) {
        List<Expr> items = items(expr);
        if (items != null) {
            parts.addAll(items);
        } else if (expr instanceof Expr.SetOf set) {
            parts.addAll(set.items());
        } else if (expr instanceof Expr.DictOf dict) {
            for (Expr.Entry entry : dict.entries()) {
                add(parts, entry.key(), entry.value());
            }
        } else if (expr instanceof Expr.FormatString string) {
            parts.addAll(string.parts());
        } else if (expr instanceof Expr.Field field) {
            add(parts, field.value(), field.spec());
        } else if (expr instanceof Expr.Comprehension comprehension) {
            add(parts, comprehension.key(), comprehension.item());
            for (Expr.Clause clause : comprehension.clauses()) {
                add(parts, clause.target(), clause.iterable());
                parts.addAll(clause.conditions());
            }
        } else if (expr instanceof Expr.Lambda lambda) {
            addDefaults(lambda.parameters(), parts);
            add(parts, lambda.body());
        }
    }

    /** Adds what parameters evaluate where their function is defined. */
    public static void addDefaults(List<Parameter> parameters, List<Located> parts) {
        for (Parameter parameter : parameters) {
            add(parts, parameter.annotation(), parameter.defaultValue());
        }
    }

    private static void addSimple(Stmt statement, List<Located> parts) {
        if (statement instanceof Stmt.Expression expression) {
            add(parts, expression.value());
        } else if (statement instanceof Stmt.Assign assign) {
            parts.addAll(assign.targets());
            add(parts, assign.value());
        } else if (statement instanceof Stmt.Augmented augmented) {
            add(parts, augmented.target(), augmented.value());
        } else if (statement instanceof Stmt.Annotated annotated) {
            add(parts, annotated.target(), annotated.annotation(), annotated.value());
        } else if (statement instanceof Stmt.Delete delete) {
            parts.addAll(delete.targets());
        } else if (statement instanceof Stmt.Return leave) {
            add(parts, leave.value());
        } else if (statement instanceof Stmt.Raise raise) {
            add(parts, raise.exception(), raise.cause());
        } else if (statement instanceof Stmt.Assert check) {
            add(parts, check.condition(), check.message());
        } else if (statement instanceof Stmt.Hosted hosted) {
            parts.addAll(hosted.readings());
        }
    }

    private static void addCompound(Stmt statement, List<Located> parts) {
        if (statement instanceof Stmt.If choice) {
            add(parts, choice.condition());
            parts.addAll(choice.body());
            parts.addAll(choice.otherwise());
        } else if (statement instanceof Stmt.While loop) {
            add(parts, loop.condition());
            parts.addAll(loop.body());
            parts.addAll(loop.otherwise());
        } else if (statement instanceof Stmt.For loop) {
            add(parts, loop.target(), loop.iterable());
            parts.addAll(loop.body());
            parts.addAll(loop.otherwise());
        } else if (statement instanceof Stmt.Try attempt) {
            parts.addAll(attempt.body());
            for (Stmt.Handler handler : attempt.handlers()) {
                add(parts, handler.type());
                parts.addAll(handler.body());
            }
            parts.addAll(attempt.otherwise());
            parts.addAll(attempt.cleanup());
        } else if (statement instanceof Stmt.With with) {
            add(parts, with.context(), with.target());
            parts.addAll(with.body());
        } else if (statement instanceof Stmt.Def def) {
            parts.addAll(def.decorators());
            addDefaults(def.parameters(), parts);
            add(parts, def.returns());
            parts.addAll(def.body());
        }
    }
}
