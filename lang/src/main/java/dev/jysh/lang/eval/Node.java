package dev.jysh.lang.eval;

import dev.jysh.lang.value.Py;
import org.jspecify.annotations.Nullable;

/** A compiled expression. A node that can raise adds its own place to the error, for the traceback's caret. */
abstract class Node {
    private static final Cell NEVER_BOUND = new Cell(null);

    /** Where the value lies ready, if it is a variable or a constant: in this slot, or else in this cell. */
    final int slot;

    final Cell cell;

    Node() {
        this(-1, null);
    }

    Node(int slot, @Nullable Cell cell) {
        this.slot = slot;
        this.cell = cell == null ? NEVER_BOUND : cell;
    }

    /** Half of all nodes are variables and constants, and this reads them without a virtual call. */
    final Object value(Frame frame) {
        Object ready = slot >= 0 ? frame.slots[slot] : cell.value;
        return ready != null ? ready : compute(frame);
    }

    /** The value, when it does not lie ready. */
    abstract Object compute(Frame frame);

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
