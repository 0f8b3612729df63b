package dev.jysh.shell.parallel;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Reads what the commands of a {@link RemoteRun} print, in whatever order they finish. A report is a line with the
 * mark, the command's output and one more newline, and a line with the mark, the item's number and the status.
 */
final class Reports implements Consumer<byte[]> {
    private final String mark;
    private final Tally tally;
    private final Allowance.Buffer output;

    Reports(String mark, Tally tally) {
        this.mark = mark;
        this.tally = tally;
        this.output = tally.buffer();
    }

    @Override
    public void accept(byte[] line) {
        String text = new String(line, StandardCharsets.ISO_8859_1);
        if (text.endsWith(mark + "\n")) {
            // What came before is a login script's chatter, or the remains of a lost connection.
            output.release();
        } else if (text.startsWith(mark + " ")) {
            String[] words = text.strip().split(" ", -1);
            byte[] bytes = Arrays.copyOf(output.toByteArray(), Math.max(0, output.size() - 1));
            output.reset();
            tally.finish(Integer.parseInt(words[1]), Integer.parseInt(words[2]), bytes);
        } else {
            output.write(line, 0, line.length);
        }
    }
}
