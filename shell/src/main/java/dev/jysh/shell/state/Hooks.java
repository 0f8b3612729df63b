package dev.jysh.shell.state;

import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.PyType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** The chain of functions at each {@link Hook}. Safe to use from several threads. */
public final class Hooks {
    /** What a function raises to pass on to the next in its chain. */
    public static final class TryNext {
        public static final PyType TYPE =
                Errors.EXCEPTION.subtype("TryNext", "Raised by a hook to let the next one in its chain answer.");

        private TryNext() {}
    }

    private record Link(Hook hook, Object function, long priority) {}

    private final Set<Hook> running = new HashSet<>();
    private final List<Link> links = new ArrayList<>();
    private final Set<Object> reported = Collections.newSetFromMap(new IdentityHashMap<>());

    /** Adds a function. A lower priority runs earlier, and among equals the one added first. */
    public synchronized void add(Hook hook, Object function, long priority) {
        remove(hook, function);
        int at = links.size();
        while (at > 0 && links.get(at - 1).priority() > priority) {
            at--;
        }
        links.add(at, new Link(hook, function, priority));
    }

    /** Returns whether the function was in the chain. */
    public synchronized boolean remove(Hook hook, Object function) {
        for (int i = 0; i < links.size(); i++) {
            if (links.get(i).hook() == hook && links.get(i).function().equals(function)) {
                links.remove(i);
                return true;
            }
        }
        return false;
    }

    public synchronized List<Object> chain(Hook hook) {
        List<Object> chain = new ArrayList<>();
        for (Link link : links) {
            if (link.hook() == hook) {
                chain.add(link.function());
            }
        }
        return chain;
    }

    /** Notes that a hook's chain starts to run, and says whether it was idle. */
    public synchronized boolean enter(Hook hook) {
        return running.add(hook);
    }

    public synchronized void leave(Hook hook) {
        running.remove(hook);
    }

    /** Notes that a function failed, and says whether that is the first time. */
    public synchronized boolean isFirstFailure(Object function) {
        return reported.add(function);
    }
}
