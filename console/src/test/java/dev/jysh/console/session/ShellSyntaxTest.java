package dev.jysh.console.session;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jysh.shell.Shell;
import dev.jysh.shell.ShellSetup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShellSyntaxTest {
    private final Shell shell = Shell.open(new ShellSetup().interactive(true));
    private final ShellSyntax syntax = new ShellSyntax(shell, new UserCalls(shell.runner()));

    @AfterEach
    void close() {
        shell.close();
    }

    /** A text with ¶ for its newlines, how far the next line is indented, and whether Enter runs the text instead. */
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            x = [ => 4 => false
            x = [¶    1, => 4 => false
            x = [¶    1] => 0 => true
            def f(): # why: because => 4 => false
            def f():¶    x = (1,¶         2) => 4 => false
            def f():¶    return (¶        2) => 0 => false
            def f():¶    if x:¶        pass => 4 => false
            def f():¶    s = 'a:' # ( => 4 => false
            def f():¶    s = '''a => 0 => false
            def f():¶    s = '''a¶b''' => 4 => false
            def f():¶    ls -l => 4 => false
            def f():¶    ls -l¶ => 0 => true
            if 1: print(3) => 0 => true
            for f in a b; do => 4 => false
            for f in a b; do¶    break => 4 => false
            if true; then¶    cat <<E => 0 => false
            if true; then¶    cat <<E¶  x => 0 => false
            if true; then¶    :¶else => 4 => false
            case $x in => 4 => false
            case $x in¶    a) ls;; => 4 => false
            g() { => 4 => false
            ls | => 0 => false
            ls && => 0 => false
            ls \\ => 0 => false
            echo 'a: => 0 => false
            x = ) => 0 => true
            """)
    void knowsWhatFollowsEnter(String row, int indent, boolean complete) {
        String text = row.replace('¶', '\n');
        assertThat(syntax.indentAfter(text)).isEqualTo(" ".repeat(indent));
        assertThat(syntax.isComplete(text)).isEqualTo(complete);
    }
}
