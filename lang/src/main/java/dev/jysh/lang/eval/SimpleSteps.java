package dev.jysh.lang.eval;

import dev.jysh.lang.value.Errors;
import org.jspecify.annotations.Nullable;

/** The statements that hold no block. */
final class SimpleSteps {
    private SimpleSteps() {}

    /** An expression alone. */
    static final class Evaluate extends Step {
        private final Node expression;

        Evaluate(Place place, Node expression) {
            super(place);
            this.expression = expression;
        }

        @Override
        @Nullable
        Object run(Frame frame) {
            expression.value(frame);
            return null;
        }

        @Override
        Outcome outcome(Frame frame) {
            return Outcome.of(expression.value(frame));
        }
    }

    /** {@code target = value}. */
    static final class Assign extends Step {
        private final Target target;
        private final Node value;

        Assign(Place place, Target target, Node value) {
            super(place);
            this.target = target;
            this.value = value;
        }

        @Override
        @Nullable
        Object run(Frame frame) {
            target.store(frame, value.value(frame));
            return null;
        }
    }

    /** {@code owner[key] += value} and the like. */
    static final class Update extends Step {
        private final Parts.Keyed part;
        private final Operation operation;

        Update(Place place, Parts.Keyed part, Operation operation) {
            super(place);
            this.part = part;
            this.operation = operation;
        }

        @Override
        @Nullable
        Object run(Frame frame) {
            Object owner = part.owner.value(frame);
            Object key = part.key.value(frame);
            part.write(
                    frame,
                    owner,
                    key,
                    operation.apply(frame, part.read(frame, owner, key), operation.right.value(frame)));
            return null;
        }
    }

    /** {@code del target}. */
    static final class Delete extends Step {
        private final Target target;

        Delete(Place place, Target target) {
            super(place);
            this.target = target;
        }

        @Override
        @Nullable
        Object run(Frame frame) {
            target.delete(frame);
            return null;
        }
    }

    /** {@code return}, and also {@code break} and {@code continue}, whose values are the marks for them. */
    static final class Leave extends Step {
        private final Node value;

        Leave(Place place, Node value) {
            super(place);
            this.value = value;
        }

        @Override
        Object run(Frame frame) {
            return value.value(frame);
        }
    }

    /** {@code assert condition, message}. */
    static final class Assert extends Step {
        private final Node condition;
        private final Node[] message;

        Assert(Place place, Node condition, Node... message) {
            super(place);
            this.condition = condition;
            this.message = message;
        }

        @Override
        @Nullable
        Object run(Frame frame) {
            if (!condition.test(frame)) {
                throw Errors.of(Errors.ASSERTION_ERROR, Node.values(message, frame));
            }
            return null;
        }
    }
}
