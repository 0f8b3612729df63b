package dev.jysh.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditingTest {
    @TempDir
    Path home;

    @Test
    void highlightsAsYouTypeAndMarksUnknownCommands() {
        try (Pty pty = Pty.in(home).start()) {
            pty.type("ech");
            awaitStyled(pty, "\033[31mech");
            pty.type("o 'text' $HOME | nonesuch");
            awaitStyled(pty, "\033[1mecho", "\033[33m'text'", "\033[36m$HOME", "\033[31mnonesuch");
            pty.keys("C-u").type("for i in range(10): # note");
            awaitStyled(pty, "\033[32min", "\033[36m10", "\033[90m# note");
        }
    }

    @Test
    void suggestsFromHistoryPreferringThisDirectory() {
        try (Pty pty = Pty.in(home).file("a/x", "").start()) {
            pty.run("echo made at home");
            pty.run("cd a");
            pty.run("echo made in a");
            pty.run("cd");
            pty.type("echo m").awaitLine("[~]|5> echo made at home").awaitInput("echo m");
            awaitStyled(pty, "\033[90made at home");
            pty.keys("M-f").awaitInput("echo made").type(" i").awaitLine("[~]|5> echo made in a");
            pty.keys("Right").awaitInput("echo made in a");
            pty.keys("C-u").type("echo ma").awaitLine("[~]|5> echo made at home");
            pty.keys("Enter").awaitLine("ma").awaitLine("[~]|5> echo ma");
        }
    }

    @Test
    void findsPastInputsByPrefixAndByAnyPart() {
        try (Pty pty = Pty.in(home).start()) {
            List.of("echo apple", "printf 'pear\\n'", "echo plum", "echo plum").forEach(pty::run);
            pty.type("ec").keys("Up").awaitInput("echo plum").keys("Up").awaitInput("echo apple");
            pty.keys("Down", "Down").awaitInput("ec").keys("C-u");
            pty.keys("C-r").type("pl").awaitLine("search: pl").awaitLine("  echo apple");
            pty.keys("C-r").awaitLine("[~]|5> echo apple").keys("C-g").awaitInput("");
            pty.keys("C-r")
                    .type("zz")
                    .awaitLine("search: zz (no match)")
                    .keys("BSpace", "BSpace")
                    .type("ear");
            pty.keys("Enter").awaitPrompt(6);
            assertThat(pty.screen()).endsWith("[~]|5> printf 'pear\\n'\npear\n[~]|6>");
            try (Pty other = Pty.in(home).start()) {
                other.run("echo from the other terminal");
                pty.keys("C-r").type("other").awaitLine("[~]|6> echo from the other terminal");
            }
        }
    }

    @Test
    void indentsCodeAndShCompoundsAndRunsThemOnlyWhenComplete() {
        try (Pty pty = Pty.in(home).start()) {
            pty.enter("for i in (1, 2): # both")
                    .enter("if i > 1:")
                    .enter("print('big')")
                    .keys("BSpace");
            pty.enter("else:").enter("print('small')").enter("").awaitPrompt(2);
            pty.enter("for f in a b; do").enter("echo $f$f").enter("done").awaitPrompt(3);
            pty.enter("echo 'one").enter("two' |").enter("cat").awaitPrompt(4);
            assertThat(pty.screen()).startsWith("""
                    [~]|1> for i in (1, 2): # both
                       |.>     if i > 1:
                       |.>         print('big')
                       |.>     else:
                       |.>         print('small')
                       |.>
                    small
                    big
                    [~]|2> for f in a b; do
                       |.>     echo $f$f
                       |.> done
                    aa
                    bb
                    [~]|3> echo 'one
                       |.> two' |
                    """).endsWith("\none\ntwo\n[~]|4>");
            pty.type("for i").keys("Up", "Enter").awaitPrompt(5);
            assertThat(pty.screen()).endsWith("small\nbig\n[~]|5>");
        }
    }

    @Test
    void linesThatArriveIndentedAreNotIndentedAgain() {
        try (Pty pty = Pty.in(home).start()) {
            pty.enter("def f(x):")
                    .awaitText("|.>")
                    .enter("  if x:")
                    .enter("    return 1")
                    .enter("  return 2")
                    .enter("");
            pty.awaitPrompt(2)
                    .type("for i in (0, 1):\r\tn = f(i)\r\tprint(n * 111)\r\r")
                    .awaitLine("222")
                    .awaitLine("111");
            pty.awaitPrompt(3)
                    .enter("if True:")
                    .type("x")
                    .awaitText("    x")
                    .keys("C-c")
                    .awaitPrompt(3)
                    .enter("x = [")
                    .enter("1]")
                    .awaitLine("   |.>     1]");
            pty.run("%autoindent off");
            pty.enter("if True:").enter("pass").awaitText("IndentationError");
        }
    }

    @Test
    void anOptionReplacesTheRuleForEnter() {
        try (Pty pty = Pty.in(home)
                .config("c.Editor.enter = lambda text: text.endswith('#go')")
                .start()) {
            pty.enter("echo a$((1))")
                    .enter("%config Editor.enter = 'blank' #go")
                    .awaitLine("a1")
                    .awaitPrompt(2);
            pty.enter("echo b$((2))")
                    .enter("%config Editor.enter = 'always'")
                    .enter("")
                    .awaitLine("b2")
                    .awaitPrompt(3);
            assertThat(pty.run("if True:")).contains("Error");
        }
    }

    @Test
    void aPasteLosesItsPromptsAndWaitsForEnter() {
        try (Pty pty = Pty.in(home).start()) {
            pty.paste("$ touch made\n")
                    .awaitInput("touch made")
                    .type("2")
                    .awaitInput("touch made2")
                    .keys("Enter");
            pty.awaitPrompt(2).paste(">>> for i in (1, 2):\n...     print(i * 11)\n...\nIn [7]: print('!')\n");
            pty.awaitLine("   |.> print('!')");
            assertThat(pty.screen())
                    .contains("[~]|2> for i in (1, 2):\n   |.>     print(i * 11)\n")
                    .doesNotContain("22");
            pty.keys("Enter").awaitLine("22").awaitLine("!").awaitPrompt(3);
            pty.type("echo '")
                    .paste("$ kept\tas \033[1m")
                    .awaitInput("echo '$ kept    as ^[[1m")
                    .keys("C-c");
            assertThat(pty.run("ls")).isEqualTo("made2");
        }
    }

    @Test
    void cpasteTakesABlockAndDoctestModeChangesThePrompts() {
        try (Pty pty = Pty.in(home).start()) {
            pty.enter("%cpaste")
                    .awaitText("alone on a line")
                    .type(">>> x = 6\r>>> x * 7\r--\r")
                    .awaitLine("<1> 42");
            pty.awaitPrompt(2)
                    .enter("%doctest_mode")
                    .awaitLine(">>>")
                    .enter("(x +")
                    .enter("1)")
                    .awaitLine("7");
            assertThat(pty.screen()).contains(">>> (x +\n... 1)\n7");
            pty.enter("%doctest_mode").awaitPrompt(5);
        }
    }

    @Test
    void hasEmacsKeys() {
        try (Pty pty = Pty.in(home).start()) {
            pty.run("echo first 'last word'");
            pty.run("echo second");
            pty.type("ls ")
                    .keys("M-.")
                    .awaitInput("ls second")
                    .keys("M-.")
                    .awaitInput("ls 'last word'")
                    .keys("C-u");
            pty.type("one two/three four").keys("C-w").awaitInput("one two/three ");
            pty.keys("M-b", "M-b", "M-d", "C-a", "C-y", "C-e").awaitInput("twoone /three ");
            pty.keys("C-_").keys("C-e").awaitInput("one /three ");
            pty.keys("C-a", "M-u", "C-t", "M-3", "x", "C-k")
                    .awaitInput("ON Exxx")
                    .keys("C-c")
                    .awaitPrompt();
            pty.keys("C-y").awaitInput("/three ");
            pty.keys("C-u", "Up", "Up", "C-o").awaitLine("[~]|4> echo second");
        }
    }

    @Test
    void hasViKeysWhenInputrcAsksForThem() {
        String inputrc =
                "set editing-mode vi\n$if Bash\n\"q\": \"no\"\n$endif\n\"jk\": vi-movement-mode\n\"\\C-o\": \"| wc\"\n";
        try (Pty pty = Pty.in(home).file(".inputrc", inputrc).start()) {
            pty.type("echo q one 'two three' fourjk")
                    .type("0wwdw")
                    .type("ci'X")
                    .keys("Escape")
                    .type("$bcwfive");
            pty.awaitInput("echo q 'X' five")
                    .keys("Escape")
                    .type("0wx.A ")
                    .keys("C-o")
                    .awaitInput("echo 'X' five | wc");
            pty.keys("Escape").type("F|D").keys("Enter").awaitLine("X five").awaitPrompt(2);
            pty.keys("Escape").type("kI#").awaitLine("[~]|2> #echo 'X' five");
        }
    }

    @Test
    void ctrlXCtrlEHandsTheInputToAnEditor() {
        try (Pty pty = Pty.in(home).env("VISUAL", "vim -u NONE -n").start()) {
            pty.type("echo short")
                    .keys("C-x", "C-e")
                    .awaitLine("echo short")
                    .enter(":s/short/edited$((1+1))/")
                    .enter(":wq");
            pty.awaitLine("edited2").awaitPrompt(2);
            pty.type("echo kept")
                    .keys("C-x", "C-e")
                    .awaitLine("echo kept")
                    .enter(":cq")
                    .awaitInput("echo kept");
            pty.keys("M-e")
                    .awaitLine("echo kept")
                    .enter(":s/kept/not run/")
                    .enter(":wq")
                    .awaitInput("echo not run");
        }
    }

    @Test
    void keysCanBeReboundInTheConfig() {
        PtySetup setup = Pty.in(home).config("""
                def with_sudo(text, cursor):
                    return 'sudo ' + text, cursor + 5
                c.Editor.keys = {'alt-s': with_sudo, 'ctrl-g': '"git "', 'f5': 'kill-whole-line', 'f6': lambda t, c: 1 / 0,
                                 'f7': 'kill-lin'}
                """);
        try (Pty pty = setup.start()) {
            pty.awaitText("Editor.keys: no action is called 'kill-lin' (did you mean 'kill-line'");
            pty.keys("C-g").type("pull").keys("Left", "M-s").awaitInput("sudo git pul");
            pty.keys("F6")
                    .awaitText("ZeroDivisionError")
                    .awaitInput("sudo git pul")
                    .keys("F5")
                    .awaitLine("[~]|1>");
        }
    }

    private static void awaitStyled(Pty pty, String... pieces) {
        pty.await(
                "the colours",
                () -> Stream.of(pieces).allMatch(pty.styledScreen().replace("\033[39m", "")::contains));
    }
}
