package dev.jysh.completers;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CodeTest extends AtThePrompt {
    @Test
    void namesAttributesParametersAndImports() {
        sh("touch \"it's.txt\"");
        run(
                "import os\nlines = !echo a\ntable = {'first key': [1], 'other': 'x'}\ndef greet(whom, loudly=False): pass\n");
        for (String example : """
                lines.gr|ep
                lines.grep('a').fie|lds
                lines[0].ups|
                lines[0].upp|er
                lines.s.splitl|ines
                lines[1:].gre|p
                ls | .gr|ep
                ls | .grep('a b').so|rt
                ls | .grep('a', pru|ne=
                $(ls).gr|ep
                n = $(ls -l).grep('x').cou|nt
                'a'.strip().startsw|ith
                os.path.exis|ts
                if os.path.isd|ir
                print(len(lin|es
                x = lin|es
                x = [each for each in lines if eac|h
                for line in lin|es
                table['fi|rst key'
                table['first key'].app|end
                os.environ["HOM|E"
                lines.grep('a', fie|ld=
                sorted(lines, ke|y=
                greet('a', lou|dly=
                ps | .table().sort('PID').wh|ere
                print(f'{n:>3} {lines.gr|ep
                lines.grep(lambda line: line.startsw|ith
                [k for k in table if k.startsw|ith
                open('it|\\'s.txt'
                open("it|'s.txt"
                %time lines.gr|ep
                import js|on
                import sys, os.pa|th
                from os.path import join, basen|ame
                from java.ti|me
                from java.time import LocalDateT|ime
                from os imp|ort\s
                x = 1 # lin|
                x = 1.|
                """.split("\n", -1)) {
            int cursor = example.lastIndexOf('|');
            if (cursor >= 0) {
                String typed = example.substring(0, cursor);
                assertThat(tab(typed)).as(typed).isEqualTo(typed + example.substring(cursor + 1));
            }
        }
        assertThat(tab("for row in lines:\n    row.startsw")).endsWith("row.startswith");
        assertThat(tab("def f(folder, depth=1):\n    found = !ls\n    found.gr"))
                .endsWith("found.grep");
        assertThat(tab("def f(folder, depth=1):\n    print(fol")).endsWith("(folder");
        run("t = $(df).table()");
        assertThat(tab("t['Mou")).isEqualTo("t['Mounted on'");
        assertThat(menu("lines.").get("grep")).contains("(pattern, prune=False");
        assertThat(labels("lines.")).noneMatch(name -> name.startsWith("_"));
        assertThat(labels("lines.grep('a', prune=True, "))
                .contains("field=", "lines")
                .doesNotContain("prune=");
    }

    @Test
    void javaObjects() {
        run("from java.time import LocalDate\nday = LocalDate.of(2020, 1, 1)");
        assertThat(tab("LocalDate.ofEp")).isEqualTo("LocalDate.ofEpochDay");
        assertThat(tab("day.plusW")).isEqualTo("day.plusWeeks");
    }

    @Test
    void aGeneratorIsNotAdvanced() {
        run("numbers = (n for n in [1, 2])");
        labels("numbers.");
        labels("numbers[0].");
        labels("echo $numbers/");
        labels("numb");
        assertThat(evaluate("list(numbers)")).isEqualTo("[1, 2]");
    }
}
