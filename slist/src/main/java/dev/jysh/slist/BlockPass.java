package dev.jysh.slist;

import dev.jysh.text.Interruption;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** One pass over a list's blocks, shared among the cores when there are enough blocks to pay for the threads. */
final class BlockPass implements Runnable {
    private static final int BLOCKS_PER_THREAD = 32;

    /** Work on one block. It runs on any thread, so it must not call the user's code. */
    interface Step {
        Block apply(Block block, BlockBuilder out);
    }

    private final List<Block> blocks;
    private final Step step;
    private final Block[] results;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    private BlockPass(List<Block> blocks, Step step) {
        this.blocks = blocks;
        this.step = step;
        this.results = new Block[blocks.size()];
    }

    static PackedLines map(PackedLines lines, Step step) {
        return new BlockPass(lines.blocks, step).complete();
    }

    @Override
    public void run() {
        BlockBuilder out = new BlockBuilder();
        try {
            for (int i = next.getAndIncrement(); i < results.length; i = next.getAndIncrement()) {
                Interruption.check();
                results[i] = step.apply(blocks.get(i), out);
            }
        } catch (RuntimeException | Error e) {
            fail(e);
        }
    }

    private PackedLines complete() {
        int wanted = results.length / BLOCKS_PER_THREAD;
        int threads = wanted < 2 ? 1 : Math.min(wanted, Runtime.getRuntime().availableProcessors());
        Thread[] others = new Thread[threads - 1];
        for (int i = 0; i < others.length; i++) {
            others[i] = new Thread(this, "slist");
            others[i].setDaemon(true);
            others[i].start();
        }
        run();
        for (Thread other : others) {
            await(other);
        }
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        } else if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
        return new PackedLines(Arrays.asList(results));
    }

    private void await(Thread other) {
        try {
            if (failure.get() == null) {
                other.join();
            }
        } catch (InterruptedException e) {
            fail(new Interruption());
        }
        other.interrupt();
    }

    private void fail(Throwable thrown) {
        failure.compareAndSet(null, thrown);
        next.set(results.length);
    }
}
