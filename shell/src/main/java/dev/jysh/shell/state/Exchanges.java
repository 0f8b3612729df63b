package dev.jysh.shell.state;

import dev.jysh.lang.value.PyDict;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What was typed at the prompt, numbered from 1, and the results that it gave. */
public final class Exchanges {
    /** Told of each input before it runs, and of each result. */
    public interface Listener {
        void typed(int number, String input);

        void gave(int number, Object result);

        /** The input has run. With {@code raised}, it ended in a syntax error or an uncaught exception. */
        default void ended(int number, boolean raised) {}
    }

    private final List<String> inputs = new ArrayList<>();
    private final PyDict results = new PyDict();
    private final Deque<Long> kept = new ArrayDeque<>();
    private final List<Object> latest = new ArrayList<>();
    private final List<Listener> listeners = new ArrayList<>();
    private final BitSet failed = new BitSet();
    private final SplitNotice splitNotice = new SplitNotice();
    private String nextInput = "";
    private String lastWord = "";

    /** The number that the next input gets. While an input runs, its own is one less. */
    public synchronized int nextNumber() {
        return inputs.size() + 1;
    }

    /** The inputs so far, the one that is running too. Number {@code n} has index {@code n - 1}. */
    public synchronized List<String> inputs() {
        return List.copyOf(inputs);
    }

    /** The input with a number; null if there is none. */
    public synchronized @Nullable String input(int number) {
        return number >= 1 && number <= inputs.size() ? inputs.get(number - 1) : null;
    }

    public SplitNotice splitNotice() {
        return splitNotice;
    }

    /** {@code Out}: the kept results by number. */
    public PyDict results() {
        return results;
    }

    /** The last result for 0, the one before it for 1 or 2; null if there is none. */
    public synchronized @Nullable Object latest(int back) {
        return back < latest.size() ? latest.get(back) : null;
    }

    public synchronized void addInput(String input) {
        inputs.add(input);
        for (Listener listener : List.copyOf(listeners)) {
            listener.typed(inputs.size(), input);
        }
    }

    /** Keeps the running input's result, and lets go of the oldest beyond a limit. */
    public synchronized void addResult(Object result, long limit) {
        // Out inside Out would grow without end each time that it is shown.
        if (result != results) {
            latest.add(0, result);
            latest.subList(Math.min(3, latest.size()), latest.size()).clear();
            results.put((long) inputs.size(), result);
            kept.add((long) inputs.size());
        }
        while (kept.size() > limit) {
            results.remove(kept.remove());
        }
        for (Listener listener : List.copyOf(listeners)) {
            listener.gave(inputs.size(), result);
        }
    }

    public synchronized void endInput(boolean raised) {
        if (raised) {
            failed.set(inputs.size());
        }
        for (Listener listener : List.copyOf(listeners)) {
            listener.ended(inputs.size(), raised);
        }
    }

    /** Whether an input ended in a syntax error or an uncaught exception. */
    public synchronized boolean raised(int number) {
        return failed.get(number);
    }

    /** Blanks an input, which keeps its number. */
    public synchronized void forget(int number) {
        inputs.set(number - 1, "");
    }

    public synchronized void forgetResults() {
        for (Object number : results.keys()) {
            results.remove(number);
        }
        kept.clear();
        latest.clear();
    }

    /** {@code $LA}: the last word of the line before the one that is running, as it was expanded. */
    public synchronized String lastWord() {
        return lastWord;
    }

    public synchronized void setLastWord(String word) {
        lastWord = word;
    }

    /** Sets the text that the next prompt starts with. */
    public synchronized void setNextInput(String text) {
        nextInput = text;
    }

    /** The text for the next prompt, once. */
    public synchronized String takeNextInput() {
        String text = nextInput;
        nextInput = "";
        return text;
    }

    public synchronized void listen(Listener listener) {
        listeners.add(listener);
    }

    public synchronized void stopListening(Listener listener) {
        listeners.remove(listener);
    }
}
