package dev.jysh.completers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Where in a line the command is, and the words that the shell itself knows. */
class CommandLineTest extends AtThePrompt {
    @Test
    void theCommandIsFoundWhereverItStands() {
        run("alias s='sudo svn'; alias ss=s; alias svn='svn --non-interactive'");
        run("%alias v svn %l | less");
        for (String start : List.of(
                "",
                "sudo ",
                "sudo -u root -E ",
                "env -u X A=1 ",
                "time ",
                "xargs -n 1 -I {} ",
                "nice timeout -k 1 5 ",
                "A=1 ",
                "ls | ",
                "true && ",
                "false || ",
                "ls; ",
                "sleep 1 & ",
                "!",
                "!!",
                "x = !",
                "x = $(",
                "echo $(",
                "echo \"a $(",
                "echo `",
                "diff <(",
                "( ",
                "{ ",
                "if true; then ",
                "for f in *; do ",
                "while ! ",
                "if ",
                "for f in $(",
                "for f in x:\n    ",
                "if x: ",
                "print(1); ",
                "x = 1\n",
                "def f():\n    y = !",
                "%time ",
                "%timeit -n 3 ",
                "%sx ",
                "%sc -l x=",
                "%alias w ",
                "2> log ",
                "ls |\n",
                "/usr/bin/")) {
            assertThat(tab(start + "svn comm")).isEqualTo(start + "svn commit ");
            assertThat(labels(start + "svnadm")).as(start).containsExactly("svnadmin");
        }
        for (String alias : List.of("s", "ss", "v")) {
            assertThat(tab(alias + " comm")).isEqualTo(alias + " commit ");
        }
    }

    @Test
    void firstWords() {
        sh("mkdir -p tools/sub; touch tools/run tools/readme; chmod +x tools/run");
        run("alias zzlist='ls -l'; zzcount = 3");
        assertThat(menu("zz")).containsEntry("zzlist", "ls -l").containsEntry("zzcount", "3");
        assertThat(labels("ls | zz")).contains("zzlist").doesNotContain("zzcount");
        assertThat(labels("./tools/")).containsExactly("run", "sub/");
        assertThat(tab("%bookm")).isEqualTo("%bookmark ");
        assertThat(tab("x = %dhi")).isEqualTo("x = %dhist ");
        assertThat(menu("bookm").get("bookmark")).isNotBlank();
        assertThat(tab("isinst")).isEqualTo("isinstance");
    }

    @Test
    void files() {
        sh(
                "mkdir -p Docs/deep/er 'my dir'; touch .hidden a1.log a10.log a2.log Docs/report.txt 'my dir/it'\\''s' ./-rf");
        run("d = 'my dir'; base = 'a1'");
        assertThat(labels("prog ")).containsExactly("./-rf", "a1.log", "a2.log", "a10.log", "Docs/", "my dir/");
        Map.ofEntries(
                        Map.entry("prog .h", "prog .hidden "),
                        Map.entry("prog do", "prog Docs/"),
                        Map.entry("prog Docs/port", "prog Docs/report.txt "),
                        Map.entry("prog D/d/e", "prog Docs/deep/er/"),
                        Map.entry("prog D*/*.tx", "prog Docs/report.txt "),
                        Map.entry("prog ~/wo", "prog ~/work/"),
                        Map.entry("prog ~roo", "prog ~root/"),
                        Map.entry("prog $HOME/wo", "prog $HOME/work/"),
                        Map.entry("prog $d/", "prog $d/it\\'s "),
                        Map.entry("prog $base.l", "prog a1.log "),
                        Map.entry("prog \"my", "prog \"my dir/\""),
                        Map.entry("prog \"my dir/\"i", "prog \"my dir/it's\" "),
                        Map.entry("prog 'my dir/", "prog 'my dir/it'\\''s' "),
                        Map.entry("prog my\\", "prog my\\ dir/"),
                        Map.entry("prog --in=Do", "prog --in=Docs/"),
                        Map.entry("prog if=~/wo", "prog if=~/work/"),
                        Map.entry("prog --in=~/wo", "prog --in=" + work + "/"),
                        Map.entry("prog Docs/{deep,re", "prog Docs/{deep,report.txt"),
                        Map.entry("prog -IDocs/de", "prog -IDocs/deep/"),
                        Map.entry("prog -r", "prog ./-rf "),
                        Map.entry("prog ..", "prog ../"),
                        Map.entry("svn >a2", "svn >a2.log "),
                        Map.entry("P=/bin:Do", "P=/bin:Docs/"),
                        Map.entry("prog # a2", "prog # a2"),
                        Map.entry("cat <<E\na2", "cat <<E\na2"))
                .forEach((typed, completed) -> assertThat(tab(typed)).as(typed).isEqualTo(completed));
    }

