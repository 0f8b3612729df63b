package dev.jysh.lang.eval;

import dev.jysh.lang.value.Py;

/** A compiled expression. A node that can raise adds its own place to the error, for the traceback's caret. */
abstract class Node {
    abstract Object value(Frame frame);

    /** The value's truth; overriding it only saves making the value. */
    boolean test(Frame frame) {
        return Py.truth(value(frame));
    }

    static Object[] values(Node[] nodes, Frame frame) {
        Object[] values = new Object[nodes.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = nodes[i].value(frame);
        }
        return values;
    }
}
