package dev.jysh.shell.state;

import dev.jysh.jobs.Descriptor;
import dev.jysh.text.Utf8;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The open descriptors of one shell or command, by number, with a buffer before standard output. The table does not
 * own them, except for those that it was told to {@linkplain #keep keep}.
 */
public final class Streams {
    private static final int BUFFER = 16 * 1024;

    /** Scripts take the one-digit numbers for themselves. */
    private static final int FIRST_FREE_NUMBER = 10;

    private final Map<Integer, Descriptor> table;
    private final Set<Descriptor> kept = Collections.newSetFromMap(new IdentityHashMap<>(4));
    private @Nullable OutputStream buffered;

    public Streams(Map<Integer, Descriptor> descriptors) {
        table = new HashMap<>(descriptors);
    }

    /** Another table with the same descriptors. What waits in this one's buffer is written first. */
    public Streams copy() {
        settle();
        return new Streams(table);
    }

    /** A table that keeps copies of these descriptors, for a thread that may outlive this one. */
    public Streams duplicate() throws IOException {
        settle();
        Streams copy = new Streams(Map.of());
        try {
            for (Map.Entry<Integer, Descriptor> entry : table.entrySet()) {
                if (entry.getValue().isOpen()) {
                    copy.keep(entry.getKey(), entry.getValue().duplicate());
                }
            }
        } catch (IOException e) {
            copy.close();
            throw e;
        }
        return copy;
    }

    /** Sends what the shell itself prints to a stream instead. Programs still get the descriptor. */
    public void divert(OutputStream stream) {
        settle();
        buffered = stream;
    }

    /** The descriptor with a number; null if it is closed. */
    public @Nullable Descriptor get(int number) {
        return table.get(number);
    }

    public Map<Integer, Descriptor> descriptors() {
        return Collections.unmodifiableMap(table);
    }

    /** The name under which a program finds this descriptor, which is kept at a number that nothing else has. */
    public String keepAsFile(Descriptor descriptor) throws IOException {
        // With its real number, the name holds for a magic too.
        if (descriptor.number() < FIRST_FREE_NUMBER || table.containsKey(descriptor.number())) {
            try (descriptor) {
                return keepAsFile(descriptor.duplicate());
            }
        }
        keep(descriptor.number(), descriptor);
        return "/dev/fd/" + descriptor.number();
    }

    /** The lowest number for {@code {name}>file}. */
    public int freeNumber() {
        int number = FIRST_FREE_NUMBER;
        while (table.containsKey(number)) {
            number++;
        }
        return number;
    }

    /** Puts a descriptor at a number; null closes the number. */
    public void set(int number, @Nullable Descriptor descriptor) {
        if (number == 1) {
            settle();
            buffered = null;
        }
        Descriptor old = descriptor == null ? table.remove(number) : table.put(number, descriptor);
        if (old != null && !table.containsValue(old) && kept.remove(old)) {
            old.close();
        }
    }

    /** Like {@link #set}, and closes the descriptor once no number has it, or at {@link #close}. */
    public void keep(int number, Descriptor descriptor) {
        set(number, descriptor);
        kept.add(descriptor);
    }

    public boolean isTerminal(int number) {
        Descriptor descriptor = table.get(number);
        return descriptor != null && descriptor.isTerminal();
    }

    /** Standard input, unbuffered, so that what is not read is left for the next command. */
    public InputStream input() {
        Descriptor descriptor = table.get(0);
        return descriptor == null ? InputStream.nullInputStream() : descriptor.input();
    }

    /** Standard output. It is buffered unless it is a terminal, and the shell flushes it before anything else writes. */
    public OutputStream output() {
        if (buffered == null) {
            buffered = isTerminal(1) ? direct(1) : new BufferedOutputStream(direct(1), BUFFER);
        }
        return buffered;
    }

    /** Standard error, unbuffered. Asking for it flushes standard output, so that the two stay in order. */
    public OutputStream error() {
        settle();
        return direct(2);
    }

    public void flush() throws IOException {
        OutputStream waiting = buffered;
        try {
            if (waiting != null) {
                waiting.flush();
            }
        } catch (IOException e) {
            // What could not be written is dropped, or each later flush would fail on it again.
            buffered = null;
            throw e;
        }
    }

    /** Writes a line to standard error; there is nowhere to report a failure of that. */
    public void warn(String line) {
        try {
            error().write(Utf8.encode(line + "\n"));
        } catch (IOException e) {
            return;
        }
    }

    /** Flushes where a failure has no one to hear of it, and says whether all was written. */
    public boolean settle() {
        try {
            flush();
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    /** Flushes, and closes the descriptors that it kept. */
    public void close() {
        settle();
        for (Descriptor descriptor : kept) {
            descriptor.close();
        }
        kept.clear();
    }

    private OutputStream direct(int number) {
        Descriptor descriptor = table.get(number);
        return descriptor != null ? descriptor.output() : new Closed();
    }

    private static final class Closed extends OutputStream {
        @Override
        public void write(int b) throws IOException {
            throw new IOException("Bad file descriptor");
        }
    }
}
