package dev.jysh.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code bin/jysh} starts from anywhere, and neither it nor the JVM leaves a trace in the programs that jysh runs. */
class LauncherTest {
    private ScratchHome home;

    @BeforeEach
    void makeHome(@TempDir Path scratch) throws IOException {
        home = new ScratchHome(scratch);
    }

    private String sh(String script) throws Exception {
        ScratchHome.Result result = home.script("bash", script);
        assertThat(result.errors()).isEmpty();
        return result.output();
    }

    @Test
    void startsThroughLinksAndWithABareEnvironment() throws Exception {
        assertThat(sh("""
                mkdir 'a b'; ln -s "$(command -v jysh)" 'a b/first'; ln -s first 'a b/second'
                './a b/second' -c 'echo linked'
                env -i "$(command -v jysh)" -c 'echo bare$OLDPWD | cat'
                cd "$(dirname "$(command -v jysh)")" && sh jysh -c 'echo by name'
                """)).isEqualTo("linked\nbare\nby name\n");
    }

    @Test
    void childrenGetExactlyTheUsersEnvironment() throws Exception {
        assertThat(sh("""
                given=(LANG=C JAVA_TOOL_OPTIONS=-Xmx1k JDK_JAVA_OPTIONS=--wrong _JAVA_OPTIONS=-Xbad CLASSPATH=/none
                    odd.name-1=kept 'BASH_FUNC_f%%=() { :; }' IFS=x jysh_root=mine $'RAW=caf\\xe9\\n' EMPTY=
                    "LARGE=$(head -c 120000 /dev/zero | tr '\\0' x)" "JAVA_HOME=$JAVA_HOME" "HOME=$HOME")
                env -i "${given[@]}" /usr/bin/env -0 | sort -z > expected
                env -i "${given[@]}" "$(command -v jysh)" -c '/usr/bin/env -0' |
                    grep -azvE '^(PWD|SHLVL|_)=' | sort -z > actual
                cmp expected actual && echo same
                """)).isEqualTo("same\n");
    }

    @Test
    void argumentsAndDirectoriesKeepTheirBytesInAnyLocale() throws Exception {
        assertThat(sh("""
                mkdir $'d\\xe9'; cd $'d\\xe9'; echo 'printf "%s|" "$@" "${PWD##*/}" *' > $'s\\xff'
                LANG=C jysh $'s\\xff' $'caf\\xe9' 'é' '' '?'
                """)).isEqualTo("caf\udce9|é||?|d\udce9|s\udcff|");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "ulimit -Sn 321; umask 027; trap '' HUP PIPE QUIT USR1; exec 5</dev/null 12>/dev/null"})
    void childrenGetTheUsersLimitsSignalsAndDescriptors(String setting) throws Exception {
        sh("""
                %s
                probe='grep -h -e SigIgn -e SigBlk -e Umask -e "open files" /proc/self/status /proc/self/limits
                    ls /proc/self/fd; true'
                # The JVM of these tests blocks QUIT, and glibc's posix_spawn ignores two signals of its own.
                bash -c "$probe" | sed '/SigBlk/s/4$/0/; /SigIgn/s/18\\(.......\\)$/00\\1/' > expected
                jysh -c "${probe//    /}" > actual
                diff expected actual >&2
                """.formatted(setting));
    }

    @Test
    void closedDescriptorsStayClosed() throws Exception {
        assertThat(sh("""
                jysh -c 'test -e /proc/self/fd/0; echo $?' <&-
                jysh -c 'test -e /proc/self/fd/2; echo $?' 2>&-
                jysh -c 'test -e /proc/self/fd/1; echo $? >&3' 3>&1 >&-
                jysh <(echo 'echo substituted')
                """)).isEqualTo("1\n1\n1\nsubstituted\n");
    }

    @Test
    void aScriptInADeletedDirectoryDoesNotRunSomewhereElse() throws Exception {
        ScratchHome.Result result = home.script("bash", """
                mkdir gone; cd gone; rmdir ../gone
                jysh -c 'echo alive *; ls; cd ..; basename "$PWD"'
                """);
        assertThat(result.output()).isEqualTo("alive *\nwork\n");
    }

    @Test
    void anOldJavaInJavaHomeIsPassedOver() throws Exception {
        assertThat(sh("""
                mkdir -p old/bin; printf '#!/bin/sh\\necho too old\\n' > old/bin/java; chmod +x old/bin/java
                echo 'JAVA_VERSION="1.8.0_392"' > old/release
                PATH=$JAVA_HOME/bin:$PATH JAVA_HOME=$PWD/old jysh -c 'echo ran'
                JYSH_JAVA=$PWD/old/bin/java jysh -c 'echo ran' 2>&1 | grep -o 'not Java 17 or later'
                """)).isEqualTo("ran\nnot Java 17 or later\n");
    }

    @Test
    void aLoginReadsTheProfilesBeforeTheRememberedChanges() throws Exception {
        assertThat(sh("""
                echo 'export FROM_PROFILE=yes PATH=/usr/bin:/bin; set -- lost' > ~/.profile
                jysh -c '%env PATH+=:/added'
                jysh -c 'echo "[$FROM_PROFILE]"'
                jysh -lc 'echo $FROM_PROFILE $PATH $1' name kept
                jysh -p sh -o pipefail -ilc 'echo $FROM_PROFILE; env | grep -c JYSH_LAUNCH'
                jysh-login -lc 'echo $FROM_PROFILE $PATH $1' name kept
                """)).isEqualTo("[]\nyes /usr/bin:/bin:/added kept\nyes\n0\nyes /usr/bin:/bin:/added kept\n");
    }
}
