package dev.jysh.rehash;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jysh.text.OsPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PathIndexTest {
    private final PathIndex index = new PathIndex();

    @TempDir
    Path root;

    @Test
    void aLookupNoticesNewHiddenAndRemovedPrograms() throws IOException {
        String path = root + "/a:" + root + "/b/";
        assertThat(index.find("tool", path, "/")).isNull();
        program("b/tool");
        assertThat(index.find("tool", path, "/")).isEqualTo(root + "/b/tool");
        Path first = program("a/tool");
        assertThat(index.findAll("tool", path, "/")).containsExactly(root + "/a/tool", root + "/b/tool");
        Files.delete(first);
        assertThat(index.find("tool", path, "/")).isEqualTo(root + "/b/tool");
    }

    @Test
    void relativeAndEmptyEntriesFollowTheWorkingDirectory() throws IOException {
        program("bin/tool");
        assertThat(index.find("tool", "bin", root.toString())).isEqualTo("bin/tool");
        assertThat(index.find("tool", "/missing:", root + "/bin")).isEqualTo("./tool");
        assertThat(index.names("bin", root.toString())).containsExactly("tool");
        assertThat(index.names("bin", root + "/bin")).isEmpty();
    }

    @Test
    void onlyExecutableFilesArePrograms() throws IOException {
        program("folder/caf\uDCE9");
        Files.writeString(root.resolve("notes"), "");
        assertThat(index.names(root + ":" + root + "/folder", "/")).containsExactly("caf\uDCE9");
        assertThat(index.find("caf\uDCE9", root + "/folder", "/")).isNotNull();
        assertThat(index.find("folder", root.toString(), "/")).isNull();
        assertThat(index.find("notes", root.toString(), "/")).isNull();
        assertThat(index.findFile("notes", root.toString(), "/")).isEqualTo(root + "/notes");
    }

    @Test
    void aListingLastsUntilItsDirectoryChanges() throws IOException {
        FileTime old = FileTime.fromMillis(1_000_000);
        program("one");
        Files.setLastModifiedTime(root, old);
        assertThat(index.names(root.toString(), "/")).containsExactly("one");
        program("two");
        Files.setLastModifiedTime(root, old);
        assertThat(index.names(root.toString(), "/")).containsExactly("one");
        program("three");
        assertThat(index.names(root.toString(), "/")).containsExactly("one", "three", "two");
    }

    private Path program(String name) throws IOException {
        Path file = OsPath.resolve(root.toString(), name);
        Files.createDirectories(file.getParent());
        return Files.setPosixFilePermissions(Files.createFile(file), PosixFilePermissions.fromString("rwx------"));
    }
}
