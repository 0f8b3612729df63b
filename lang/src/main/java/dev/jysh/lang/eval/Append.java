package dev.jysh.lang.eval;

import org.jspecify.annotations.Nullable;

/** {@code name += value}, which takes linear time in a loop that builds a text; see {@link Draft}. */
final class Append extends Step {
    private final Target target;
    private final Operation sum;

    /** The slot for a local variable's draft. A global's is in its cell. */
    private final int draftSlot;

    Append(Place place, Target target, Operation sum, int draftSlot) {
        super(place);
        this.target = target;
        this.sum = sum;
        this.draftSlot = draftSlot;
    }

    @Override
    @Nullable
    Object run(Frame frame) {
        Object old = draftSlot >= 0 ? frame.slots[target.slot] : target.cell.value;
        if (old == null || old instanceof String) {
            appendText(frame, old);
        } else {
            target.store(frame, sum.apply(frame, old, sum.right.value(frame)));
        }
        return null;
    }

    private void appendText(Frame frame, @Nullable Object ready) {
        Object kept = draftSlot >= 0 ? frame.slots[draftSlot] : target.cell.draft;
        Object old = ready == null && kept != null ? kept : target.value(frame);
        Object more = sum.right.value(frame);
        if (old instanceof Draft draft && more instanceof String text) {
            keep(frame, draft.plus(text));
        } else if (old instanceof String head && head.length() >= Draft.SHORTEST && more instanceof String text) {
            keep(frame, new Draft(head, text));
        } else {
            target.store(frame, sum.apply(frame, old instanceof Draft draft ? draft.text() : old, more));
        }
    }

    private void keep(Frame frame, Draft draft) {
        if (draftSlot >= 0) {
            frame.slots[draftSlot] = draft;
            frame.slots[target.slot] = null;
        } else {
            target.cell.draft = draft;
            target.cell.value = null;
        }
    }
}
