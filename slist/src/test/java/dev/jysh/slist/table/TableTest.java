package dev.jysh.slist.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jysh.slist.SList;
import dev.jysh.slist.Screen;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

class TableTest {
    private final Table table =
            read("user,cost,note", "ann,0.10,=1+1", "bob,,-x", "ann,0.20,a long note that will not fit", "cy,-3,@a");

    @Test
    void sortsByAmountWithEmptyCellsLastEitherWayRound() {
        assertThat(table.sorted("cost", false).column("cost")).containsExactly("-3", "0.10", "0.20", "");
        assertThat(table.sorted("cost", true).column("cost")).containsExactly("0.20", "0.10", "-3", "");
    }

    @Test
    void groupsWithACountAndExactSums() {
        assertThat(table.group("user").csv()).isEqualTo("user,count,cost\nann,2,0.3\nbob,1,0\ncy,1,-3");
    }

    @Test
    void csvDisarmsFormulasButNotNegativeNumbers() {
        assertThat(table.select(List.of("cost", "note")).csv())
                .isEqualTo("cost,note\n0.10,'=1+1\n\"\",'-x\n0.20,a long note that will not fit\n-3,'@a");
    }

    @Test
    void fitsAScreenByCuttingTextAndNeverNumbers() {
        assertThat(table.show(Screen.plain(26, 24)))
                .containsExactly(
                        "user  cost  note",
                        "ann   0.10  =1+1",
                        "bob         -x",
                        "ann   0.20  a long note...",
                        "cy      -3  @a");
    }

    @Test
    void controlCharactersNeverReachTheScreen() {
        assertThat(read("a,b", "\033[2J,x").toString()).contains("\\x1b[2J").doesNotContain("\033");
    }

    @Test
    void aMisspeltColumnGetsASuggestion() {
        assertThatThrownBy(() -> table.column("cots")).hasMessage("no column 'cots' (did you mean 'cost'?)");
    }

    @Test
    void anyTextIsATableOrAClearRefusal() {
        Random random = new Random(8);
        List<String> pieces =
                List.of(" ", "  ", "\t", ",", ";", "|", "\"", "\n", "\n", "a", "Bc", "1", "2.5", "---", "日", "\u00A0");
        for (int i = 0; i < 5000; i++) {
            String text = random.ints(random.nextInt(24), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            TableReader reader = i % 3 == 0 ? new TableReader().withoutHeader() : new TableReader();
            Throwable thrown = Assertions.catchThrowable(
                    () -> reader.read(SList.ofText(text)).show(Screen.plain(20, 24)));
            if (thrown != null) {
                assertThat(thrown)
                        .as(text)
                        .isExactlyInstanceOf(IllegalArgumentException.class)
                        .hasMessageMatching(".*(line|column).*");
            }
        }
    }

    private static Table read(String... lines) {
        return new TableReader().read(SList.of(lines));
    }
}
