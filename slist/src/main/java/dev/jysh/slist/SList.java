package dev.jysh.slist;

import dev.jysh.text.Interruption;
import dev.jysh.text.OsPath;
import dev.jysh.text.Utf8;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A list of lines, with the filters that one would otherwise pipe them through.
 *
 * <pre>{@code
 * SList log = SList.read(Files.newInputStream(path));
 * Map<String, Integer> hosts = log.grep("timeout").fields(0).counts();
 * }</pre>
 *
 * <p>It is an ordinary mutable list without nulls. The filters leave it as it is and give a new list with the same
 * {@link #status()}. Lines that were {@linkplain #read read} stay bytes, at four more bytes a line, until the list is
 * first changed. Bytes that are not UTF-8 survive, as {@link Utf8} describes.
 *
 * <p>Long operations throw {@link Interruption} when their thread is interrupted. Any number of threads may read a list
 * that none is changing.
 */
public final class SList extends AbstractList<String> implements RandomAccess {
    private List<String> lines;
    private int status;

    /** Whether the blocks are the very bytes that were read, line ends included. */
    private boolean asRead;

    /** An empty list. */
    public SList() {
        this(new ArrayList<>(), 0);
    }

    /** A copy of these items. */
    public SList(Collection<String> items) {
        this(items instanceof SList list && list.lines instanceof PackedLines ? list.lines : copy(items), 0);
    }

    SList(List<String> lines, int status) {
        this.lines = lines;
        this.status = status;
    }

    /** A list of these items. */
    public static SList of(String... items) {
        return new SList(Arrays.asList(items));
    }

    /** The lines of a text, split as {@link #read} splits them. */
    public static SList ofText(String text) {
        List<String> lines = Fields.split(text, "\n");
        dropEmptyEnd(lines);
        lines.replaceAll(line -> line.endsWith("\r") ? line.substring(0, line.length() - 1) : line);
        return new SList(lines, 0);
    }

    /** Reads a stream to its end and leaves it open. Lines end at a newline; one final carriage return is dropped. */
    public static SList read(InputStream input) throws IOException {
        return read(input, Long.MAX_VALUE);
    }

    /**
     * Reads like {@link #read(InputStream)}, but no more than a number of bytes.
     *
     * @throws OutputTooLargeException as soon as the input passes the limit or would exhaust memory
     */
    public static SList read(InputStream input, long limit) throws IOException {
        return read(new BlockReader(input, limit));
    }

    static SList read(BlockReader reader) throws IOException {
        List<Block> blocks = new ArrayList<>();
        long held = 0;
        long count = 0;
        for (Block block = reader.nextFull(); block != null; block = reader.nextFull()) {
            blocks.add(block);
            held += block.bytes.length + 4L * block.size();
            count += block.size();
            OutputTooLargeException.checkMemory(held);
            if (count > Integer.MAX_VALUE) {
                throw OutputTooLargeException.tooManyLines();
            }
        }
        SList list = new SList(new PackedLines(blocks), 0);
        list.asRead = true;
        return list;
    }

    /** The exit status of the command that wrote the lines; 0 if there was none. */
    public int status() {
        return status;
    }

    /** Sets the {@link #status()}, and returns this list. */
    public SList withStatus(int exitStatus) {
        status = exitStatus;
        return this;
    }

    /** The lines in which a regular expression in Python's syntax is found, ignoring case. */
    public SList grep(String pattern) {
        return grep(Grep.regex(pattern));
    }

    /** The lines that pass a test. */
    public SList grep(Predicate<String> test) {
        return grep(Grep.where(test));
    }

    /** The lines that a {@link Grep} keeps. A large list is searched on several cores. */
    public SList grep(Grep grep) {
        return derive(grep.compile().apply(lines));
    }

    /** These whitespace-separated fields of each line, as {@link Fields} describes. */
    public SList fields(int... indexes) {
        return fields(Fields.of(indexes));
    }

    /** The fields of each line that a {@link Fields} picks. */
    public SList fields(Fields fields) {
        return derive(fields.apply(lines));
    }

    /** The lines in order of code point. */
    public SList sorted() {
        return sorted(Order.byLine());
    }

    /** The lines in an {@link Order}. */
    public SList sorted(Order order) {
        return derive(order.apply(lines));
    }

    /** The first {@code count} lines, or all but the last {@code -count}. */
    public SList head(int count) {
        return slice(0, count < 0 ? Math.max(0, size() + count) : Math.min(count, size()));
    }

    /** The last {@code count} lines, or all but the first {@code -count}. */
    public SList tail(int count) {
        return slice(count < 0 ? (int) Math.min(size(), -(long) count) : Math.max(0, size() - count), size());
    }

    /** A copy of the lines from one index up to, but not including, another. */
    public SList slice(int from, int to) {
        Objects.checkFromToIndex(from, to, size());
        return derive(lines instanceof PackedLines packed ? packed.slice(from, to) : copy(lines.subList(from, to)));
    }

    /** These lines and then some more. */
    public SList plus(Collection<String> more) {
        if (lines instanceof PackedLines first
                && more instanceof SList list
                && list.lines instanceof PackedLines rest) {
            List<Block> blocks = new ArrayList<>(first.blocks);
            blocks.addAll(rest.blocks);
            return derive(new PackedLines(blocks));
        }
        List<String> both = copy(lines);
        both.addAll(copy(more));
        return derive(both);
    }

    /** The first occurrence of each line, wherever its repeats are. */
    public SList uniq() {
        Set<String> seen = new LinkedHashSet<>();
        for (String line : lines) {
            Interruption.check();
            seen.add(line);
        }
        return derive(new ArrayList<>(seen));
    }

    /** How often each line occurs, commonest first; ties are in order of first occurrence. */
    public Map<String, Integer> counts() {
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (String line : lines) {
            Interruption.check();
            counts.put(line, counts.getOrDefault(line, 0) + 1);
        }
        List<Map.Entry<String, Integer>> entries = new ArrayList<>(counts.entrySet());
        entries.sort(Collections.reverseOrder(Map.Entry.comparingByValue()));
        Map<String, Integer> ranked = new LinkedHashMap<>();
        for (Map.Entry<String, Integer> entry : entries) {
            ranked.put(entry.getKey(), entry.getValue());
        }
        return ranked;
    }

    /** What a function makes of each line. */
    public SList map(UnaryOperator<String> function) {
        List<String> mapped = new ArrayList<>(size());
        for (String line : this) {
            Interruption.check();
            mapped.add(Objects.requireNonNull(function.apply(line)));
        }
        return derive(mapped);
    }

    /** The text split at NULs instead of newlines, for the output of {@code find -print0} and its kin. */
    public SList split0() {
        String text = source();
        if (text.endsWith("\n") && (text.endsWith("\0\n") || text.indexOf('\0') < 0)) {
            text = text.substring(0, text.length() - 1);
        }
        List<String> items = Fields.split(text, "\0");
        dropEmptyEnd(items);
        return derive(items);
    }

    /**
     * The text read as JSON: a {@code Map}, {@code List}, {@code String}, {@code Long}, {@code BigInteger},
     * {@code Double}, {@code Boolean} or null. Several values in a row, as in JSON Lines, give a list of them.
     *
     * @throws IllegalArgumentException if it is not JSON; the message has the line and the cause
     */
    public @Nullable Object json() {
        String text = source();
        return Json.read(text.startsWith("\uFEFF") ? text.substring(1) : text);
    }

    /** The items that name a file that exists, looked up from a directory. */
    public SList existing(Path directory) {
        return grep(
                name -> !name.isEmpty() && name.indexOf('\0') < 0 && Files.exists(directory.resolve(OsPath.of(name))));
    }

    /** The items that name a file that exists, as paths resolved against a directory. */
    public List<Path> paths(Path directory) {
        List<Path> paths = new ArrayList<>();
        for (String name : existing(directory)) {
            paths.add(directory.resolve(OsPath.of(name)));
        }
        return paths;
    }

    /** The items with a separator between them. */
    public String join(String separator) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < size(); i++) {
            Interruption.check();
            text.append(i == 0 ? "" : separator).append(get(i));
        }
        return text.toString();
    }

    /** The text that the lines came from: exact if they are as they were read, else joined by newlines. */
    public String source() {
        return asRead && lines instanceof PackedLines packed ? packed.source() : join("\n");
    }

    /** Writes each item and a newline, without flushing. */
    public void writeTo(OutputStream out) throws IOException {
        if (lines instanceof PackedLines packed) {
            packed.writeLines(out);
            return;
        }
        StringBuilder batch = new StringBuilder();
        for (int i = 0; i < size(); i++) {
            batch.append(get(i)).append('\n');
            if (batch.length() > 1 << 15 || i == size() - 1) {
                Interruption.check();
                out.write(Utf8.encode(batch.toString()));
                batch.setLength(0);
            }
        }
    }

    @Override
    public int size() {
        return lines.size();
    }

    @Override
    public String get(int index) {
        return lines.get(index);
    }

    @Override
    public String set(int index, String item) {
        return unpacked().set(index, Objects.requireNonNull(item));
    }

    @Override
    public void add(int index, String item) {
        unpacked().add(index, Objects.requireNonNull(item));
        modCount++;
    }

    @Override
    public boolean addAll(int index, Collection<? extends String> items) {
        modCount++;
        return unpacked().addAll(index, copy(items));
    }

    @Override
    public boolean addAll(Collection<? extends String> items) {
        return addAll(size(), items);
    }

    @Override
    public String remove(int index) {
        modCount++;
        return unpacked().remove(index);
    }

    @Override
    public boolean removeIf(Predicate<? super String> test) {
        modCount++;
        return unpacked().removeIf(test);
    }

    @Override
    protected void removeRange(int from, int to) {
        modCount++;
        if (to - from == size()) {
            lines = new ArrayList<>();
        } else {
            unpacked().subList(from, to).clear();
        }
    }

    /** The lines in whichever form they are kept, for reading. */
    List<String> lines() {
        return lines;
    }

    private SList derive(List<String> result) {
        return new SList(result, status);
    }

    private List<String> unpacked() {
        if (lines instanceof PackedLines) {
            lines = copy(lines);
        }
        return lines;
    }

    private static List<String> copy(Collection<? extends String> items) {
        List<String> copy = new ArrayList<>(items.size());
        for (String item : items) {
            copy.add(Objects.requireNonNull(item));
        }
        return copy;
    }

    private static void dropEmptyEnd(List<String> items) {
        if (items.get(items.size() - 1).isEmpty()) {
            items.remove(items.size() - 1);
        }
    }
}