    @Test
    void inTheMiddleOfALine() {
        sh("touch report.txt");
        assertThat(tab("prog rep", "| wc")).isEqualTo("prog report.txt | wc");
        assertThat(tab("prog rep", "ort.txt")).isEqualTo("prog report.txt ");
        assertThat(tab("prog \"rep", "\"")).isEqualTo("prog \"report.txt\" ");
    }

    @Test
    void cdOffersDirectoriesBookmarksAndHistory() {
        sh("mkdir -p src ../far/project; touch script");
        run("%bookmark site ~/far; cd src; cd ~/far; cd ~/work");
        assertThat(menu("cd s")).isEqualTo(Map.of("src/", "", "site", "~/far"));
        assertThat(tab("cd -b s")).isEqualTo("cd -b site ");
        assertThat(tab("%bookmark -d ")).isEqualTo("%bookmark -d site ");
        assertThat(labels("cd scr")).isEmpty();
        assertThat(menu("cd -").values()).startsWith("~/far", "~/work/src");
        assertThat(tab("cd --fa")).isEqualTo("cd " + home + "/far ");
        run("cd " + labels("cd -").get(1));
        assertThat(evaluate("$(pwd)[0]")).isEqualTo(work + "/src");
        run("export CDPATH=~/far");
        assertThat(tab("cd pro")).isEqualTo("cd project/");
    }

    @Test
    void magicsAndVariables() {
        run("export ZZ_HOST=db ZZ_TOKEN=hunter2; alias zzl=ls; zzlines = !echo a");
        assertThat(menu("%bookmark -")).containsKeys("-d", "-l", "-r");
        assertThat(menu("%env ZZ")).isEqualTo(Map.of("ZZ_HOST", "db", "ZZ_TOKEN", "(not shown)"));
        assertThat(tab("%env -d ZZ_H")).isEqualTo("%env -d ZZ_HOST");
        assertThat(tab("%env PATH+=:~/wo")).isEqualTo("%env PATH+=:~/work/");
        assertThat(tab("unset ZZ_H")).startsWith("unset ZZ_HOST");
        assertThat(tab("unalias zz")).isEqualTo("unalias zzl ");
        assertThat(tab("%config Shell.xmode=v")).isEqualTo("%config Shell.xmode=verbose ");
        assertThat(tab("echo $zzl")).isEqualTo("echo $zzlines");
        assertThat(tab("echo \"a ${ZZ_H")).isEqualTo("echo \"a ${ZZ_HOST}");
        assertThat(labels("echo $$zz")).containsExactly("ZZ_HOST", "ZZ_TOKEN");
        assertThat(tab("echo $((1+ZZ_H")).isEqualTo("echo $((1+ZZ_HOST");
        assertThat(tab("rm $zzlines.sps")).isEqualTo("rm $zzlines.spstr");
        assertThat(tab("echo ${len(zzl")).isEqualTo("echo ${len(zzlines");
        assertThat(labels("echo '$zzl")).isEmpty();
    }

    @Test
    void nothingOnTheLineIsRun() {
        sh("touch file");
        run("def f():\n    open('ran', 'w').close()\n    return '.'\n");
        for (String line : List.of(
                "prog $(touch ran)/", "prog `touch ran` ", "prog ${f()}/", "f().", "$(touch ran).", "x = [f()][0].")) {
            labels(line);
        }
        assertThat(tab("prog $(touch ran) fi")).isEqualTo("prog $(touch ran) file ");
        assertThat(work.resolve("ran")).doesNotExist();
    }
}
