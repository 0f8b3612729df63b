package dev.jysh.shell.tab;

import dev.jysh.profiles.Cache;
import dev.jysh.text.OsPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Lists that are slow to make, kept in memory and on disk for as long as the files that they come from stay the same. */
final class LearntLists {
    private record Entry(String stamp, FutureTask<List<String>> lines) {}

    private final Cache disk;
    private final Map<String, Entry> entries = new HashMap<>();

    LearntLists(Cache disk) {
        this.disk = disk;
    }

    /** Waits for the list, which two searches at once make only once. */
    List<String> get(String name, List<Path> sources, Supplier<List<String>> make) {
        String stamp = stamp(sources);
        FutureTask<List<String>> lines = entry(name, stamp, make);
        lines.run();
        return Background.result(lines);
    }

    /** The list if it is at hand. Otherwise it is made in the background, and empty for now. */
    List<String> getIfReady(String name, List<Path> sources, Supplier<List<String>> make) {
        String stamp = stamp(sources);
        FutureTask<List<String>> lines = entry(name, stamp, make);
        if (lines.isDone()) {
            return Background.result(lines);
        }
        Background.start(lines);
        return List.of();
    }

    private synchronized FutureTask<List<String>> entry(String name, String stamp, Supplier<List<String>> make) {
        Entry entry = entries.get(name);
        if (entry == null || !entry.stamp().equals(stamp)) {
            List<String> stored = disk.read(name, stamp);
            entry = new Entry(stamp, new FutureTask<>(() -> stored != null ? stored : learn(name, stamp, make)));
            entries.put(name, entry);
            if (stored != null) {
                entry.lines().run();
            }
        }
        return entry.lines();
    }

    private List<String> learn(String name, String stamp, Supplier<List<String>> make) {
        List<String> lines = List.of();
        try {
            lines = List.copyOf(make.get());
        } finally {
            if (lines.isEmpty()) {
                forget(name);
            }
        }
        if (!lines.isEmpty()) {
            disk.write(name, stamp, lines);
        }
        return lines;
    }

    private synchronized void forget(String name) {
        entries.remove(name);
    }

    private static String stamp(List<Path> sources) {
        StringBuilder stamp = new StringBuilder();
        for (Path source : sources) {
            stamp.append(OsPath.text(source)).append(' ');
            try {
                BasicFileAttributes file = Files.readAttributes(source, BasicFileAttributes.class);
                stamp.append(file.lastModifiedTime().to(TimeUnit.NANOSECONDS)).append(' ');
                stamp.append(file.size()).append(' ').append(file.fileKey()).append(';');
            } catch (IOException e) {
                stamp.append("absent;");
            }
        }
        return stamp.toString();
    }
}
