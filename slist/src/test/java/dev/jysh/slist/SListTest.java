package dev.jysh.slist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.jysh.text.Interruption;
import dev.jysh.text.PatternException;
import dev.jysh.text.Utf8;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SListTest {
    static SList read(String text) throws IOException {
        return SList.read(new ByteArrayInputStream(Utf8.encode(text)));
    }

    @Test
    void splitsAtNewlinesAndDropsOneCarriageReturn() throws IOException {
        assertThat(read("")).isEmpty();
        assertThat(read("\n")).containsExactly("");
        String text = "a\r\n\nb\r\r\nc\rd\fe\r";
        assertThat(read(text)).containsExactly("a", "", "b\r", "c\rd\fe").isEqualTo(SList.ofText(text));
    }

    @Test
    void writesBackBytesThatAreNotUtf8() throws IOException {
        byte[] bytes = {'a', (byte) 0xFF, ' ', (byte) 0xC3, '\n'};
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        SList lines = SList.read(new ByteArrayInputStream(bytes));
        lines.grep("a").fields(0, 1).writeTo(out);
        assertThat(out.toByteArray()).isEqualTo(bytes);
        out.reset();
        lines.map(line -> line).writeTo(out);
        assertThat(out.toByteArray()).isEqualTo(bytes);
    }

    @Test
    void keepsLinesLongerThanItsBuffer() throws IOException {
        String wide = "é".repeat(300_000);
        assertThat(read("a\n" + wide + "\nb\n" + wide)).containsExactly("a", wide, "b", wide);
    }

    @Test
    void refusesInputOverTheLimit() throws IOException {
        assertThat(SList.read(new ByteArrayInputStream(new byte[2048]), 2048)).hasSize(1);
        assertThatThrownBy(() -> SList.read(new ByteArrayInputStream(new byte[2049]), 2048))
                .isInstanceOf(OutputTooLargeException.class)
                .hasMessage("the output is over the limit of 2 KiB");
    }

    @Test
    void changesLikeAnyListAndLeavesCopiesAlone() throws IOException {
        SList lines = read("b\na\nc\n");
        SList copy = new SList(lines);
        lines.add("d");
        lines.remove("c");
        lines.sort(null);
        lines.subList(0, 1).clear();
        assertThat(lines.join(" ")).isEqualTo("b d");
        assertThat(copy).containsExactly("b", "a", "c");
    }

    @Test
    void grepsWithEachOption() throws IOException {
        SList lines = read("Cha 21 x\nchb 3 chm\nd.e 100\n").withStatus(3);
        assertThat(lines.grep("^ch")).hasSize(2);
        assertThat(lines.grep(Grep.regex("^ch").matchingCase())).containsExactly("chb 3 chm");
        assertThat(lines.grep(Grep.text("."))).containsExactly("d.e 100");
        assertThat(lines.grep(Grep.regex("ch").inField(-1))).containsExactly("chb 3 chm");
        assertThat(lines.grep(Grep.regex("^$").inField(2).pruning())).hasSize(2);
        assertThat(lines.grep(line -> line.startsWith("C")).status()).isEqualTo(3);
        assertThatThrownBy(() -> lines.grep("never there(")).isInstanceOf(PatternException.class);
    }

    @Test
    void picksFields() throws IOException {
        assertThat(read(" a  b\tc\n\nd\n").fields(2, -1, 7)).containsExactly("c c", "d");
        assertThat(read("r::0\n:\nx\n").fields(Fields.of(1).separatedBy(":"))).isEmpty();
        assertThat(read("r:x:0\n").fields(Fields.of(0, 2).separatedBy(":"))).containsExactly("r 0");
    }

    @Test
    void sortsByTheNumbersInAKey() {
        SList sorted = SList.of(
                "-2", "none", "0.5", "log-3", "9:45", "10:05", "10:30", "1,000", "1K", "2e3", "900M", "1,5G", "2GiB");
        assertThat(sorted.sorted().sorted(Order.byLine().numeric())).isEqualTo(sorted);
        assertThat(SList.of("x 2", "y", "w 10").sorted(Order.byField(1).reversed()))
                .containsExactly("x 2", "w 10", "y");
        assertThat(SList.of("😀", "\uFFFD").sorted()).containsExactly("\uFFFD", "😀");
    }

    @Test
    void countsAndCuts() throws IOException {
        SList lines = read("b\na\nc\na\n");
        assertThat(lines.counts()).containsExactly(entry("a", 2), entry("b", 1), entry("c", 1));
        assertThat(lines.uniq()).containsExactly("b", "a", "c");
        assertThat(lines.head(1).plus(lines.tail(2))).containsExactly("b", "c", "a");
        assertThat(lines.head(-3).plus(lines.tail(-3))).containsExactly("b", "a");
        assertThat(lines.tail(0)).isEmpty();
        assertThat(lines.head(99)).isEqualTo(lines);
    }

    @Test
    void splitsOnNulWithoutTouchingTheNames() throws IOException {
        assertThat(read("a\r\nb\0c\n\0").split0()).containsExactly("a\r\nb", "c\n");
        assertThat(read("a\0b\0\n").split0()).containsExactly("a", "b");
        assertThat(read("").split0()).isEmpty();
    }

    @Test
    void readsJsonAndJsonLines() throws IOException {
        assertThat(read("\uFEFF{\"k\": [1, 2.5,\n null, true, 99999999999999999999]}")
                        .json())
                .isEqualTo(Map.of("k", Arrays.asList(1L, 2.5, null, true, new BigInteger("99999999999999999999"))));
        assertThat(read("{\"a\": 1}\n{\"a\": 2}\n").json()).isEqualTo(List.of(Map.of("a", 1L), Map.of("a", 2L)));
        assertThatThrownBy(() -> read("[1,\noops]").json())
                .hasMessageStartingWith("not JSON at line 2")
                .hasMessageEndingWith("'oops'");
        assertThatThrownBy(() -> read("[1").json()).hasMessageEndingWith("expected close marker for Array");
        assertThatThrownBy(() -> read("[".repeat(5000)).json()).hasMessageContaining("nesting depth");
    }

    @Test
    void findsThePathsThatExist(@TempDir Path directory) throws IOException {
        Path file = Files.createFile(directory.resolve("a b"));
        assertThat(SList.of("a b", "", "missing", "a\0").paths(directory)).containsExactly(file);
    }

    @Test
    void stopsWhenInterrupted() throws IOException {
        SList lines = read("some line\n".repeat(1_000_000));
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> lines.grep("l.ne")).isInstanceOf(Interruption.class);
    }
}
