package dev.jysh.lang;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every case in {@code corpus/*.py} must print the same here as in CPython 3.11; see {@link Programs} for what is
 * printed. A case starts with a line {@code ### name}, and shares what stands before the file's first. {@code
 * -Dcorpus=REGEX} picks files.
 */
class CorpusTest {
    @TempDir
    Path scratch;

    @TestFactory
    List<DynamicTest> agreesWithPython() throws IOException, InterruptedException {
        List<String> names = new ArrayList<>();
        List<String> programs = new ArrayList<>();
        for (Path file : files()) {
            String[] parts = Files.readString(file).split("(?m)^### ", -1);
            for (String part : Arrays.asList(parts).subList(1, parts.length)) {
                names.add(file.getFileName() + ": " + part.substring(0, part.indexOf('\n')));
                programs.add(parts[0] + part.substring(part.indexOf('\n')));
            }
        }
        List<String> expected = Programs.runInPython(programs, scratch);
        return IntStream.range(0, names.size())
                .mapToObj(i -> DynamicTest.dynamicTest(
                        names.get(i),
                        () -> Programs.assertSameOutput(
                                Programs.run(
                                        programs.get(i),
                                        Files.createTempDirectory(scratch, "case")
                                                .toRealPath()),
                                expected.get(i))))
                .toList();
    }

    private static List<Path> files() throws IOException {
        String wanted = ".*(" + System.getProperty("corpus", "") + ").*\\.py";
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/corpus"))) {
            return files.filter(file -> file.getFileName().toString().matches(wanted))
                    .sorted()
                    .toList();
        }
    }
}
