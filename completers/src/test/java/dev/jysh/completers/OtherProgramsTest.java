package dev.jysh.completers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OtherProgramsTest extends AtThePrompt {
    @Test
    void breezy() {
        assertThat(menu("brz comm").get("commit")).startsWith("Commit changes");
        assertThat(tab("brz commit --unch")).isEqualTo("brz commit --unchanged ");
    }

    @Test
    void sshHostsAreReadAsText() {
        sh("""
                mkdir -p ~/.ssh/conf.d; touch buildlog
                printf 'Include conf.d/*\\nMatch exec "touch ~/ran"\\nHost builder *.wild\\n HostName b.invalid\\n' > ~/.ssh/config
                echo 'Host included' > ~/.ssh/conf.d/more
                printf '[seen.invalid]:2222 ssh-ed25519 AAAA\\n|1|hashed|name ssh-rsa AAAA\\n' > ~/.ssh/known_hosts
                """);
        assertThat(menu("ssh ")).containsEntry("builder", "b.invalid").containsKeys("included", "seen.invalid");
        assertThat(labels("ssh ")).doesNotContain("*.wild", "buildlog", "|1|hashed|name");
        assertThat(tab("ssh -p 22 me@bui")).isEqualTo("ssh -p 22 me@builder ");
        assertThat(labels("scp buil")).containsExactly("buildlog", "builder:");
        assertThat(tab("scp x inclu")).isEqualTo("scp x included:");
        assertThat(labels("scp builder:/")).isEmpty();
        assertThat(tab("ssh -o StrictH")).isEqualTo("ssh -o StrictHostKeyChecking=");
        assertThat(home.resolve("ran")).doesNotExist();
    }

    @Test
    void makeTargetsAreReadAsText() {
        sh("""
                mkdir sub; echo 'inner:' > sub/Makefile; echo 'extra:' > more.mk
                cat > Makefile <<'END'
                NOW := $(shell touch ran)
                PROGRAM = app
                include more.mk
                # Builds everything
                all: $(PROGRAM)
                $(PROGRAM): ; cc -o $@
                test: all ## Runs the tests
                %.o: %.c
                END
                """);
        assertThat(menu("make "))
                .isEqualTo(Map.of("all", "Builds everything", "app", "", "extra", "", "test", "Runs the tests"));
        assertThat(tab("make -C sub ")).isEqualTo("make -C sub inner ");
        assertThat(tab("make PRO")).isEqualTo("make PROGRAM=");
        assertThat(tab("make --dry")).isEqualTo("make --dry-run ");
        assertThat(work.resolve("ran")).doesNotExist();
    }

    @Test
    void killOffersJobsProcessesAndSignals() {
        String name = "nap" + ProcessHandle.current().pid();
        sh("cp /bin/sleep " + name);
        run("./" + name + " 600 &");
        String id = evaluate("$(echo $!)[0]");
        try {
            assertThat(menu("kill ")).containsEntry(id, "./" + name + " 600").containsKey("%1");
            assertThat(tab("kill -9 " + name)).isEqualTo("kill -9 " + id + " ");
            assertThat(tab("fg ")).isEqualTo("fg %1 ");
            assertThat(tab("kill -TE")).isEqualTo("kill -TERM ");
        } finally {
            ProcessHandle.of(Long.parseLong(id)).orElseThrow().destroy();
        }
    }

    @Test
    void anyOtherProgramGoesToBashCompletionAndThenToFiles() {
        sh("mkdir sub; touch 'a b.gz' a.txt");
        assertThat(tab("find . -maxd")).isEqualTo("find . -maxdepth ");
        assertThat(tab("gunzip a")).isEqualTo("gunzip a\\ b.gz ");
        assertThat(tab("rmdir ")).isEqualTo("rmdir sub/");
        assertThat(tab("chown roo")).startsWith("chown root");
        assertThat(tab("ls --almost")).isEqualTo("ls --almost-all ");
        assertThat(tab("ls --color=au")).isEqualTo("ls --color=auto ");
        assertThat(tab("no-such-program a.")).isEqualTo("no-such-program a.txt ");
    }

    @Test
    void optionsAreDescribedByTheManual() {
        sh("""
                mkdir -p ~/man/man1
                printf '.SH OPTIONS\\n.TP\\n.BR \\\\-f ", " \\\\-\\\\-fast\\nGo fast. Or not.\\n' | gzip > ~/man/man1/racer.1.gz
                """);
        run("export MANPATH=~/man");
        assertThat(menu("racer -")).isEqualTo(Map.of("-f", "Go fast", "--fast", "Go fast"));
    }

    @Test
    void theUsersOwnBashCompletionsGetWordsAsData() {
        sh("""
                mkdir -p ~/.local/share/bash-completion/completions
                echo '_mine() { eval "w=$3"; COMPREPLY=("after-${#w}"); echo noise; echo noise >&2; }; complete -F _mine mine' \\
                    > ~/.local/share/bash-completion/completions/mine
                """);
        assertThat(labels("mine '$(touch ran)' ")).containsExactly("after-12");
        assertThat(work.resolve("ran")).doesNotExist();
    }

    @Test
    void aProgramInTheDirectoryIsNotRun() {
        sh("""
                printf '#!/bin/sh\\ntouch ran; cat <<END\\n  --enable-debug          keep symbols\\nEND\\n' | tee configure > ls
                chmod +x configure ls
                """);
        assertThat(menu("./configure --en")).isEqualTo(Map.of("--enable-debug", "keep symbols"));
        sh("cp ls git; cp ls make");
        for (String line : List.of("./ls --", "./git ", "./make --")) {
            labels(line);
        }
        assertThat(work.resolve("ran")).doesNotExist();
    }
}
