package dev.jysh.lang;

import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Host;
import dev.jysh.text.OsPath;
import dev.jysh.text.Utf8;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A world with no commands, whose output is kept. */
final class RecordingHost implements Host {
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();
    private final InputStream input = InputStream.nullInputStream();
    private final Map<String, String> environment = new LinkedHashMap<>(System.getenv());
    private String directory;

    RecordingHost(Path directory) {
        this.directory = directory.toString();
    }

    void print(String line) {
        output.writeBytes(Utf8.encode(line + "\n"));
    }

    String printed() {
        return Utf8.decode(output.toByteArray());
    }

    @Override
    public InputStream input() {
        return input;
    }

    @Override
    public OutputStream output() {
        return output;
    }

    @Override
    public OutputStream error() {
        return OutputStream.nullOutputStream();
    }

    @Override
    public Map<String, String> environment() {
        return environment;
    }

    @Override
    public String directory() {
        return directory;
    }

    @Override
    public void changeDirectory(String target) throws IOException {
        Path path = OsPath.resolve(directory, target).toRealPath();
        if (!Files.isDirectory(path)) {
            throw new NotDirectoryException(target);
        }
        directory = OsPath.text(path);
    }

    @Override
    public List<String> arguments() {
        return List.of("case");
    }

    @Override
    public int system(String commandLine) {
        throw Errors.unsupported("running a command in this test");
    }
}
