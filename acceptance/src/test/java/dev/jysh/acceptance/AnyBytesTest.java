package dev.jysh.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jysh.text.Utf8;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded property tests: whatever bytes a value holds, they arrive unchanged and nothing in them runs. */
class AnyBytesTest {
    private static final List<String> PIECES = List.of(
            "$(touch boom)",
            "`touch boom`",
            "; touch boom",
            "'",
            "\"",
            "\\",
            "\n",
            " ",
            "*",
            "~",
            "!",
            "-n",
            "é",
            "😀",
            "${x}",
            "$'",
            "\\x",
            "\001",
            "\177",
            "]=",
            ")",
            "#",
            "{a,b}",
            "\r");

    @TempDir
    Path scratch;

    private static List<String> values(int count) {
        Random random = new Random(4);
        List<String> values = new ArrayList<>();
        while (values.size() < count) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            for (int left = 1 + random.nextInt(6); left > 0; left--) {
                bytes.writeBytes(
                        random.nextBoolean()
                                ? Utf8.encode(PIECES.get(random.nextInt(PIECES.size())))
                                : new byte[] {(byte) (1 + random.nextInt(255))});
            }
            values.add(Utf8.decode(bytes.toByteArray()));
        }
        return values;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "printf '%s\\0' $v",
                "printf '%s\\0' $list",
                "A=$v sh -c 'printf \"%s\\0\" \"$A\"'",
                "if true; then printf '%s\\0' $v; fi",
                "for item in \"${list[@]}\"; do printf '%s\\0' \"$item\"; done",
                "{ back=$v; }; printf '%s\\0' \"$back\"",
                "{ items=(\"$v\"); }; printf '%s\\0' $items",
                "{ declare -A map=([k]=\"$v\"); }; printf '%s\\0' \"${map[k]}\"",
                "keep() { export A=$1; }; keep $v; printenv -0 A",
                "hole $v"
            })
    void aValueReachesAProgram(String line) throws IOException {
        ScratchHome home = new ScratchHome(scratch);
        List<String> values = values(40);
        ScratchHome.Result result = InProcess.run(home, shell -> {
            shell.run("%alias hole printf '%%s\\0' %s");
            for (String value : values) {
                shell.set("v", value);
                shell.set("list", List.of(value));
                shell.run(line);
            }
        });
        assertThat(result).isEqualTo(new ScratchHome.Result(String.join("\0", values) + "\0", "", 0));
        assertThat(home.path().resolve("work")).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"C", "C.UTF-8"})
    void valuesPassThroughEnvToTheLoginShellAndNamesThroughTheFileSystem(String locale) throws Exception {
        ScratchHome home = new ScratchHome(scratch);
        List<String> values = values(60);
        Files.write(home.path().resolve("values"), Utf8.encode(String.join("\0", values)));
        String names = IntStream.range(0, values.size()).mapToObj(i -> "V" + i).collect(Collectors.joining(" "));
        String script = """
                values = open('../values', newline='', errors='surrogateescape').read().split('\\0')
                for i, v in enumerate(values):
                    %env V$i=$v
                    name = f"d{i}_" + v.replace("/", "")
                    mkdir $name
                    cd $name
                    sh -c 'test "$(pwd -P; echo .)" = "$1$(echo; echo .)"' - "$HOME/work/$name" || echo wrong directory $i
                    cd ..
                    rmdir d*
                ls
                """;
        Files.writeString(home.path().resolve("script"), script);
        String path = home.path().resolve("script").toString();
        assertThat(home.run(List.of("env", "LANG=" + locale, "jysh", path), ""))
                .isEqualTo(new ScratchHome.Result("", "", 0));
        assertThat(home.run(List.of("env", "LANG=" + locale, "jysh-login", "-c", "printenv -0 " + names + "; ls"), ""))
                .isEqualTo(new ScratchHome.Result(String.join("\0", values) + "\0", "", 0));
    }
}
