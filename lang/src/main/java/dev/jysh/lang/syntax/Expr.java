package dev.jysh.lang.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression. The offsets of one in parentheses leave the parentheses out, except for tuples and generators. */
public sealed interface Expr extends Located {
    /** A Long, BigInteger, Double, String, Boolean or {@link Singleton}. */
    record Literal(int start, int end, Object value) implements Expr {}

    /** The literals that Java has no value for. */
    enum Singleton {
        NONE,
        ELLIPSIS
    }

    record Name(int start, int end, String name) implements Expr {}

    /** An f-string: literal text and {@link Field}s. */
    record FormatString(int start, int end, List<Expr> parts) implements Expr {}

    /** A replacement field. The conversion is {@code r}, {@code s}, {@code a}, or NUL for none. */
    record Field(
            int start,
            int end,
            Expr value,
            char conversion,
            @Nullable Expr spec) implements Expr {}

    record TupleOf(int start, int end, List<Expr> items) implements Expr {}

    record ListOf(int start, int end, List<Expr> items) implements Expr {}

    record SetOf(int start, int end, List<Expr> items) implements Expr {}

    record DictOf(int start, int end, List<Entry> entries) implements Expr {}

    /** {@code key: value}, or {@code **value} if there is no key. */
    record Entry(@Nullable Expr key, Expr value) {}

    record Starred(int start, int end, Expr value) implements Expr {}

    /** A comprehension or generator expression. Only a dict's has a key. */
    record Comprehension(
            int start,
            int end,
            Collector collector,
            @Nullable Expr key,
            Expr item,
            List<Clause> clauses) implements Expr {}

    /** What a comprehension makes. */
    enum Collector {
        LIST,
        SET,
        DICT,
        GENERATOR
    }

    /** {@code for target in iterable if condition ...}. */
    record Clause(Expr target, Expr iterable, List<Expr> conditions) {}

    record Attribute(int start, int end, Expr owner, String name) implements Expr {}

    record Index(int start, int end, Expr owner, Expr index) implements Expr {}

    record Slice(
            int start,
            int end,
            @Nullable Expr from,
            @Nullable Expr to,
            @Nullable Expr step) implements Expr {}

    /** A call. Positional arguments may be {@link Starred}. */
    record Call(int start, int end, Expr function, List<Expr> arguments, List<Keyword> keywords) implements Expr {}

    /** {@code name=value}, or {@code **value} if there is no name. */
    record Keyword(@Nullable String name, Expr value) {}

    record Unary(int start, int end, UnaryOperator operator, Expr operand) implements Expr {}

    record Binary(int start, int end, BinaryOperator operator, Expr left, Expr right) implements Expr {}

    /** {@code and} if {@code both}, else {@code or}. */
    record Logical(int start, int end, boolean both, Expr left, Expr right) implements Expr {}

    /** A chain with one more operand than operators. */
    record Compare(int start, int end, List<Expr> operands, List<Comparison> operators) implements Expr {}

    record Conditional(int start, int end, Expr then, Expr condition, Expr otherwise) implements Expr {}

    record Lambda(int start, int end, List<Parameter> parameters, Expr body) implements Expr {}

    /** {@code name := value}. */
    record Walrus(int start, int end, Name target, Expr value) implements Expr {}

    /** Text that the dialect read, such as {@code $(ls)}. */
    record Hosted(int start, int end, HostAction action) implements Expr {}
}
