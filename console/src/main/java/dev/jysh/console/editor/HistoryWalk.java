package dev.jysh.console.editor;

import dev.jysh.profiles.History;
import org.jline.reader.Buffer;
import org.jspecify.annotations.Nullable;

/** Up and Down: through the lines of the input, then through past inputs, and back to what was being typed. */
final class HistoryWalk {
    private final History history;
    private final Buffer buffer;
    private @Nullable Recall recall;
    private String draft = "";
    private int index = -1;
    private boolean resume;

    HistoryWalk(History history, Buffer buffer) {
        this.history = history;
        this.buffer = buffer;
    }

    /** Begins a new input, and gives its text: the one offered, unless the input before asked for its successor. */
    String start(String offered) {
        String successor = resume && recall != null && index > 0 ? recall.get(--index) : null;
        resume = false;
        draft = "";
        if (successor == null) {
            recall = null;
            index = -1;
        }
        return successor == null ? offered : successor;
    }

    void offerSuccessorNext() {
        resume = showsEntry();
    }

    /** Whether the input is a past one, unchanged. */
    boolean showsEntry() {
        return recall != null && index >= 0 && buffer.toString().equals(recall.get(index));
    }

    /** @param walking whether the last key was Up or Down too: the walk then goes past an entry of several lines */
    void older(boolean byPrefix, boolean walking) {
        if ((walking && showsEntry()) || !buffer.up()) {
            if (recall == null || (byPrefix ? !showsEntry() : index < 0)) {
                restart(byPrefix);
            }
            go(index + 1);
        }
    }

    void newer(boolean walking) {
        if (((walking && showsEntry()) || !buffer.down()) && showsEntry()) {
            go(index - 1);
        }
    }

    void oldest() {
        Recall everything = restart(false);
        everything.get(Integer.MAX_VALUE);
        go(everything.known() - 1);
    }

    void newest() {
        if (index >= 0) {
            go(-1);
        }
    }

    private Recall restart(boolean byPrefix) {
        draft = buffer.toString();
        index = -1;
        recall = Recall.startingWith(history, byPrefix ? draft : "");
        return recall;
    }

    private void go(int newIndex) {
        String text = newIndex < 0 || recall == null ? draft : recall.get(newIndex);
        if (text != null) {
            index = newIndex;
            Lines.set(buffer, text);
        }
    }
}
