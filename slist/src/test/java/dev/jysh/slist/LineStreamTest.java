package dev.jysh.slist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;

class LineStreamTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    @Test
    void headEndsAnEndlessInputAndCallsFunctionsNoMoreThanNeeded() throws IOException {
        List<String> seen = new ArrayList<>();
        LineStream.of(yes())
                .map(line -> {
                    seen.add(line);
                    return line + seen.size();
                })
                .head(2)
                .writeTo(out);
        assertThat(out.toString(UTF_8)).isEqualTo("y1\ny2\n");
        assertThat(seen).hasSize(2);
    }

    @Test
    void writesWhatItHasBeforeItWaits() throws IOException {
        List<String> writtenAtEachRead = new ArrayList<>();
        Iterator<String> pieces =
                List.of("a err\r\nb ok\nc e", "rr\n", "d ok\n").iterator();
        InputStream slow = new ByteArrayInputStream(new byte[0]) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                writtenAtEachRead.add(out.toString(UTF_8));
                return pieces.hasNext()
                        ? new ByteArrayInputStream(pieces.next().getBytes(UTF_8)).read(into, offset, length)
                        : -1;
            }
        };
        LineStream.of(slow)
                .grep(Grep.where(line -> line.endsWith("err")))
                .fields(Fields.of(0))
                .writeTo(out);
        assertThat(writtenAtEachRead).containsExactly("", "a\n", "a\nc\n", "a\nc\n");
    }

    @Test
    void theLimitCountsWhatIsKept() throws IOException {
        assertThat(LineStream.of(yes()).head(1_000_000).grep(Grep.regex("n")).collect(10))
                .isEmpty();
        assertThat(LineStream.of(yes()).head(5).collect(10)).hasSize(5);
        assertThatThrownBy(() -> LineStream.of(yes()).grep(Grep.regex("y")).collect(1 << 20))
                .hasMessage("the output is over the limit of 1 MiB");
    }

    private static InputStream yes() {
        return new InputStream() {
            private boolean newline = true;

            @Override
            public int read() {
                newline = !newline;
                return newline ? '\n' : 'y';
            }
        };
    }
}
