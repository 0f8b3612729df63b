package dev.jysh.slist.table;

import dev.jysh.slist.Fields;
import dev.jysh.slist.SList;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads aligned columns, CSV and TSV, working out which it has. A reader never changes; each option gives a new one.
 *
 * <pre>{@code
 * Table users = new TableReader().separator(":").withoutHeader().read(passwd);
 * }</pre>
 */
public final class TableReader {
    private final @Nullable String separator;
    private final boolean header;
    private final Numbers.@Nullable Habit decimals;
    private final @Nullable Charset encoding;

    /** A reader that expects a header and detects all else. */
    public TableReader() {
        this(null, true, null, null);
    }

    private TableReader(
            @Nullable String separator, boolean header, Numbers.@Nullable Habit decimals, @Nullable Charset encoding) {
        this.separator = separator;
        this.header = header;
        this.decimals = decimals;
        this.encoding = encoding;
    }

    /** Cells end at this text, outside double quotes. One space stands for aligned columns. */
    public TableReader separator(String text) {
        if (text.isEmpty() || text.contains("\n") || text.contains("\r") || text.contains("\"")) {
            throw new IllegalArgumentException("a separator cannot be empty, or hold a quote or a line end");
        }
        return new TableReader(text, header, decimals, encoding);
    }

    /** The first line is a row like the others, and the columns are named by position. */
    public TableReader withoutHeader() {
        return new TableReader(separator, false, decimals, encoding);
    }

    /** Numbers have this decimal mark, a point or a comma. */
    public TableReader decimal(String mark) {
        if (!mark.equals(".") && !mark.equals(",")) {
            throw new IllegalArgumentException("the decimal mark is '.' or ','");
        }
        Numbers.Habit habit = mark.equals(",") ? Numbers.Habit.COMMA_ONLY : Numbers.Habit.POINT_ONLY;
        return new TableReader(separator, header, habit, encoding);
    }

    /** The bytes are in this encoding. */
    public TableReader encoding(Charset charset) {
        return new TableReader(separator, header, decimals, charset);
    }

    /**
     * Reads some lines.
     *
     * @throws IllegalArgumentException if they are no table or could be more than one; the message names the cause
     */
    public Table read(SList lines) {
        // Colours, as from ls --color=always, take no room on a screen and are no part of a cell.
        String text = Encodings.decode(lines.source(), encoding).replaceAll("\033\\[[0-9;]*m", "");
        List<String> plain = Fields.split(text.replace("\r\n", "\n").replace('\r', '\n'), "\n");
        if (separator == null) {
            Grid listing = LongListing.read(SList.ofText(text));
            if (listing != null) {
                return Numbers.read(listing, Numbers.Habit.POINT_ONLY, LongListing.TEXT_COLUMNS);
            }
        }
        String found = separator != null ? separator : Delimited.detect(plain, header);
        if (found == null || found.equals(" ")) {
            return Numbers.read(Aligned.read(plain, header), habit(Numbers.Habit.POINT_ONLY), Set.of());
        }
        String saved = String.join("\n", plain);
        Grid grid = Delimited.read(encoding == null ? Encodings.legacy(saved) : saved, found, header);
        Numbers.Habit usual = switch (found) {
            case "," -> Numbers.Habit.POINT_LIKELY;
            case ";" -> Numbers.Habit.COMMA_LIKELY;
            case "\t" -> Numbers.Habit.UNKNOWN;
            default -> Numbers.Habit.POINT_ONLY;
        };
        return Numbers.read(grid, habit(usual), Set.of());
    }

    private Numbers.Habit habit(Numbers.Habit usual) {
        return decimals == null ? usual : decimals;
    }
}
