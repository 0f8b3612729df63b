package dev.jysh.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WildcardTest {
    private static final List<String> PATTERN_PARTS = List.of(
            "*",
            "*",
            "?",
            "a",
            "b",
            "é",
            "\\*",
            "[ab]",
            "[!a]",
            "[^b]",
            "[a-c]",
            "[]a]",
            "[a-]",
            "[[:upper:]]",
            "[\\]]");
    private static final List<String> TEXT_PARTS = List.of("a", "a", "b", "c", "é", "😀", "*", "]", "-", "B");

    @Test
    void matchesAndTrimsAsBashDoes(@TempDir Path folder) throws IOException {
        Random random = new Random(1);
        StringBuilder script = new StringBuilder();
        List<String> ours = new ArrayList<>();
        for (int i = 0; i < 2000; i++) {
            String pattern = pick(random, PATTERN_PARTS, 4);
            String text = pick(random, TEXT_PARTS, 6);
            script.append("p='" + pattern + "' v='" + text + "'; [[ $v == $p ]]; ");
            script.append("echo \"$p $v $? ${v#$p} ${v##$p} ${v%$p} ${v%%$p}\"\n");
            Wildcard wildcard = Wildcard.sh(pattern);
            ours.add(String.join(
                    " ",
                    pattern,
                    text,
                    wildcard.matches(text) ? "0" : "1",
                    text.substring(Math.max(0, wildcard.matchEnd(text, 0, false))),
                    text.substring(Math.max(0, wildcard.matchEnd(text, 0, true))),
                    before(text, wildcard.suffixStart(text, false)),
                    before(text, wildcard.suffixStart(text, true))));
        }
        Files.writeString(folder.resolve("cases.sh"), script);
        Process bash = new ProcessBuilder("env", "LC_ALL=C.UTF-8", "bash", "cases.sh")
                .directory(folder.toFile())
                .start();
        assertThat(ours)
                .isEqualTo(Utf8.decode(bash.getInputStream().readAllBytes())
                        .lines()
                        .toList());
    }

    @Test
    void manyStarsDoNotBacktrack() {
        assertThat(Wildcard.sh("*a".repeat(50) + "b").matches("a".repeat(5000))).isFalse();
    }

    @Test
    void quotedTextAndOpenBracketsAreLiteral() {
        assertThat(Wildcard.sh(Wildcard.quote("a*[b]\\?")).literal()).isEqualTo("a*[b]\\?");
        assertThat(Wildcard.sh("[a").literal()).isEqualTo("[a");
        assertThat(Wildcard.sh("a*").literal()).isNull();
    }

    @Test
    void fnmatchHasNoEscapes() {
        assertThat(Wildcard.fnmatch("\\*").matches("\\x")).isTrue();
        assertThat(Wildcard.fnmatch("[^a]").matches("^")).isTrue();
        assertThat(Wildcard.fnmatch("[!a]*.C").ignoringCase().matches("b.c")).isTrue();
        assertThat(Wildcard.fnmatch("[!a]*.C").ignoringCase().matches("A.c")).isFalse();
    }

    private static String before(String text, int end) {
        return end < 0 ? text : text.substring(0, end);
    }

    private static String pick(Random random, List<String> parts, int most) {
        StringBuilder text = new StringBuilder();
        for (int n = random.nextInt(most + 1); n > 0; n--) {
            text.append(parts.get(random.nextInt(parts.size())));
        }
        return text.toString();
    }
}
