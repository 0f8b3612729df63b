package dev.jysh.lang.eval;

import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyIterator;
import org.jspecify.annotations.Nullable;

/** The statements that choose and repeat. */
final class Blocks {
    private Blocks() {}

    /** One statement that was compiled to several steps, or to none. */
    static final class Group extends Step {
        private final Step[] steps;

        Group(Place place, Step... steps) {
            super(place);
            this.steps = steps;
        }

        @Override
        @Nullable
        Object run(Frame frame) {
            return run(steps, frame);
        }
    }

    /** {@code if}. */
    static final class If extends Step {
        private final Node condition;
        private final Step[] body;
        private final Step[] otherwise;

        If(Place place, Node condition, Step[] body, Step[] otherwise) {
            super(place);
            this.condition = condition;
            this.body = body;
            this.otherwise = otherwise;
        }

        @Override
        @Nullable
        Object run(Frame frame) {
            Step[] chosen = condition.test(frame) ? body : otherwise;
            return chosen.length == 0 ? null : run(chosen, frame);
        }
    }

    /** {@code while}. */
    static final class While extends Step {
        private final Step[] body;
        private final Step[] otherwise;
        private final Node condition;

        While(Place place, Node condition, Step[] body, Step[] otherwise) {
            super(place);
            this.body = body;
            this.otherwise = otherwise;
            this.condition = condition;
        }

        @Override
        @Nullable
        Object run(Frame frame) {
            while (condition.test(frame)) {

                Object exit = run(body, frame);
                if (exit != null && exit != CONTINUE) {
                    return exit == BREAK ? null : exit;
                }
            }
            return run(otherwise, frame);
        }
    }

    /** {@code for}. */
    static final class For extends Step {
        private final Step[] body;
        private final Step[] otherwise;
        private final Target target;
        private final Node iterable;

        For(Place place, Target target, Node iterable, Step[] body, Step[] otherwise) {
            super(place);
            this.body = body;
            this.otherwise = otherwise;
            this.target = target;
            this.iterable = iterable;
        }

        @Override
        @Nullable
        Object run(Frame frame) {
            PyIterator items = Py.iterate(frame.task, iterable.value(frame));
            for (Object item = items.next(frame.task); item != null; item = items.next(frame.task)) {

                target.store(frame, item);
                Object exit = run(body, frame);
                if (exit != null && exit != CONTINUE) {
                    return exit == BREAK ? null : exit;
                }
            }
            return run(otherwise, frame);
        }
    }
}
