package dev.jysh.slist.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jysh.slist.Screen;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class PlotTest {
    private static final Screen PLAIN = Screen.plain(30, 13);

    @Test
    void labelsWithNumbersOnEitherSideAreBars() {
        List<String> bars = List.of("my docs |########## 1.0M", "   2024 |##### 512K");
        assertThat(read("1.0M\tmy docs", "512K\t2024").plot().show(Screen.plain(25, 24)))
                .isEqualTo(bars);
        assertThat(read("my docs 1.0M", "2024 512K").plot().show(Screen.plain(25, 24)))
                .isEqualTo(bars);
    }

    @Test
    void negativeBarsGoLeft() {
        assertThat(read("up 3", "down -1").plot().show(Screen.plain(18, 24)))
                .containsExactly("  up   |###### 3", "down ##| -1");
    }

    @Test
    void aLineHasAxesAndBreaksWhereAValueIsMissing() {
        assertThat(read("0", "0", "-", "4", "4").plot().show(PLAIN))
                .containsExactly(
                        "4 +                   *******",
                        "  |",
                        "2 +",
                        "  |",
                        "0 +*******",
                        "  ++------------+-----------+",
                        "   0            2           4");
    }

    @Test
    void oneSpikeInAMillionPointsIsDrawn() {
        double[] values = new double[1_000_000];
        values[654_321] = 10;
        assertThat(Dataset.of(List.of(Series.of("", values))).line().show(PLAIN).get(0))
                .matches("10 \\+ +\\*+");
    }

    @Test
    void aHistogramGivesEachWholeNumberItsOwnBin() {
        assertThat(read("1", "2", "2", "3")
                        .histogram()
                        .show(Screen.plain(30, 13))
                        .subList(0, 4))
                .containsExactly(
                        "2 +        #######",
                        "  |        #######",
                        "1 +####### ####### #######",
                        "  |####### ####### #######");
    }

    @Test
    void aLineWithoutANumberIsNamed() {
        assertThatThrownBy(() -> read("1", "", "2", "oops"))
                .hasMessageContaining("line 4")
                .hasMessageContaining("'oops'");
        assertThatThrownBy(PlotTest::read).hasMessage("there are no numbers to plot");
    }

    @Test
    void aPngHasTheColoursOfItsScale() throws IOException {
        double[][] grid = {{-5, 5}, {Double.NaN, 99}};
        Plot figure = new ColorScale(ColorMap.GREY, 0, 10, 0xFF00FF).figure(List.of(List.<double[][]>of(grid)));
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(figure.png()));
        int[] corners = {
            image.getRGB(700, 200), image.getRGB(1000, 200), image.getRGB(700, 600), image.getRGB(1000, 600)
        };
        assertThat(corners).containsExactly(0xFF000000, 0xFF808080, 0xFFFF00FF, 0xFFFFFFFF);
    }

    @Test
    void labelsAreTextInAnSvgAndInATerminal() throws Exception {
        Plot plot = read("1 <script>&\033[2J").plot().titled("a\033b");
        Document svg =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new ByteArrayInputStream(plot.svg()));
        assertThat(svg.getDocumentElement().getTextContent()).contains("<script>&\\x1b[2J");
        assertThat(plot.toString()).doesNotContain("\033");
    }

    @Test
    void everyKindFitsEveryScreenWhateverTheNumbers() {
        double[] awkward = {0, -0.0, 1, -1, 0.1, 1e-300, 1e18, 1e18 + 128, 1e308, -1e308, 123456.789, Double.NaN};
        Random random = new Random(3);
        for (int i = 0; i < 300; i++) {
            double[] values = random.ints(1 + random.nextInt(4), 0, awkward.length)
                    .mapToDouble(at -> awkward[at])
                    .toArray();
            values[0] = awkward[random.nextInt(awkward.length - 1)];
            Dataset data = Dataset.of(List.of(Series.of("name", values)));
            Plot figure =
                    ColorScale.of(ColorMap.ICE_AND_FIRE).figure(List.of(List.<double[][]>of(new double[][] {values})));
            Screen screen = Screen.plain(40 + random.nextInt(100), 5 + random.nextInt(50));
            for (Plot plot : List.of(data.line(), data.bars(), data.histogram(), data.histogram(500), figure)) {
                assertThat(plot.show(screen))
                        .as(Arrays.toString(values))
                        .allMatch(line -> line.length() <= screen.width() && line.matches("[ -~]*"));
                if (i % 20 == 0) {
                    assertThat(new String(plot.svg(), StandardCharsets.UTF_8)).doesNotContain("'NaN", "Infinity");
                }
            }
        }
    }

    private static Dataset read(String... lines) {
        return Dataset.read(List.of(lines));
    }
}
