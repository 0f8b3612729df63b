package dev.jysh.completers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The real apt, with a repository and a record of installed packages in the scratch home. */
class AptTest extends AtThePrompt {
    @BeforeEach
    void update() {
        sh("""
                cd ~ && mkdir -p apt/lists/partial apt/cache apt/repo apt/etc/apt.conf.d apt/etc/preferences.d
                entry() { printf 'Package: %s\\n%bVersion: 1.0\\nArchitecture: all\\nMaintainer: m\\nDescription: about %s\\n\\n' "$1" "$2" "$1"; }
                for name in libalpha libbeta-dev tool; do entry $name 'Filename: x.deb\\nSize: 1\\n'; done > apt/repo/Packages
                { entry tool 'Status: install ok installed\\n'; entry pinned 'Status: hold ok installed\\n'
                  entry leftover 'Status: deinstall ok config-files\\n'; } > apt/status
                echo "deb [trusted=yes] copy:$HOME/apt/repo ./" > apt/etc/sources.list
                echo "Dir::Etc \\"$HOME/apt/etc\\"; Dir::State \\"$HOME/apt\\"; Dir::State::status \\"$HOME/apt/status\\";
                      Dir::Cache \\"$HOME/apt/cache\\"; APT::Sandbox::User \\"$(id -un)\\";" > apt/conf
                APT_CONFIG=~/apt/conf apt-get -qq update; touch work/local.deb work/notes.txt
                """);
        run("export APT_CONFIG=~/apt/conf");
    }

    @Test
    void subcommandsAndOptions() {
        assertThat(menu("apt ")).containsEntry("install", "install packages").containsKeys("purge", "policy");
        assertThat(tab("apt-get dist")).isEqualTo("apt-get dist-upgrade ");
        assertThat(labels("apt-cache ")).contains("search", "madison").doesNotContain("install");
        assertThat(labels("apt-mark ")).contains("hold", "showmanual");
        assertThat(tab("apt install --no-install-r")).isEqualTo("apt install --no-install-recommends ");
        assertThat(tab("apt list --upg")).isEqualTo("apt list --upgradable ");
    }

    @Test
    void packagesFitTheSubcommand() {
        assertThat(labels("sudo apt-get -y install lib")).containsExactly("libalpha", "libbeta-dev");
        assertThat(tab("apt-cache show beta")).isEqualTo("apt-cache show libbeta-dev ");
        assertThat(tab("apt install tool=")).isEqualTo("apt install tool=1.0 ");
        assertThat(menu("apt remove ")).isEqualTo(Map.of("pinned", "about pinned", "tool", "about tool"));
        assertThat(labels("apt purge ")).containsExactly("leftover", "pinned", "tool");
        assertThat(labels("apt-mark unhold ")).containsExactly("pinned");
        assertThat(labels("apt install ./")).containsExactly("local.deb");
        assertThat(tab("apt install loc")).isEqualTo("apt install ./local.deb ");
        await(() -> "about libalpha".equals(menu("apt show lib").get("libalpha")));
    }

    @Test
    void namesAreKeptUntilTheListsChange() {
        sh(
                "mkdir ~/bin; printf '#!/bin/sh\\necho $1 >> ~/asked; exec /usr/bin/apt-cache \"$@\"\\n' > ~/bin/apt-cache; chmod +x ~/bin/*");
        run("export PATH=~/bin:$PATH");
        assertThat(labels("apt install lib")).hasSize(2);
        await(() -> "about tool".equals(menu("apt install to").get("tool")));
        assertThat(sh("cat ~/asked")).containsOnlyOnce("pkgnames");
        sh("sed -i s/libalpha/libgamma-new/ ~/apt/repo/Packages; APT_CONFIG=~/apt/conf apt-get -qq update");
        assertThat(labels("apt install lib")).containsExactly("libbeta-dev", "libgamma-new");
        await(() -> "about libgamma-new".equals(menu("apt show lib").get("libgamma-new")));
    }
}
