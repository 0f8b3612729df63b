package dev.jysh.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExactBytesTest {
    @Test
    void anyBytesSurviveDecoding() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            byte[] bytes = new byte[random.nextInt(12)];
            random.nextBytes(bytes);
            assertThat(Utf8.encode(Utf8.decode(bytes))).isEqualTo(bytes);
        }
    }

    @Test
    void fileNamesKeepTheirBytes(@TempDir Path folder) throws IOException {
        List<String> names = List.of("caf\udce9", "café", "a?%41 b", "😀");
        for (String name : names) {
            Files.createFile(OsPath.resolve(folder.toString(), name));
            assertThat(OsPath.text(OsPath.of("../" + name))).isEqualTo("../" + name);
        }
        assertThat(OsPath.list(folder)).containsExactlyInAnyOrderElementsOf(names);
    }

    @Test
    void controlCharactersAreShownAsEscapes() {
        assertThat(Printable.escape("é\033[2J\n\udce9\u202e")).isEqualTo("é\\x1b[2J\\n\\xe9\\u202e");
    }
}
