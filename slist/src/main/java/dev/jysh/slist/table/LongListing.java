package dev.jysh.slist.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads {@code ls -l}, which has no header, a total on top, and two numbers for the size of a device. */
final class LongListing {
    /** A file or a user called 2024 is not a number. */
    static final Set<String> TEXT_COLUMNS = Set.of("owner", "group", "time", "name");

    private static final List<String> COLUMNS =
            List.of("inode", "mode", "links", "owner", "group", "size", "date", "month", "day", "time", "name");
    private static final List<String> USUAL =
            List.of("mode", "links", "owner", "group", "size", "month", "day", "time", "name");
    private static final Pattern TOTAL = Pattern.compile("\\p{L}+:? \\d[\\d.,]*[A-Z]?");
    private static final Pattern ENTRY = Pattern.compile(
            " *(?:(?<inode>\\d+) +)?(?<mode>[-bcdlps][-rwxsStT]{9}[.+@]?) +(?<links>\\d+)"
                    + " +(?<owner>\\S+)(?: +(?<group>\\S+))?? +(?<size>\\d+, +\\d+|\\d[\\d.,]*[A-Za-z]?)"
                    + " +(?:(?<date>\\d{4}-\\d\\d-\\d\\d)|(?=.{0,4}\\p{L})(?<month>\\S+) +(?<day>\\S+))"
                    + " +(?<time>\\d\\d:\\d\\d(?::[\\d.]+ [-+]\\d{4})?|\\d{4}) (?<name>.+)",
            Pattern.DOTALL);

    private LongListing() {}

    /** The listing, or null if the lines are something else. */
    static @Nullable Grid read(List<String> lines) {
        boolean total = !lines.isEmpty() && TOTAL.matcher(lines.get(0)).matches();
        if (lines.size() <= (total ? 1 : 0)) {
            return lines.equals(List.of("total 0")) ? new Grid(USUAL, List.of()) : null;
        }
        List<String> names = List.of();
        List<List<String>> rows = new ArrayList<>();
        for (String line : lines.subList(total ? 1 : 0, lines.size())) {
            Matcher entry = ENTRY.matcher(line);
            if (!entry.matches()) {
                return null;
            }
            List<String> present =
                    COLUMNS.stream().filter(name -> entry.group(name) != null).toList();
            if (!rows.isEmpty() && !present.equals(names)) {
                return null;
            }
            names = present;
            rows.add(present.stream().map(entry::group).toList());
        }
        return new Grid(names, rows);
    }
}
