package dev.jysh.shell.parallel;

import dev.jysh.lang.value.Errors;
import dev.jysh.slist.SList;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What each item's command has given so far. Safe to use from several threads. */
final class Tally {
    private final @Nullable Integer[] statuses;
    private final byte[][] outputs;
    private final Allowance allowance;
    private int finished;
    private int failed;

    Tally(int items, long limit) {
        statuses = new Integer[items];
        outputs = new byte[items][0];
        allowance = new Allowance(limit);
    }

    /** A place for one command's output, which counts towards the limit for all. */
    Allowance.Buffer buffer() {
        return allowance.buffer();
    }

    /** Records how an item ended, in the place of any earlier try. */
    synchronized void finish(int item, int status, byte[] output) {
        Integer earlier = statuses[item];
        finished += earlier == null ? 1 : 0;
        failed += (status != 0 ? 1 : 0) - (earlier != null && earlier != 0 ? 1 : 0);
        statuses[item] = status;
        outputs[item] = output;
    }

    int size() {
        return outputs.length;
    }

    synchronized int finished() {
        return finished;
    }

    synchronized int failed() {
        return failed;
    }

    synchronized List<@Nullable Integer> statuses() {
        return Arrays.asList(statuses.clone());
    }

    /** The status of the first item that failed; 0 if none did. */
    synchronized int firstFailure() {
        for (Integer status : statuses) {
            if (status != null && status != 0) {
                return status;
            }
        }
        return 0;
    }

    /** All the outputs in item order. One that lacks its last newline does not run into the next. */
    synchronized SList lines() {
        List<InputStream> parts = new ArrayList<>();
        for (byte[] output : outputs) {
            if (output.length > 0) {
                parts.add(new ByteArrayInputStream(output));
                if (output[output.length - 1] != '\n') {
                    parts.add(new ByteArrayInputStream(new byte[] {'\n'}));
                }
            }
        }
        try {
            return SList.read(new SequenceInputStream(Collections.enumeration(parts)));
        } catch (IOException e) {
            throw Errors.of(Errors.MEMORY_ERROR, "each: " + e.getMessage());
        }
    }
}
