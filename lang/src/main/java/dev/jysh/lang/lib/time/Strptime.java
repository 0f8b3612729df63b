package dev.jysh.lang.lib.time;

import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Py;
import dev.jysh.text.CodePoints;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads one time from text, in the C locale. A format becomes a pattern with a group for each directive. */
final class Strptime {
    private static final String COMPOUNDS = "cxX";

    private final ZoneId zone;
    private final Map<Character, String> found = new HashMap<>();

    Strptime(ZoneId zone) {
        this.zone = zone;
    }

    CalendarTime parse(String text, String format) {
        List<Character> letters = new ArrayList<>();
        Matcher matcher = Pattern.compile(pattern(format, letters), Pattern.CASE_INSENSITIVE)
                .matcher(text);
        if (!matcher.lookingAt()) {
            throw Errors.valueError("time data " + Py.repr(text) + " does not match format " + Py.repr(format));
        } else if (matcher.end() < text.length()) {
            throw Errors.valueError("unconverted data remains: " + text.substring(matcher.end()));
        }
        for (int i = 0; i < letters.size(); i++) {
            found.put(letters.get(i), matcher.group(i + 1).strip());
        }
        return assemble();
    }

    private String pattern(String format, List<Character> letters) {
        StringBuilder out = new StringBuilder();
        for (int at = 0; at < format.length(); at++) {
            char c = format.charAt(at);
            if (CodePoints.isSpace(c)) {
                out.append(at > 0 && CodePoints.isSpace(format.charAt(at - 1)) ? "" : "\\s+");
            } else if (c != '%' || format.startsWith("%%", at)) {
                out.append(c < 0x80 && !Character.isLetterOrDigit(c) ? "\\" : "")
                        .append(c);
                at += c == '%' ? 1 : 0;
            } else if (++at == format.length()) {
                throw Errors.valueError("stray % in format '" + format + "'");
            } else if (COMPOUNDS.indexOf(format.charAt(at)) >= 0) {
                String compound = Objects.requireNonNull(Strftime.COMPOUNDS.get(format.charAt(at)));
                out.append(pattern(compound.replace("%e", "%d"), letters));
            } else {
                letters.add(format.charAt(at));
                out.append('(').append(directive(format.charAt(at), format)).append(')');
            }
        }
        return out.toString();
    }

    private String directive(char letter, String format) {
        return switch (letter) {
            case 'Y', 'G' -> "\\d{4}";
            case 'y' -> "\\d{2}";
            case 'm', 'I' -> "1[0-2]|0?[1-9]";
            case 'd' -> "3[01]|[12]\\d|[0 ]?[1-9]";
            case 'H' -> "2[0-3]|[01]?\\d";
            case 'M' -> "[0-5]?\\d";
            case 'S' -> "6[01]|[0-5]?\\d";
            case 'f' -> "\\d{1,6}";
            case 'j' -> "36[0-6]|3[0-5]\\d|[12]\\d\\d|0?[1-9]\\d|0{0,2}[1-9]";
            case 'U', 'W', 'V' -> "5[0-3]|[0-4]?\\d";
            case 'w' -> "[0-6]";
            case 'u' -> "[1-7]";
            case 'p' -> "am|pm";
            case 'A', 'a' -> names(Strftime.DAYS, letter == 'a');
            case 'B', 'b' -> names(Strftime.MONTHS, letter == 'b');
            case 'z' -> "[-+]\\d\\d:?[0-5]\\d(?::?[0-5]\\d)?|(?-i:Z)";
            case 'Z' -> "utc|gmt|" + Pattern.quote(zoneName(true)) + "|" + Pattern.quote(zoneName(false));
            default -> throw Errors.valueError("'" + letter + "' is a bad directive in format '" + format + "'");
        };
    }

    private String zoneName(boolean summer) {
        return CalendarTime.zoneName(zone, summer);
    }

    private static String names(List<String> all, boolean abbreviated) {
        return all.stream()
                .map(name -> abbreviated ? name.substring(0, 3) : name)
                .collect(Collectors.joining("|"));
    }

