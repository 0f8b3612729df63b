package dev.jysh.lang.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement. A compound one ends where its last inner statement ends. */
public sealed interface Stmt extends Located {
    /** Whether it holds blocks, so that a further line could still belong to it. */
    default boolean isCompound() {
        return this instanceof If
                || this instanceof While
                || this instanceof For
                || this instanceof Try
                || this instanceof With
                || this instanceof Def;
    }

    record Expression(int start, int end, Expr value) implements Stmt {}

    /** {@code a = b = value}. */
    record Assign(int start, int end, List<Expr> targets, Expr value) implements Stmt {}

    /** {@code target += value} and its kin. */
    record Augmented(int start, int end, Expr target, BinaryOperator operator, Expr value) implements Stmt {}

    /** {@code target: annotation}, perhaps with {@code = value}. */
    record Annotated(
            int start,
            int end,
            Expr target,
            Expr annotation,
            @Nullable Expr value) implements Stmt {}

    record Delete(int start, int end, List<Expr> targets) implements Stmt {}

    record Pass(int start, int end) implements Stmt {}

    record Break(int start, int end) implements Stmt {}

    record Continue(int start, int end) implements Stmt {}

    record Return(int start, int end, @Nullable Expr value) implements Stmt {}

    record Raise(
            int start,
            int end,
            @Nullable Expr exception,
            @Nullable Expr cause) implements Stmt {}

    record Assert(
            int start, int end, Expr condition, @Nullable Expr message) implements Stmt {}

    record Global(int start, int end, List<String> names) implements Stmt {}

    record Nonlocal(int start, int end, List<String> names) implements Stmt {}

    record Import(int start, int end, List<Alias> modules) implements Stmt {}

    /** {@code from module import names}; no names stand for {@code *}. */
    record ImportFrom(int start, int end, String module, List<Alias> names) implements Stmt {}

    /** {@code name as alias}. */
    record Alias(String name, @Nullable String alias) {
        /** The variable that the import assigns. */
        public String variable() {
            int dot = name.indexOf('.');
            return alias != null ? alias : dot < 0 ? name : name.substring(0, dot);
        }
    }

    /** An {@code elif} is an {@code If} alone in {@code otherwise}. */
    record If(int start, int end, Expr condition, List<Stmt> body, List<Stmt> otherwise) implements Stmt {}

    record While(int start, int end, Expr condition, List<Stmt> body, List<Stmt> otherwise) implements Stmt {}

    record For(int start, int end, Expr target, Expr iterable, List<Stmt> body, List<Stmt> otherwise) implements Stmt {}

    record Try(int start, int end, List<Stmt> body, List<Handler> handlers, List<Stmt> otherwise, List<Stmt> cleanup)
            implements Stmt {}

    /** {@code except type as name}. */
    record Handler(@Nullable Expr type, @Nullable String name, List<Stmt> body) {}

    /** {@code with a, b} is a {@code With} alone in the body of another. */
    record With(int start, int end, Expr context, @Nullable Expr target, List<Stmt> body) implements Stmt {}

    /** A {@code def}, from its first decorator on. */
    record Def(
            int start,
            int end,
            List<Expr> decorators,
            String name,
            List<Parameter> parameters,
            @Nullable Expr returns,
            List<Stmt> body)
            implements Stmt {}

    /**
     * Text that the dialect read, such as a command line.
     *
     * @param readings statements, with offsets in the same source, that the action may choose to run
     * @param binds further names that the action may assign; in a function they are its locals
     */
    record Hosted(int start, int end, HostAction action, List<Stmt> readings, List<String> binds) implements Stmt {}
}
