package dev.jysh.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the same uses of an SList here and in Debian's IPython. */
class SListAgainstIPythonTest {
    private static final String CAPTURE = """
            touch = !touch b.txt
            x = !printf 'Cha 21 x\\nb.txt\\n\\n  chb 3   chm\\nÉté\\t100\\nd 21 A\\r\\ncha 7 [x]\\n'
            """;

    private static final List<String> AGREED = """
            x
            x.l == x.list == list(x), x.n == x.nlstr, x.s == x.spstr
            x.n, x.s, [p.name for p in x.p], [str(p) for p in x.paths]
            len(x), x[0], x[-1], x[1:3], x[::-2], 'b.txt' in x, x.index(''), x.count('nothing')
            x.grep('cha'), x.grep('CHA', prune=True), x.grep('cha', 1), x.grep('été'), x.grep('')
            x.grep(r'^\\s+\\w'), x.grep(r'\\d{3}$'), x.grep(r'\\[x]'), x.grep('a$|txt'), x.grep(r'(?P<d>\\d)(?P=d)')
            x.grep('^21$', field=1), x.grep('x', field=-1), x.grep('^$', field=2), x.grep('x', field=2, prune=True)
            x.grep(lambda s: s[:1].isupper()), x.grep(str.isdigit, field=1), x.grep(len, prune=True)
            x.fields(), x.fields(0), x.fields(2, 0), x.fields(-1), x.fields(1, 1), x.fields(9), x.fields(-3, 5)
            x.sort(), x.sort(0), x.sort(1), x.sort(-1), x.sort(2)
            x.sort(1, nums=True), x.sort(nums=True), x.grep('cha').fields(1).sort(nums=True).s
            x.sort() is x, x[0], sorted(x, key=len), x + ['z'], x * 0, bool(x.grep('nothing'))
            """.lines().toList();

    /** A statement that sets {@code r}, then its value in IPython and in jysh: the table in docs/slist.md. */
    private static final List<List<String>> DELIBERATE = List.of(
            List.of("r = !sh -c 'echo out; echo err >&2'", "['out', 'err']", "['out']"),
            List.of("r = x.l is x", "True", "False"),
            List.of("y = !echo a\nbefore = y.s\ny.append('b')\nr = y.s", "'a'", "'a b'"),
            List.of("y = !echo 'a b'\nr = !sh -c 'echo $#' sh $y.s", "['2']", "['1']"),
            List.of(
                    "y = !printf '1.5G\\n-20\\n900M\\n'\nr = y.sort(nums=True).s",
                    "'1.5G -20 900M'",
                    "'-20 900M 1.5G'"),
            List.of("r = hasattr(x[1:], 'grep'), hasattr(x + x, 'grep')", "(False, False)", "(True, True)"),
            List.of("y = x.fields(9)\ntry: r = y.append(1)\nexcept TypeError: r = 'refused'", "None", "'refused'"),
            List.of("r = !printf 'a\\rb\\fc'", "['a', 'b', 'c']", "['a\\rb\\x0cc']"),
            List.of("r = !printf '\\377'", "['\uFFFD']", "['\\udcff']"));

    @Test
    void theAnswersAgreeButForTheDocumentedDifferences(@TempDir Path scratch) throws Exception {
        StringBuilder script = new StringBuilder(CAPTURE);
        AGREED.forEach(expression -> script.append("print(repr((" + expression + ")))\n"));
        DELIBERATE.forEach(row -> script.append(row.get(0) + "\nprint(repr(r))\n"));
        ScratchHome home = new ScratchHome(scratch);
        Path file = Files.writeString(home.path().resolve("uses.ipy"), script);

        List<String> theirs =
                printed(home.run(List.of("env", "PYTHONUTF8=1", "/usr/bin/ipython3", file.toString()), ""));
        List<String> ours = printed(home.script("jysh", script.toString()));

        int agreed = AGREED.size();
        assertThat(ours.subList(0, agreed)).containsExactlyElementsOf(theirs.subList(0, agreed));
        for (int i = 0; i < DELIBERATE.size(); i++) {
            List<String> row = DELIBERATE.get(i);
            assertThat(List.of(row.get(0), theirs.get(agreed + i), ours.get(agreed + i)))
                    .isEqualTo(row);
        }
    }

    private static List<String> printed(ScratchHome.Result result) {
        List<String> lines = result.output().lines().toList();
        assertThat(lines).as(result.errors()).hasSize(AGREED.size() + DELIBERATE.size());
        return lines;
    }
}
