package dev.jysh.lang.eval;

import dev.jysh.lang.core.Operators;
import dev.jysh.lang.syntax.BinaryOperator;
import dev.jysh.lang.value.PyError;

/**
 * {@code left OP right}. The commonest operators have a subclass that deals with small ints and floats on the spot. Each
 * repeats {@link #compute}, so that its call of {@link #apply} is not a virtual one.
 */
class Operation extends Node {
    final Node left;
    final Node right;
    private final Place place;
    private final BinaryOperator operator;
    private final boolean inPlace;

    private Operation(Place place, BinaryOperator operator, boolean inPlace, Node left, Node right) {
        this.place = place;
        this.operator = operator;
        this.inPlace = inPlace;
        this.left = left;
        this.right = right;
    }

    /** In place, it gives the value that {@code left OP= right} assigns. */
    static Operation of(Place place, BinaryOperator operator, boolean inPlace, Node left, Node right) {
        return switch (operator) {
            case ADD -> new Sum(place, operator, inPlace, left, right);
            case SUBTRACT -> new Difference(place, operator, inPlace, left, right);
            case MULTIPLY -> new Product(place, operator, inPlace, left, right);
            case MODULO -> new Remainder(place, operator, inPlace, left, right);
            case FLOOR_DIVIDE -> new Quotient(place, operator, inPlace, left, right);
            default -> new Operation(place, operator, inPlace, left, right);
        };
    }

    @Override
    Object compute(Frame frame) {
        return general(frame, left.value(frame), right.value(frame));
    }

    Object apply(Frame frame, Object first, Object second) {
        return general(frame, first, second);
    }

    final Object general(Frame frame, Object first, Object second) {
        try {
            return inPlace
                    ? Operators.inPlace(frame.task, operator, first, second)
                    : Operators.binary(frame.task, operator, first, second);
        } catch (PyError error) {
            throw place.raised(frame, error);
        }
    }

    private static boolean isInt(long value) {
        return value == (int) value;
    }

    private static final class Sum extends Operation {
        Sum(Place place, BinaryOperator operator, boolean inPlace, Node left, Node right) {
            super(place, operator, inPlace, left, right);
        }

        @Override
        Object compute(Frame frame) {
            return apply(frame, left.value(frame), right.value(frame));
        }

        @Override
        Object apply(Frame frame, Object first, Object second) {
            if (first instanceof Long a && second instanceof Long b) {
                long sum = a + b;
                if (((a ^ sum) & (b ^ sum)) >= 0) {
                    return sum;
                }
            } else if (first instanceof Double a && second instanceof Double b) {
                return a + b;
            }
            return general(frame, first, second);
        }
    }

    private static final class Difference extends Operation {
        Difference(Place place, BinaryOperator operator, boolean inPlace, Node left, Node right) {
            super(place, operator, inPlace, left, right);
        }

        @Override
        Object compute(Frame frame) {
            return apply(frame, left.value(frame), right.value(frame));
        }

        @Override
        Object apply(Frame frame, Object first, Object second) {
            if (first instanceof Long a && second instanceof Long b) {
                long difference = a - b;
                if (((a ^ b) & (a ^ difference)) >= 0) {
                    return difference;
                }
            } else if (first instanceof Double a && second instanceof Double b) {
                return a - b;
            }
            return general(frame, first, second);
        }
    }

    private static final class Product extends Operation {
        Product(Place place, BinaryOperator operator, boolean inPlace, Node left, Node right) {
            super(place, operator, inPlace, left, right);
        }

        @Override
        Object compute(Frame frame) {
            return apply(frame, left.value(frame), right.value(frame));
        }

        @Override
        Object apply(Frame frame, Object first, Object second) {
            if (first instanceof Long a && second instanceof Long b && isInt(a) && isInt(b)) {
                return a * b;
            } else if (first instanceof Double a && second instanceof Double b) {
                return a * b;
            }
            return general(frame, first, second);
        }
    }

    private static final class Remainder extends Operation {
        Remainder(Place place, BinaryOperator operator, boolean inPlace, Node left, Node right) {
            super(place, operator, inPlace, left, right);
        }

        @Override
        Object compute(Frame frame) {
            return apply(frame, left.value(frame), right.value(frame));
        }

        @Override
        Object apply(Frame frame, Object first, Object second) {
            // Dividing ints is several times faster than dividing longs.
            if (first instanceof Long a && second instanceof Long b && b > 0 && (a | b) >>> 31 == 0) {
                return (long) (a.intValue() % b.intValue());
            }
            return general(frame, first, second);
        }
    }

    private static final class Quotient extends Operation {
        Quotient(Place place, BinaryOperator operator, boolean inPlace, Node left, Node right) {
            super(place, operator, inPlace, left, right);
        }

        @Override
        Object compute(Frame frame) {
            return apply(frame, left.value(frame), right.value(frame));
        }

        @Override
        Object apply(Frame frame, Object first, Object second) {
            if (first instanceof Long a && second instanceof Long b && b > 0 && (a | b) >>> 31 == 0) {
                return (long) (a.intValue() / b.intValue());
            }
            return general(frame, first, second);
        }
    }
}
