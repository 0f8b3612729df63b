package dev.jysh.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jysh.builtins.Builtins;
import dev.jysh.builtins.base.Manual;
import dev.jysh.builtins.base.Paragraph;
import dev.jysh.builtins.config.OptionsPage;
import dev.jysh.profiles.Option;
import dev.jysh.profiles.Options;
import dev.jysh.text.Utf8;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The reference pages say what the declarations say. {@code scripts/reference} writes them anew. */
class ReferenceTest {
    private static final String NOTICE = "<!-- Generated from the declarations by scripts/reference. -->\n\n";

    private final Builtins builtins = new Builtins();

    @Test
    void thePageOfMagicsIsUpToDate() throws IOException {
        StringBuilder index = new StringBuilder();
        StringBuilder sections = new StringBuilder();
        for (String name : names()) {
            Manual manual = manual(name);
            String anchor = name.startsWith("%") ? "magic-" + name.substring(1) : name;
            index.append("| [`%s`](#%s) | %s |\n".formatted(name, anchor, cell(manual.summary())));
            sections.append("\n## <a id=\"%s\"></a>`%s`\n\n".formatted(anchor, name))
                    .append(section(manual));
        }
        check("magics.md", """
                # Magics

                A magic is a command that runs inside the shell. Its `%` can be left out where no program has its name.
                Those listed with no `%` are builtins of sh, and come before any program; [commands.md](commands.md) has
                the rest of those. `%name?` and `%name --help` show these texts. Misuse is status 2.

                `x = %name` gives a magic's value, or the lines that it would print.

                | name | what it does |
                |---|---|
                """ + index + sections);
    }

    @Test
    void thePageOfOptionsIsUpToDate() throws IOException {
        Map<String, StringBuilder> sections = new LinkedHashMap<>();
        for (Option<?> option : Options.all()) {
            sections.computeIfAbsent(
                            option.section(),
                            name -> new StringBuilder(
                                    "\n## " + name + "\n\n| option | default | takes | meaning |\n|---|---|---|---|\n"))
                    .append("| `%s` | `%s` | %s | %s |\n"
                            .formatted(
                                    option.name(),
                                    OptionsPage.literal(option.defaultValue()).replace("|", "\\|"),
                                    cell(option.expected()),
                                    cell(option.help())));
        }
        check("options.md", """
                # Options

                Set one with `c.Section.option = value` in `config.jysh`, with `--Section.option=value` on the command
                line, or with `%config`. See [configuration.md](configuration.md).
                """ + String.join("", sections.values()));
    }

    @Test
    void everyMagicIsFullyDeclared() {
        for (String name : names()) {
            Manual manual = manual(name);
            assertThat(manual.name()).isEqualTo(bare(name));
            assertThat(manual.summary()).as("the summary of %s", name).endsWith(".");
            assertThat(manual.usage()).as("the usage of %s", name).isNotEmpty();
            assertThat(manual.example()).as("the example of %s", name).isNotEmpty();
            assertThat(builtins.create(name).help()).contains(manual.example());
            assertThat(manual.flags())
                    .as("the options of %s", name)
                    .noneMatch(flag -> flag.help().isBlank());
        }
    }

    @Test
    void everyMagicIsCalledInATranscript() throws IOException {
        StringBuilder scripts = new StringBuilder();
        try (Stream<Path> files = Files.walk(ScratchHome.PROJECT.resolve("acceptance/src/test/transcripts"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                for (Transcript transcript : Transcript.parse(file.toString(), Utf8.decode(Files.readAllBytes(file)))) {
                    transcript.sessions().forEach(session -> scripts.append(session.script()));
                }
            }
        }
        List<String> uncalled = names().stream()
                .filter(name -> !Pattern.compile("(?m)(^|[;&|]) *" + bare(name) + "( |;|$)|%" + bare(name) + "( |;|$)")
                        .matcher(scripts)
                        .find())
                .toList();
        assertThat(uncalled).isEmpty();
    }

    private List<String> names() {
        return builtins.names().stream()
                .sorted(Comparator.comparing(ReferenceTest::bare))
                .toList();
    }

    private Manual manual(String name) {
        return builtins.create(name).manual();
    }

    private static String bare(String name) {
        return name.replace("%", "");
    }

    private static String section(Manual manual) {
        StringBuilder text = new StringBuilder(paragraph(manual.summary())).append(block(manual.usage()));
        manual.paragraphs().forEach(paragraph -> text.append('\n').append(paragraph(paragraph)));
        text.append(manual.flags().isEmpty() ? "" : "\n| option | meaning |\n|---|---|\n");
        for (Manual.Flag flag : manual.flags()) {
            text.append("| `%s` | %s |\n".formatted(flag.spelling().replace("|", "\\|"), cell(flag.help())));
        }
        return text + "\nExample:\n" + block(manual.example());
    }

    private static String paragraph(String text) {
        return Paragraph.wrap(escaped(text), 120, 0) + "\n";
    }

    private static String block(List<String> lines) {
        return "\n```text\n" + String.join("\n", lines) + "\n```\n";
    }

    private static String cell(String text) {
        return escaped(text).replace("|", "\\|").replace('\n', ' ');
    }

    /** Outside backticks, help is plain text, in which Markdown would find marks of its own. */
    private static String escaped(String text) {
        String[] parts = text.split("`", -1);
        for (int i = 0; i < parts.length; i += 2) {
            parts[i] = parts[i].replaceAll("[\\\\*<$~]|(?<![A-Za-z])_", "\\\\$0");
        }
        return String.join("`", parts);
    }

    private static void check(String page, String text) throws IOException {
        Path file = ScratchHome.PROJECT.resolve("docs").resolve(page);
        if (Boolean.getBoolean("regenerate")) {
            Files.writeString(file, NOTICE + text);
        }
        assertThat(Files.readString(file))
                .as("docs/%s; scripts/reference brings it up to date", page)
                .isEqualTo(NOTICE + text);
    }
}
