package dev.jysh.completers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class GitTest extends AtThePrompt {
    @BeforeEach
    void commit() {
        sh("""
                git init -q -b main . && mkdir src && echo 1 | tee clean.c edited.c staged.c src/deep.c
                git add . && git commit -qm first && git branch topic/one && git tag v1.0
                git clone -q --bare . ../origin.git && git -C ../origin.git branch theirs
                git remote add origin ../origin.git && git fetch -q origin && git config alias.sw switch
                echo 2 | tee edited.c staged.c src/deep.c 'new file.c' && git add staged.c
                """);
    }

    @Test
    void subcommandsAndOptions() {
        assertThat(menu("git "))
                .containsEntry("commit", "Record changes to the repository")
                .containsEntry("sw", "switch");
        assertThat(labels("git ")).doesNotContain("write-tree");
        assertThat(tab("git write-t")).isEqualTo("git write-tree ");
        assertThat(menu("git commit --am").get("--amend")).isNotBlank();
        assertThat(tab("git log --onel")).isEqualTo("git log --oneline ");
        assertThat(tab("git log --pretty=onel")).isEqualTo("git log --pretty=oneline ");
        assertThat(tab("git config user.em")).isEqualTo("git config user.email ");
        assertThat(labels("git commit -m ")).isEmpty();
    }

    @Test
    void refsAndRemotes() {
        assertThat(labels("git sw ")).containsExactly("main", "topic/one", "theirs");
        assertThat(menu("git merge ")).containsEntry("v1.0", "first").containsKey("origin/theirs");
        assertThat(tab("git log main..origin/th")).isEqualTo("git log main..origin/theirs ");
        assertThat(tab("git push o")).isEqualTo("git push origin ");
        assertThat(tab("git pull origin th")).isEqualTo("git pull origin theirs ");
        assertThat(tab("git branch -d one")).isEqualTo("git branch -d topic/one ");
        assertThat(tab(tab("git show v1.0:sr"))).isEqualTo("git show v1.0:src/deep.c ");
        sh("git stash -q");
        assertThat(sh(tab("git stash show ") + "--name-only")).contains("edited.c");
        run("cd ..");
        assertThat(tab("git -C work tag -d ")).isEqualTo("git -C work tag -d v1.0 ");
    }

    @Test
    void filesFitTheSubcommand() {
        assertThat(menu("git add "))
                .isEqualTo(Map.of("edited.c", "modified", "new file.c", "untracked", "src/deep.c", "modified"));
        assertThat(labels("git restore --staged ")).containsExactly("staged.c");
        assertThat(labels("git checkout -- ")).containsExactly("edited.c", "src/deep.c");
        assertThat(tab("git log cle")).isEqualTo("git log clean.c ");
        sh("mkdir fresh && touch fresh/a.c");
        assertThat(tab("git add fresh/")).isEqualTo("git add fresh/a.c ");
    }

    @Test
    void theRepositorysConfigurationRunsNothing() {
        sh("""
                printf '#!/bin/sh\\necho "$1" >> ~/ran; exit 1\\n' > ../note && chmod +x ../note
                git config core.fsmonitor "$HOME/note monitor" && git config alias.mine '!~/note alias'
                git config 'filter.a=b.clean' "$HOME/note filter" && echo '*.c filter=a=b' > .gitattributes
                git config core.pager "$HOME/note pager" && git config pager.status true
                cp ../note .git/hooks/post-index-change && touch -d 2001-01-01 clean.c
                """);
        for (String line : List.of("git add ", "git commit ", "git diff ", "git checkout ")) {
            assertThat(labels(line)).contains("edited.c");
        }
        for (String line : List.of("git mine -", "git mine ", "git show ", "git status -", "git stash pop ", "gitk ")) {
            labels(line);
        }
        assertThat(home.resolve("ran")).doesNotExist();
        assertThat(sh("git status > /dev/null; cat ~/ran")).contains("monitor", "filter");
    }
}
