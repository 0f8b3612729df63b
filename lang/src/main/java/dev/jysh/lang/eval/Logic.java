package dev.jysh.lang.eval;

import dev.jysh.lang.core.Operators;
import dev.jysh.lang.syntax.Comparison;
import dev.jysh.lang.syntax.UnaryOperator;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyError;
import org.jspecify.annotations.Nullable;

/** The nodes that compare, negate and choose. */
final class Logic {
    private Logic() {}

    /** A node whose value is a bool. */
    private abstract static class Test extends Node {
        @Override
        final Object compute(Frame frame) {
            return test(frame);
        }

        @Override
        abstract boolean test(Frame frame);
    }

    /** {@code left OP right}, and then perhaps {@code right OP further}, and so on. */
    static final class Compare extends Test {
        private final Place place;
        private final Comparison operator;
        private final Node left;
        private final Node right;
        private final @Nullable Compare further;

        /** The answers for two ints when the first is less, equal and greater, as bits; none for {@code in}. */
        private final int answers;

        Compare(Place place, Comparison operator, Node left, Node right, @Nullable Compare further) {
            this.place = place;
            this.operator = operator;
            this.left = left;
            this.right = right;
            this.further = further;
            answers = switch (operator) {
                case LESS -> 0b001;
                case LESS_OR_EQUAL -> 0b011;
                case EQUAL, IS -> 0b010;
                case NOT_EQUAL, IS_NOT -> 0b101;
                case GREATER_OR_EQUAL -> 0b110;
                case GREATER -> 0b100;
                case IN, NOT_IN -> 0;
            };
        }

        @Override
        boolean test(Frame frame) {
            return holds(frame, left.value(frame));
        }

        private boolean holds(Frame frame, Object first) {
            Object second = right.value(frame);
            boolean holds;
            if (first instanceof Long a && second instanceof Long b && answers != 0) {
                holds = (answers & (a < b ? 0b001 : a > b ? 0b100 : 0b010)) != 0;
            } else {
                try {
                    holds = Operators.compare(frame.task, operator, first, second);
                } catch (PyError error) {
                    throw place.raised(frame, error);
                }
            }
            return holds && (further == null || further.holds(frame, second));
        }
    }

    /** {@code not operand}. */
    static final class Not extends Test {
        private final Node operand;

        Not(Node operand) {
            this.operand = operand;
        }

        @Override
        boolean test(Frame frame) {
            return !operand.test(frame);
        }
    }

    /** {@code -operand} and its kin. */
    static final class Prefix extends Node {
        private final Place place;
        private final UnaryOperator operator;
        private final Node operand;

        Prefix(Place place, UnaryOperator operator, Node operand) {
            this.place = place;
            this.operator = operator;
            this.operand = operand;
        }

        @Override
        Object compute(Frame frame) {
            try {
                return Operators.unary(operator, operand.value(frame));
            } catch (PyError error) {
                throw place.raised(frame, error);
            }
        }
    }

    /** {@code and} if {@code both}, else {@code or}. */
    static final class ShortCircuit extends Node {
        private final boolean both;
        private final Node left;
        private final Node right;

        ShortCircuit(boolean both, Node left, Node right) {
            this.both = both;
            this.left = left;
            this.right = right;
        }

        @Override
        Object compute(Frame frame) {
            Object first = left.value(frame);
            return Py.truth(first) == both ? right.value(frame) : first;
        }

        @Override
        boolean test(Frame frame) {
            return left.test(frame) == both ? right.test(frame) : !both;
        }
    }

    /** {@code then if condition else otherwise}. */
    static final class Choice extends Node {
        private final Node condition;
        private final Node then;
        private final Node otherwise;

        Choice(Node condition, Node then, Node otherwise) {
            this.condition = condition;
            this.then = then;
            this.otherwise = otherwise;
        }

        @Override
        Object compute(Frame frame) {
            return (condition.test(frame) ? then : otherwise).value(frame);
        }
    }

    /** {@code name := value}. */
    static final class Walrus extends Node {
        private final Target target;
        private final Node source;

        Walrus(Target target, Node source) {
            this.target = target;
            this.source = source;
        }

        @Override
        Object compute(Frame frame) {
            Object value = source.value(frame);
            target.store(frame, value);
            return value;
        }
    }
}
