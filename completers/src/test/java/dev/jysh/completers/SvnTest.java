package dev.jysh.completers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SvnTest extends AtThePrompt {
    @BeforeEach
    void checkOut() {
        sh("""
                svnadmin create ../repo && svn -q co "file://$HOME/repo" .
                mkdir -p trunk/src branches/stable && touch clean.c edited.c gone.c trunk/src/deep.c
                svn -q add * && svn -q propset team:owner me clean.c && svn -q ci -m first && svn -q up
                echo x > edited.c; echo x > trunk/src/deep.c; rm gone.c; touch 'new file.c' icon@2x.png added.c
                svn -q add added.c
                """);
    }

    @Test
    void subcommandsAliasesAndOptionsComeFromItsHelp() {
        assertThat(menu("svn ")).containsKeys("add", "checkout", "propset", "upgrade", "ci", "st");
        assertThat(menu("svn c").get("commit")).startsWith("Send changes from your working copy");
        assertThat(menu("svn c").get("ci")).startsWith("commit: ");
        assertThat(tab("svn comm")).isEqualTo("svn commit ");
        assertThat(menu("svn ci -"))
                .containsKeys("-m", "--no-unlock", "--username")
                .doesNotContainKey("--limit");
        assertThat(menu("svn log --l").get("--limit")).contains("maximum number");
        assertThat(labels("svn up --depth ")).containsExactly("empty", "files", "immediates", "infinity");
        assertThat(tab("svn resolve --accept=theirs-f")).isEqualTo("svn resolve --accept=theirs-full ");
        assertThat(labels("svn ci -m ")).isEmpty();
    }

    @Test
    void filesFitTheSubcommand() {
        assertThat(labels("svn add ")).containsExactly("icon@2x.png@", "new file.c");
        assertThat(menu("svn ci "))
                .isEqualTo(Map.of("added.c", "added", "edited.c", "modified", "trunk/src/deep.c", "modified"));
        assertThat(labels("svn revert edited.c ")).containsExactly("added.c", "gone.c", "trunk/src/deep.c");
        assertThat(tab("svn diff trunk/")).isEqualTo("svn diff trunk/src/deep.c ");
        assertThat(labels("svn ci cle")).isEmpty();
        assertThat(tab("svn log cle")).isEqualTo("svn log clean.c ");
        assertThat(sh(tab("svn add ico") + "; " + tab("svn add ne"))).contains("icon@2x.png", "new file.c");
    }

    @Test
    void resolveOffersConflicts() {
        sh("""
                svn -q co "file://$HOME/repo" ../other && echo y > ../other/edited.c && svn -q ci -m y ../other
                svn -q up --accept postpone
                """);
        assertThat(menu("svn resolve ")).isEqualTo(Map.of("edited.c", "conflicted"));
    }

    @Test
    void propertiesAndRepositoryPaths() {
        assertThat(labels("svn propset ")).contains("svn:ignore", "svn:eol-style", "team:owner");
        assertThat(tab("svn ps svn:eol-style n")).isEqualTo("svn ps svn:eol-style native ");
        assertThat(tab("svn switch ^/br")).isEqualTo("svn switch ^/branches/");
        assertThat(tab("svn ls ^/branches/")).isEqualTo("svn ls ^/branches/stable/");
    }

    @Test
    void noServerIsContacted() throws IOException {
        try (ServerSocketChannel server = ServerSocketChannel.open()) {
            server.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
                    .configureBlocking(false);
            String url = "svn://127.0.0.1:" + server.socket().getLocalPort() + "/repo";
            sh("python3 -c \"import sqlite3; db = sqlite3.connect('.svn/wc.db');"
                    + " db.execute('update repository set root = ?', ['" + url + "']); db.commit()\"");
            assertThat(sh("svn info --show-item repos-root-url")).contains(url);
            assertThat(labels("svn ls ^/")).isEmpty();
            assertThat(labels("svn ls " + url + "/")).isEmpty();
            assertThat(labels("svn ci ")).contains("edited.c");
            assertThat(server.accept()).isNull();
        }
    }
}
