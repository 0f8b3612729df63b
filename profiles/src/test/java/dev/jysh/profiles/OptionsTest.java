package dev.jysh.profiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OptionsTest {
    @Test
    void everyDeclarationIsWellFormed() throws OptionException {
        assertThat(Options.all()).extracting(Option::name).doesNotHaveDuplicates();
        for (Option<?> option : Options.all()) {
            assertThat(option.name()).matches("[A-Z][A-Za-z]*\\.[a-z_]+");
            assertThat(option.help()).endsWith(".");
            assertThat(option.accept(option.defaultValue())).isEqualTo(option.defaultValue());
        }
    }

    @Test
    void aWrongNameOrValueIsNamedWithASuggestion() {
        assertThatThrownBy(() -> Options.named("Shell.automagik")).hasMessageContaining("'Shell.automagic'?");
        assertThatThrownBy(() -> Options.named("Prompt.xmode")).hasMessageContaining("'Shell.xmode'?");
        assertThatThrownBy(() -> Options.XMODE.accept("verbos")).hasMessageContaining("'verbose'?");
        assertThatThrownBy(() -> Options.PPRINT.accept("no")).hasMessage("Shell.pprint takes True or False, not 'no'");
        assertThatThrownBy(() -> Options.CACHE_SIZE.parse("-1")).hasMessageContaining("0 or more");
    }

    @Test
    void wordsAreReadByType() throws OptionException {
        assertThat(Options.PPRINT.parse("Off")).isFalse();
        assertThat(Options.XMODE.parse("Plain")).isEqualTo("plain");
        assertThat(OptionType.SIZE.accept("2m")).isEqualTo(2L << 20);
        assertThat(OptionType.SIZE.accept("99999999999T")).isNull();
        assertThat(OptionType.TEXT_LIST.parse("a,b")).isEqualTo(List.of("a", "b"));
        assertThat(OptionType.TEXT_MAP.parse("a=b=c")).isEqualTo(Map.of("a", "b=c"));
        assertThat(OptionType.TEXT_MAP.accept(Map.of("a", 1L))).isNull();
    }
}
