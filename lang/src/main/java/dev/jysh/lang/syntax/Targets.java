package dev.jysh.lang.syntax;

import java.util.List;
import java.util.Locale;

/** Checks that an expression can be assigned to or deleted, and says in CPython's words what it is if not. */
final class Targets {
    private Targets() {}

    /** Whether it is a name, an attribute or an item. */
    static boolean isSingle(Expr target) {
        return target instanceof Expr.Name || target instanceof Expr.Attribute || target instanceof Expr.Index;
    }

    static Expr assignable(Lexer lexer, Expr target) {
        if (target instanceof Expr.Starred) {
            throw lexer.error(target, "starred assignment target must be in a list or tuple");
        }
        if (target instanceof Expr.Name name && name.name().equals("__debug__")) {
            throw lexer.error(target, "cannot assign to __debug__");
        }
        List<Expr> items = Trees.items(target);
        if (items == null) {
            if (!isSingle(target)) {
                throw lexer.error(target, "cannot assign to " + describe(target));
            }
            return target;
        }
        int stars = 0;
        for (Expr item : items) {
            if (item instanceof Expr.Starred && ++stars > 1) {
                throw lexer.error(target, "multiple starred expressions in assignment");
            }
            assignable(lexer, item instanceof Expr.Starred starred ? starred.value() : item);
        }
        return target;
    }

    static void deletable(Lexer lexer, Expr target) {
        List<Expr> items = Trees.items(target);
        if (items != null) {
            for (Expr item : items) {
                deletable(lexer, item);
            }
        } else if (!isSingle(target)) {
            throw lexer.error(target, "cannot delete " + describe(target));
        }
    }

    /** Whether {@code ==} was more likely meant than an assignment to this. */
    static boolean looksCompared(Expr target) {
        return switch (describe(target)) {
            case "tuple",
                    "list",
                    "starred",
                    "generator expression",
                    "True",
                    "False",
                    "None",
                    "comparison",
                    "lambda",
                    "conditional expression" -> false;
            default ->
                !(target instanceof Expr.Logical)
                        && !(target instanceof Expr.Unary unary && unary.operator() == UnaryOperator.NOT);
        };
    }

    static String describe(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            Object value = literal.value();
            if (value instanceof Boolean flag) {
                return flag ? "True" : "False";
            }
            return value == Expr.Singleton.NONE ? "None" : value == Expr.Singleton.ELLIPSIS ? "ellipsis" : "literal";
        } else if (expr instanceof Expr.Comprehension comprehension) {
            return comprehension.collector() == Expr.Collector.GENERATOR
                    ? "generator expression"
                    : comprehension.collector().name().toLowerCase(Locale.ROOT) + " comprehension";
        }
        return switch (expr.getClass().getSimpleName()) {
            case "Name" -> "name";
            case "Attribute" -> "attribute";
            case "Index" -> "subscript";
            case "Call" -> "function call";
            case "TupleOf" -> "tuple";
            case "ListOf" -> "list";
            case "SetOf" -> "set display";
            case "DictOf" -> "dict literal";
            case "Starred" -> "starred";
            case "FormatString" -> "f-string expression";
            case "Compare" -> "comparison";
            case "Conditional" -> "conditional expression";
            case "Lambda" -> "lambda";
            case "Walrus" -> "named expression";
            default -> "expression";
        };
    }
}
