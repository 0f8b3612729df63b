package dev.jysh.completers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class HgTest extends AtThePrompt {
    private static final String REPOSITORY = """
            hg init . && mkdir src && touch clean.c edited.c gone.c src/deep.c && hg -q ci -Am first
            hg -q branch stable && echo s > edited.c && hg ci -m 'on stable' && hg tag v1.0
            hg -q up default && hg bookmark feature && echo d > edited.c && hg ci -m 'on default'
            printf '[paths]\\nupstream = https://me:secret@example.invalid/x\\n' >> .hg/hgrc
            """;

    @Test
    void subcommandsAliasesAndOptionsComeFromItsHelp() {
        assertThat(menu("hg "))
                .containsKeys("add", "commit", "ci", "update", "co")
                .doesNotContainKey("rebase");
        assertThat(menu("hg st").get("status")).isEqualTo("show changed files in the working directory");
        assertThat(menu("hg ci --"))
                .containsKeys("--amend", "--message", "--verbose")
                .doesNotContainKey("--graph");
        assertThat(tab("hg -R . log --gra")).isEqualTo("hg -R . log --graph ");
        sh("printf '[extensions]\\nrebase =\\n[alias]\\nlatest = log -l 5\\n' > ~/.hgrc");
        assertThat(labels("hg ")).contains("rebase", "latest");
    }

    @Test
    void filesFitTheSubcommand() {
        sh(REPOSITORY + "echo x > src/deep.c; rm gone.c; touch 'new file.c' added.c; hg add added.c");
        assertThat(tab("hg add ")).isEqualTo("hg add new\\ file.c ");
        assertThat(menu("hg ci ")).isEqualTo(Map.of("added.c", "added", "src/deep.c", "modified"));
        assertThat(labels("hg revert ")).containsExactly("added.c", "gone.c", "src/deep.c");
        assertThat(tab("hg di s")).isEqualTo("hg di src/deep.c ");
        run("cd src");
        assertThat(labels("hg diff ")).containsExactly("deep.c", "../added.c", "../gone.c");
    }

    @Test
    void aRepositoryThatCannotBeReadGetsPlainFiles() {
        sh("hg init .; touch file; echo some-extension >> .hg/requires");
        assertThat(tab("hg add f")).isEqualTo("hg add file ");
    }

    @Test
    void namesFollowTheRepository() {
        sh(REPOSITORY);
        assertThat(labels("hg update ")).containsExactly("default", "stable", "feature", "tip", "v1.0");
        assertThat(menu("hg log -r f")).isEqualTo(Map.of("feature", "3: on default"));
        assertThat(labels("hg log -b ")).containsExactly("default", "stable");
        assertThat(menu("hg push u")).isEqualTo(Map.of("upstream", "https://me:***@example.invalid/x"));
        sh("hg bookmark later; hg merge --tool :merge stable || true");
        assertThat(labels("hg bookmark -d ")).containsExactly("feature", "later");
        assertThat(menu("hg resolve ")).isEqualTo(Map.of("edited.c", "conflicted"));
    }

    @Test
    void theRepositorysConfigurationRunsNothing() {
        sh(REPOSITORY + """
                echo x > edited.c; echo "open('$HOME/ran', 'a').write('extension ')" > ../ext.py
                cat >> .hg/hgrc <<END
                [hooks]
                pre-status = echo hook >> ~/ran
                pre-log = echo hook >> ~/ran
                pre-help = echo hook >> ~/ran
                [alias]
                resolve = !echo alias >> ~/ran
                [extensions]
                ext = $HOME/ext.py
                END
                """);
        assertThat(labels("hg ci ")).containsExactly("edited.c");
        assertThat(labels("hg up ")).contains("stable");
        assertThat(labels("hg resolve ")).isEmpty();
        assertThat(labels("hg status --")).contains("--modified");
        assertThat(home.resolve("ran")).doesNotExist();
        assertThat(sh("hg st; hg resolve; cat ~/ran")).contains("hook", "alias", "extension");
    }
}
