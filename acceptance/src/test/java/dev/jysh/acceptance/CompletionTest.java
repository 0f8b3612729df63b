package dev.jysh.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tab at a real prompt, with the real programs. The completers' own tests go into the details. */
class CompletionTest {
    private static final String PATIENT = "c.Completion.deadline = 60000";

    @TempDir
    Path home;

    @Test
    void versionControlAndApt() {
        try (Pty pty = Pty.in(home).env("HGUSER", "t").config(PATIENT).start()) {
            pty.run("svnadmin create repo; svn -q co file://$HOME/repo wc; hg init h; cd wc; touch 'new file'");
            tab(pty, "svn ad", "svn add ");
            pty.keys("Tab").awaitInput("svn add new\\ file ");
            pty.keys("Enter").awaitLine("A         new file").awaitPrompt(3);

            pty.run("cd ../h; touch a b; hg -q ci -Am first; hg bookmark feature; echo x > b");
            tab(pty, "x = !hg diff ", "x = !hg diff b ").keys("C-u");
            pty.type("hg up ")
                    .keys("Tab")
                    .awaitScreen("names", screen -> screen.matches("(?s).*\\sfeature +0: first.*"));
            pty.keys("C-u");

            tab(pty, "sudo apt-get pur", "sudo apt-get purge ");
            tab(pty, "subversio", "sudo apt-get purge subversion ").keys("C-u");
            tab(pty, "ls | .gr", "ls | .grep");
        }
    }

    @Test
    void theExamplesOfTheManualWork() throws IOException {
        String manual = Files.readString(PtySetup.PROJECT.resolve("docs/completion.md"));
        Path source = Files.writeString(
                home.resolve("Units.java"),
                "import dev.jysh.shell.complete.*; import java.util.*;\n"
                        + block(manual, "java").replace("/etc/systemd/system", home + "/units"));
        String classes = home.resolve("classes").toString();
        String[] options = {"-proc:none", "-cp", System.getProperty("java.class.path"), "-d", classes, source.toString()
        };
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, options))
                .isZero();
        PtySetup setup = Pty.in(home)
                .file("classes/META-INF/services/dev.jysh.shell.complete.Completer", "Units\n")
                .file("units/backup.timer", "")
                .config(PATIENT, block(manual, "python"));
        try (Pty pty = setup.start()) {
            pty.run("$JAVA_HOME/bin/jar cf units.jar -C classes . && %load_ext ./units.jar");
            tab(pty, "restart-unit ", "restart-unit backup.timer ").keys("C-u");
            pty.type("sudo deploy ")
                    .keys("Tab")
                    .awaitScreen("targets", screen -> screen.matches("(?s).*staging +the test cluster.*"));
        }
    }

    @Test
    void whatIsLearntServesTheNextShellUntilTheProgramChanges() throws IOException {
        String noting = "#!/bin/sh\necho asked >> ~/asked\nexec /usr/bin/hg \"$@\"\n";
        Path program = Files.createDirectory(home.resolve("bin")).resolve("hg");
        Files.setPosixFilePermissions(Files.writeString(program, noting), PosixFilePermissions.fromString("rwx------"));
        for (int shells = 1; shells <= 3; shells++) {
            if (shells == 3) {
                Files.writeString(program, noting + "# upgraded\n");
            }
            try (Pty pty = Pty.in(home)
                    .env("PATH", home + "/bin:/usr/bin:/bin")
                    .config(PATIENT)
                    .start()) {
                tab(pty, "hg addrem", "hg addremove ");
            }
            assertThat(Files.readAllLines(home.resolve("asked"))).hasSize(shells < 3 ? 1 : 2);
        }
    }

    @Test
    void nothingLoadsBeforeTheFirstTab() throws IOException {
        Path log = home.resolve("loaded");
        PtySetup setup = Pty.in(home)
                .env("JYSH_JAVA_OPTIONS", "-Xlog:class+load:file=" + log)
                .config(PATIENT);
        try (Pty pty = setup.start()) {
            pty.run("cd; ls | wc -l");
            assertThat(Files.readString(log)).doesNotContain("dev.jysh.completers.", "dev.jysh.shell.tab.");
            tab(pty, "cat load", "cat loaded ");
            assertThat(Files.readString(log)).contains("dev.jysh.completers.", "dev.jysh.shell.tab.");
        }
    }

    private static Pty tab(Pty pty, String typed, String wanted) {
        return pty.type(typed).keys("Tab").awaitInput(wanted);
    }

    private static String block(String manual, String language) {
        int start = manual.indexOf('\n', manual.indexOf("```" + language)) + 1;
        return manual.substring(start, manual.indexOf("```", start));
    }
}
