package dev.jysh.profiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StateFileTest {
    @TempDir
    Path root;

    private Scratch scratch;

    @BeforeEach
    void open() {
        scratch = new Scratch(root);
    }

    @Test
    void readingMakesNothingAndWritingMakesItPrivate() throws Exception {
        Profile profile = scratch.open();
        assertThat(profile.bookmarks().all()).isEmpty();
        assertThat(profile.environment().changes()).isEmpty();
        assertThat(root).isEmptyDirectory();
        profile.bookmarks().put("a", "/a");
        profile.history().begin("ls", "/");
        for (String name : List.of("", "bookmarks", "history", "lock")) {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(scratch.file(name))))
                    .endsWith("------");
        }
    }

    @Test
    void anyTextRoundTrips() throws StateException {
        Random random = new Random(2);
        for (int i = 0; i < 100; i++) {
            String text = Scratch.anyText(random);
            Datum odd = Datum.of("str", "\0\uD800\uDCC3 \uDCC3\uDCA9" + text);
            Store.Item item = new Store.Item("variable", "v", new Datum("list", text, List.of(odd, odd)));
            EnvironmentChange change = new EnvironmentChange(EnvironmentChange.Kind.SET, "V", text);
            Profile writer = scratch.open();
            writer.store().put(List.of(item));
            writer.environment().remember(change);
            writer.bookmarks().put(text, "/" + text);
            writer.cache().write("a/b", text, List.of(text, ""));
            Profile reader = scratch.open();
            assertThat(reader.store().items()).containsExactly(item);
            assertThat(reader.environment().changes()).containsExactly(change);
            assertThat(reader.bookmarks().all()).containsEntry(text, "/" + text);
            assertThat(reader.cache().read("a/b", text)).containsExactly(text, "");
            assertThat(reader.cache().read("a/b", text + "2")).isNull();
        }
        assertThat(scratch.warnings).isEmpty();
    }

    @Test
    void aFileCutAnywhereIsKeptAsideAndGivesNoHalfValue() throws Exception {
        scratch.open().bookmarks().put("a", "/one");
        scratch.open().bookmarks().put("b", "/two");
        String whole = Files.readString(scratch.file("bookmarks"));
        for (int length = 0; length < whole.length(); length++) {
            String cut = whole.substring(0, length);
            Files.writeString(scratch.file("bookmarks"), cut);
            assertThat(scratch.open().bookmarks().all().values())
                    .containsExactlyElementsOf(Stream.of("/one", "/two")
                            .filter(d -> cut.contains(d + "\n"))
                            .toList());
            assertThat(Files.readString(scratch.file("bookmarks.damaged-" + (length + 1))))
                    .isEqualTo(cut);
        }
        scratch.open().bookmarks().all();
        assertThat(scratch.warnings).hasSize(whole.length()).allMatch(warning -> warning.contains("damaged"));
    }

    @Test
    void aGarbledLineCostsThatLine() throws Exception {
        Files.createDirectories(scratch.file(""));
        String garbled = "jysh store 1\nvariable\ta\tlist:2:\tint:0:1\n\0\0\nvariable\tb\tint:0:2\nend\n";
        Files.writeString(scratch.file("store"), garbled);
        scratch.open().store().put(List.of(new Store.Item("variable", "c", Datum.of("int", "3"))));
        assertThat(scratch.open().store().items()).extracting(Store.Item::name).containsExactly("b", "c");
        assertThat(Files.readString(scratch.file("store.damaged-1"))).isEqualTo(garbled);
    }

    @Test
    void newerFilesAreLeftUntouched() throws IOException {
        List<String> kinds = List.of("bookmarks", "directories", "environment", "history", "store");
        Files.createDirectories(scratch.file(""));
        for (String kind : kinds) {
            Files.writeString(scratch.file(kind), "jysh " + kind + " 12\nfuture");
        }
        Profile profile = scratch.open();
        assertThat(profile.bookmarks().all()).isEmpty();
        assertThatThrownBy(() -> profile.bookmarks().put("a", "/")).hasMessageContaining("newer jysh");
        assertThatThrownBy(() -> profile.environment().forget("A")).hasMessageContaining("newer jysh");
        assertThatThrownBy(() -> profile.store().clear()).hasMessageContaining("newer jysh");
        profile.directoryHistory().visit("/a", "/b", true);
        profile.history().begin("ls", "/");
        assertThat(profile.history().suggest("l", "/")).isEqualTo("ls");
        for (String kind : kinds) {
            assertThat(Files.readString(scratch.file(kind))).isEqualTo("jysh " + kind + " 12\nfuture");
        }
    }

    @Test
    void aMissingHomeIsNotMade() {
        Profile profile = ProfileFolders.locate(Map.of(), root + "/gone", "/").open("sh", scratch.warnings::add);
        assertThatThrownBy(() -> profile.bookmarks().put("a", "/"))
                .hasMessageContaining("home directory does not exist");
        assertThat(root).isEmptyDirectory();
    }

    @Test
    void aLinkedFileStaysALink() throws Exception {
        scratch.open().bookmarks().put("a", "/a");
        Path kept = Files.move(scratch.file("bookmarks"), root.resolve("dotfiles"));
        Files.createSymbolicLink(scratch.file("bookmarks"), kept);
        scratch.open().bookmarks().put("b", "/b");
        assertThat(Files.readString(kept)).contains("/a", "/b");
    }

    @Test
    void aStormOfInterruptsLosesNothing() throws InterruptedException {
        Profile profile = scratch.open();
        Thread writer = new Thread(() -> {
            for (int i = 0; i < 100; i++) {
                profile.history().begin("echo " + i, "/");
                profile.history().suggest("e", "/");
                profile.directoryHistory().visit("/", "/" + i, true);
            }
        });
        writer.start();
        while (writer.isAlive()) {
            writer.interrupt();
            Thread.sleep(0, 1);
        }
        assertThat(scratch.warnings).isEmpty();
        assertThat(Scratch.commands(scratch.open().history().startingWith(""))).hasSize(100);
        assertThat(scratch.open().directoryHistory().entries("/99")).hasSize(100);
    }

    @Test
    void directoriesKeepTheirNumbersInAShellAndAreStoredOnce() {
        DirectoryHistory mine = scratch.open().directoryHistory();
        mine.visit("/start", "/a", true);
        scratch.open().directoryHistory().visit("/x", "/other", true);
        mine.visit("/a", "/b", true);
        mine.visit("/b", "/a", true);
        assertThat(mine.entries("/a")).containsExactly("/start", "/a", "/b", "/a");
        assertThat(scratch.open().directoryHistory().entries("/new")).containsExactly("/other", "/b", "/a", "/new");
    }

    @Test
    void foldersFollowJyshDirThenXdg() {
        ProfileFolders xdg =
                ProfileFolders.locate(Map.of("XDG_CONFIG_HOME", "/c", "XDG_STATE_HOME", "odd"), "/h", "/w");
        assertThat(xdg.configFolder("p")).isEqualTo("/c/jysh/profile_p");
        assertThat(xdg.stateFolder("p")).isEqualTo("/h/.local/state/jysh/profile_p");
        assertThat(ProfileFolders.locate(Map.of("JYSH_DIR", "d"), "/h", "/w").stateFolder("p"))
                .isEqualTo("/w/d/profile_p");
        assertThatThrownBy(() -> xdg.open("../p", scratch.warnings::add)).hasMessageContaining("cannot name a profile");
    }
}
