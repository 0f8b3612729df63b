package dev.jysh.slist.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jysh.slist.SList;
import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;

class ProgramOutputTest {
    @Test
    void psKeepsTheSpacesOfItsLastColumnEvenWhenWideValuesPushRowsOutOfLine() {
        Table table = read("""
                USER         PID %CPU %MEM    VSZ   RSS TTY      STAT START   TIME COMMAND
                root           1  0.0  0.1 167700 11520 ?        Ss   Dec18   0:08 /sbin/init  splash
                www-data 4194303 99.5 12.0 123456789 9876543 pts/10 Sl+ 04:45 1234:56 java -jar a,b.jar
                """);
        assertThat(table.columns()).hasSize(11).endsWith("TIME", "COMMAND");
        assertThat(table.column("COMMAND")).containsExactly("/sbin/init  splash", "java -jar a,b.jar");
        assertThat(table.row(1).get("RSS").value()).isEqualTo(9876543L);
        assertThat(table.row(1).get("%CPU").value()).isEqualTo(99.5);
    }

    @Test
    void dfHasAHeadingAndAMountPointWithSpaces() {
        Table table = read("""
                Filesystem      Size  Used Avail Use% Mounted on
                /dev/sda1       252G   23G   80G  22% /
                tmpfs           900M     0  900M   0% /media/My Disk
                """);
        assertThat(table.columns()).containsExactly("Filesystem", "Size", "Used", "Avail", "Use%", "Mounted on");
        assertThat(table.sorted("Size", false).column("Mounted on")).containsExactly("/media/My Disk", "/");
    }

    @Test
    void lsHasNoHeaderAndANameIsNeverANumber() {
        Table table = read("""
                total 8
                -rw-r--r-- 1 root root   120 Dec 21 04:45 my  notes.txt
                drwxr-xr-x 2 root root  4096 Jan  3  2024 007
                crw-rw-rw- 1 root root  1, 3 Dec 18 17:47 null
                """);
        assertThat(table.column("name")).containsExactly("my  notes.txt", "007", "null");
        assertThat(table.row(1).get("name").value()).isEqualTo("007");
        assertThat(table.row(0).get("size").value()).isEqualTo(120L);
    }

    @Test
    void freeHasAnUnnamedColumnAndEmptyCells() {
        Table table = read("""
                               total        used        free      shared  buff/cache   available
                Mem:        24683728     1124340    23331936       13720      536008    23559388
                Swap:           2048           0        2048
                """);
        assertThat(table.column("0")).containsExactly("Mem:", "Swap:");
        assertThat(table.column("free")).containsExactly("23331936", "2048");
        assertThat(table.column("available")).containsExactly("23559388", "");
    }

    @Test
    void ssRunsTwoHeadingsTogether() {
        Table table = read("""
                State  Recv-Q Send-Q Local Address:Port Peer Address:PortProcess
                LISTEN 0      128          0.0.0.0:22        0.0.0.0:*
                LISTEN 0      4096            [::]:631          [::]:*
                """);
        assertThat(table.columns()).endsWith("Local Address:Port", "Peer Address:Port", "Process");
        assertThat(table.column("Local Address:Port")).containsExactly("0.0.0.0:22", "[::]:631");
        assertThat(table.column("Process")).containsOnly("");
    }

    @Test
    void anEmptyCellInTheMiddleStaysInItsColumn() {
        Table table = read("""
                NAME    STATUS         PORTS     AGE
                web     Up 3 hours     80/tcp    5
                backup  Exited (0)               12
                """);
        assertThat(table.column("STATUS")).containsExactly("Up 3 hours", "Exited (0)");
        assertThat(table.column("PORTS")).containsExactly("80/tcp", "");
        assertThat(table.column("AGE")).containsExactly("5", "12");
    }

    @Test
    void theInstalledProgramsAgreeWithTheirOwnMachineReadableForms() throws IOException {
        Table packages = new TableReader().read(run("dpkg -l"));
        assertThat(packages.columns()).containsExactly("Status", "Name", "Version", "Architecture", "Description");
        assertThat(packages.column("Description"))
                .isEqualTo(run("dpkg-query -W -f '${binary:Summary}\\n'").map(String::strip));
        assertThat(new TableReader().read(run("df -h /")).column("Mounted on")).containsExactly("/");
        assertThat(new TableReader().read(run("ls -l /usr")).column("name").map(name -> name.split(" -> ", -1)[0]))
                .isEqualTo(run("ls /usr"));
        String pid = Long.toString(ProcessHandle.current().pid());
        Table self = new TableReader()
                .read(run("ps auxww"))
                .where(row -> row.get("PID").text().equals(pid));
        assertThat(self.column("COMMAND")).isEqualTo(run("ps -ww -o args= -p " + pid));
        assertThat(new TableReader().read(run("free")).column("total").get(0))
                .isEqualTo(run("cat /proc/meminfo").grep("^MemTotal").fields(1).get(0));
    }

    private static Table read(String text) {
        return new TableReader().read(SList.ofText(text));
    }

    private static SList run(String command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", command);
        builder.environment().put("LC_ALL", "C");
        try (InputStream output = builder.start().getInputStream()) {
            return SList.read(output);
        }
    }
}
