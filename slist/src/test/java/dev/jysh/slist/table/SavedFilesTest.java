package dev.jysh.slist.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jysh.slist.SList;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class SavedFilesTest {
    private static final String CLEAN = "name,price,id\ncafé,1.50,007\n\"two\nlines\",1234.25,8\n";

    @Test
    void everyEncodingGivesTheSameTable() throws IOException {
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
            assertSameAsClean(("\uFEFF" + CLEAN).getBytes(charset));
        }
        assertSameAsClean(CLEAN.getBytes(StandardCharsets.UTF_16LE));
        assertSameAsClean(CLEAN.getBytes("windows-1252"));
    }

    @Test
    void everyLayoutGivesTheSameTable() throws IOException {
        for (String text : List.of(
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.strip(),
                CLEAN.replace("café", "\033[1;32mcafé\033[0m"),
                CLEAN.replace(',', '\t'),
                "Prices for December\n\n" + CLEAN,
                "Prices,,\n,,\n" + CLEAN + ",,\n\n",
                "sep=|\n" + CLEAN.replace(',', '|'),
                "name;price;id\ncafé;1,50;007\n\"two\nlines\";1.234,25;8\n",
                "name, price, id,\ncafé , 1.50, 007,\n\"two\nlines\",\"1,234.25\",8,\n")) {
            assertSameAsClean(text.getBytes(StandardCharsets.UTF_8));
        }
    }

    @Test
    void whatCouldBeReadTwoWaysIsRefusedWithItsCause() {
        assertRefused("a,b;c\nd,e;f\n", "sep=");
        assertRefused("a\tb\nx\t1,234\n", "decimal=','");
        assertRefused("a;b\nx;1,5\ny;2.5\n", "has both 2.5 and 1,5");
        assertRefused("a,b\n1,2\n3,4\n5,6,7\n", "line 4 has 3 cells");
        assertRefused("a,b\n1,2\n3,\"4\n", "line 3: a quoted cell is not closed");
        assertRefused("PK\3\4\0\0 and so on", "save it as CSV");
    }

    @Test
    void anOptionSettlesIt() {
        SList lines = SList.of("a\tb", "x\t1,234");
        assertThat(new TableReader().decimal(",").read(lines).sum("b").value()).isEqualTo(1.234);
        assertThat(new TableReader().decimal(".").read(lines).sum("b").value()).isEqualTo(1234L);
    }

    @Test
    void anotherScriptsCodePageMustBeNamed() throws IOException {
        SList lines = SList.read(new ByteArrayInputStream("city,n\nМосква,1\n".getBytes("cp1251")));
        assertThatThrownBy(() -> new TableReader().read(lines)).hasMessageContainingAll("line 2", "encoding=");
        assertThat(new TableReader()
                        .encoding(Charset.forName("cp1251"))
                        .read(lines)
                        .column("city"))
                .containsExactly("Москва");
    }

    @Test
    void moneyHasAnAmountHoweverItIsWritten() {
        Table table = new TableReader().read(SList.of("net,price", "(1.50),$10", "0.25-,$9.50", "4,-$2"));
        assertThat(table.sum("net").value()).isEqualTo(2.25);
        assertThat(table.sorted("price", false).column("price")).containsExactly("-$2", "$9.50", "$10");
    }

    private static void assertSameAsClean(byte[] saved) throws IOException {
        Table table = new TableReader().read(SList.read(new ByteArrayInputStream(saved)));
        assertThat(table.json())
                .as(new String(saved, StandardCharsets.UTF_8))
                .isEqualTo("[{\"name\": \"café\", \"price\": 1.50, \"id\": \"007\"},"
                        + " {\"name\": \"two\\nlines\", \"price\": 1234.25, \"id\": 8}]");
    }

    private static void assertRefused(String text, String cause) {
        assertThatThrownBy(() -> new TableReader().read(SList.ofText(text)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(cause);
    }
}