    private CalendarTime assemble() {
        int shortYear = number('y', -1);
        int year = number('Y', shortYear < 0 ? 1900 : shortYear + (shortYear <= 68 ? 2000 : 1900));
        int weekday =
                named(Strftime.DAYS, "aA", found.containsKey('w') ? (number('w', 0) + 6) % 7 : number('u', 0) - 1);
        int month = named(Strftime.MONTHS, "bB", number('m', 1) - 1) + 1;
        int day = number('d', 1);
        boolean leapDayOfNoYear = month == 2 && day == 29 && shortYear < 0 && !found.containsKey('Y');
        LocalDate date = date(leapDayOfNoYear ? 1904 : year, month, day, weekday);
        int hour = found.containsKey('I')
                ? number('I', 0) % 12 + ("pm".equalsIgnoreCase(found.get('p')) ? 12 : 0)
                : number('H', 0);
        String name = found.get('Z');
        boolean summer =
                zoneName(true).equalsIgnoreCase(name) && !zoneName(true).equals(zoneName(false));
        String offset = found.get('z');
        return new CalendarTime(
                leapDayOfNoYear ? year : date.getYear(),
                date.getMonthValue(),
                date.getDayOfMonth(),
                hour,
                number('M', 0),
                number('S', 0),
                weekday >= 0 ? weekday : date.getDayOfWeek().ordinal(),
                number('j', date.getDayOfYear()),
                name == null ? -1 : summer ? 1 : 0,
                name,
                offset == null ? null : seconds(offset));
    }

    private LocalDate date(int year, int month, int day, int weekday) {
        if (year == 0) {
            throw Errors.valueError("year 0 is out of range");
        }
        LocalDate first = LocalDate.of(year, 1, 1);
        if (found.containsKey('j')) {
            return first.plusDays(number('j', 0) - 1L);
        } else if (found.containsKey('G') || found.containsKey('V')) {
            if (!found.containsKey('G') || !found.containsKey('V') || weekday < 0) {
                throw Errors.valueError("ISO year directive '%G' must be used with the ISO week directive '%V' and a"
                        + " weekday directive ('%A', '%a', '%w', or '%u').");
            }
            return LocalDate.of(number('G', 0), 1, 4)
                    .with(DayOfWeek.of(weekday + 1))
                    .plusWeeks(number('V', 0) - 1L);
        } else if (weekday >= 0 && (found.containsKey('U') || found.containsKey('W'))) {
            DayOfWeek start = found.containsKey('U') ? DayOfWeek.SUNDAY : DayOfWeek.MONDAY;
            int week = number('U', number('W', 0));
            return (week == 0
                            ? first.with(TemporalAdjusters.previousOrSame(start))
                            : first.with(TemporalAdjusters.nextOrSame(start)).plusWeeks(week - 1L))
                    .with(TemporalAdjusters.nextOrSame(DayOfWeek.of(weekday + 1)));
        } else if (day > first.withMonth(month).lengthOfMonth()) {
            throw Errors.valueError("day is out of range for month");
        }
        return LocalDate.of(year, month, day);
    }

    private static Integer seconds(String offset) {
        String digits = offset.substring(1).replace(":", "") + "000000";
        int seconds = 0;
        for (int at = 0; at < 6; at += 2) {
            seconds = 60 * seconds + Integer.parseInt(digits, at, at + 2, 10);
        }
        return offset.startsWith("-") ? -seconds : seconds;
    }

    private int number(char letter, int otherwise) {
        String digits = found.get(letter);
        return digits == null ? otherwise : Integer.parseInt(digits);
    }

    /** The place in a list of the name that either of two directives read. */
    private int named(List<String> all, String letters, int otherwise) {
        String name = found.getOrDefault(letters.charAt(0), found.get(letters.charAt(1)));
        for (int i = 0; name != null && i < all.size(); i++) {
            if (all.get(i).regionMatches(true, 0, name, 0, name.length())) {
                return i;
            }
        }
        return otherwise;
    }
}
