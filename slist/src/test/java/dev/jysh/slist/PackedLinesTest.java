package dev.jysh.slist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jysh.text.PatternException;
import dev.jysh.text.PythonPattern;
import dev.jysh.text.Utf8;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The paths that work on bytes give what the plain ones give on strings. */
class PackedLinesTest {
    private static final String[] PIECES = {
        "a", "b", "K", "k", "s", "I", "ab", " ", "  ", "\t", ":", ".", "\r", "\u001f", "é", "\u00a0", "\udcff", "😀"
    };
    private static final String[] ODD_CASES = {"\u212a", "\u017f", "\u0130", "\u0131"};
    private static final String[] PATTERNS = {
        "a",
        "ab",
        "abab",
        "ks",
        "i",
        "K",
        "^ab",
        "ab$",
        "ab*",
        "ab?k",
        "ab+",
        "ab{0}s",
        "a|s",
        "a\\.b",
        "a.b",
        "a\\sb",
        "a(b|k)",
        "ab(?#x)*k",
        "(?i)AB",
        "é",
        "",
        "a b",
        "b\r",
        ":"
    };

    private final Random random = new Random(1);

    @Test
    void anyPatternKeepsTheSameLinesOfBytesAsOfStrings() throws IOException {
        Random random = new Random(5);
        List<String> pieces = Fields.split(
                "a a b ab B 1 , é \\. \\| | | * + ? {2} {,1} { } ( ) (?: (?i) (?#c) (?!b) (a|b) [ ] [^a] []|] . ^ $ \\d \\b \\x61 \\1",
                null);
        List<String> strings = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            strings.add(random.ints(random.nextInt(6), 0, 11)
                    .mapToObj(at -> "abAB1,é.|{]".substring(at, at + 1))
                    .collect(Collectors.joining()));
        }
        SList plain = new SList(strings);
        SList bytes = SList.read(new ByteArrayInputStream(Utf8.encode(plain.join("\n") + "\n")));
        int compared = 0;
        for (int i = 0; i < 20_000; i++) {
            String pattern = random.ints(1 + random.nextInt(5), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            Grep grep = i % 2 == 0
                    ? Grep.regex(pattern)
                    : Grep.regex(pattern).matchingCase().pruning();
            try {
                PythonPattern.compile(pattern, 0);
            } catch (PatternException refusal) {
                assertThatThrownBy(() -> bytes.grep(grep)).as(pattern).hasMessage(refusal.getMessage());
                continue;
            }
            assertThat(bytes.grep(grep)).as(pattern).isEqualTo(plain.grep(grep));
            compared++;
        }
        assertThat(compared).isGreaterThan(5000);
    }

    @Test
    void grepAgreesWithTheRegex() throws IOException {
        for (int round = 0; round < 40; round++) {
            String text = text(200, round % 2 == 0);
            SList packed = SListTest.read(text);
            for (String pattern : PATTERNS) {
                PythonPattern loose = PythonPattern.compile(pattern, PythonPattern.IGNORECASE);
                PythonPattern strict = PythonPattern.compile(pattern, 0);
                Grep grep = Grep.regex(pattern);
                assertThat(packed.grep(grep)).as(pattern).isEqualTo(packed.grep(loose::isFoundIn));
                assertThat(packed.grep(grep.matchingCase().pruning()))
                        .as(pattern)
                        .isEqualTo(packed.grep(line -> !strict.isFoundIn(line)));
                assertThat(packed.grep(grep.inField(1).pruning()))
                        .as(pattern)
                        .isEqualTo(packed.grep(line -> !loose.isFoundIn(Fields.at(line, 1))));
                assertThat(packed.grep(Grep.text(pattern).matchingCase()))
                        .as(pattern)
                        .isEqualTo(packed.grep(line -> line.contains(pattern)));
            }
        }
    }

    @Test
    void fieldsAgree() throws IOException {
        String text = text(5000, true);
        for (Fields fields : List.of(Fields.of(0), Fields.of(2, 0), Fields.of(-1), Fields.of(1, -3))) {
            for (Fields split : List.of(fields, fields.separatedBy(":"), fields.separatedBy("ab"))) {
                assertThat(SListTest.read(text).fields(split))
                        .isEqualTo(SList.ofText(text).fields(split));
            }
        }
    }

    @Test
    void aListOfManyBlocksKeepsItsOrder() throws IOException {
        String text = text(600_000, false);
        SList packed = SListTest.read(text);
        SList plain = SList.ofText(text);
        assertThat(packed.equals(plain)).isTrue();
        assertThat(packed.grep("ab").fields(0, 1).equals(plain.grep("ab").fields(0, 1)))
                .isTrue();
        for (int round = 0; round < 20; round++) {
            int from = random.nextInt(plain.size() - 30_000);
            int to = from + random.nextInt(30_000);
            assertThat(new ArrayList<>(packed.slice(from, to))).isEqualTo(plain.subList(from, to));
        }
    }

    private String text(int lines, boolean oddCases) {
        StringBuilder text = new StringBuilder();
        for (int line = 0; line < lines; line++) {
            for (int piece = random.nextInt(14); piece > 0; piece--) {
                String[] from = oddCases && random.nextInt(50) == 0 ? ODD_CASES : PIECES;
                text.append(from[random.nextInt(from.length)]);
            }
            text.append('\n');
        }
        return text.append(random.nextBoolean() ? "ab" : "").toString();
    }
}
