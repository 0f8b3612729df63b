package dev.jysh.lang.lib.time;

import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a time as glibc's strftime does in the C locale, with its {@code -_0^} flags and widths. */
final class Strftime {
    static final List<String> DAYS = List.of("Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split(" "));
    static final List<String> MONTHS =
            List.of("January February March April May June July August September October November December".split(" "));

    /** The directives that are short for others. */
    static final Map<Character, String> COMPOUNDS = Map.of(
            'c', "%a %b %e %H:%M:%S %Y",
            'D', "%m/%d/%y",
            'x', "%m/%d/%y",
            'F', "%Y-%m-%d",
            'T', "%H:%M:%S",
            'X', "%H:%M:%S",
            'R', "%H:%M",
            'r', "%I:%M:%S %p");

    private final CalendarTime time;

    Strftime(CalendarTime time) {
        this.time = time;
    }

    String format(String template) {
        StringBuilder out = new StringBuilder();
        int at = 0;
        int percent;
        while ((percent = template.indexOf('%', at)) >= 0) {
            out.append(template, at, percent);
            int widthAt = skip(template, percent + 1, "-_0^#", template.length());
            int widthEnd = skip(template, widthAt, "0123456789", 4);
            int letterAt = skip(template, widthEnd, "EO", 1);
            at = Math.min(template.length(), letterAt + 1);
            Field field = letterAt < at ? field(template.charAt(letterAt)) : null;
            int width = widthEnd > widthAt ? Integer.parseInt(template, widthAt, widthEnd, 10) : 0;
            out.append(
                    field == null
                            ? template.substring(percent, at)
                            : field.padded(template.substring(percent + 1, widthAt), width));
        }
        return out.append(template, at, template.length()).toString();
    }

    private static int skip(String text, int from, String among, int most) {
        int at = from;
        while (at < text.length() && at - from < most && among.indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        return at;
    }

    private record Field(String text, int width, char fill) {
        String padded(String flags, int wanted) {
            String pad = flags.contains("_") || flags.contains("-") ? " " : flags.contains("0") ? "0" : "" + fill;
            int size = flags.contains("-") ? wanted : Math.max(width, wanted);
            String cased = flags.contains("^") || flags.contains("#") ? text.toUpperCase(Locale.ROOT) : text;
            return pad.repeat(Math.max(0, size - text.length())) + cased;
        }
    }

    private @Nullable Field field(char letter) {
        int hour12 = (time.hour() + 11) % 12 + 1;
        int sinceSunday = (time.weekday() + 1) % 7;
        return switch (letter) {
            case 'a' -> text(DAYS.get(time.weekday()).substring(0, 3));
            case 'A' -> text(DAYS.get(time.weekday()));
            case 'b', 'h' -> text(MONTHS.get(time.month() - 1).substring(0, 3));
            case 'B' -> text(MONTHS.get(time.month() - 1));
            case 'C' -> number(Math.floorDiv(time.year(), 100), 1);
            case 'd' -> number(time.day(), 2);
            case 'e' -> new Field("" + time.day(), 2, ' ');
            case 'g' -> number(Math.floorMod(date().get(IsoFields.WEEK_BASED_YEAR), 100), 2);
            case 'G' -> number(date().get(IsoFields.WEEK_BASED_YEAR), 1);
            case 'H' -> number(time.hour(), 2);
            case 'I' -> number(hour12, 2);
            case 'j' -> number(time.yearDay(), 3);
            case 'k' -> new Field("" + time.hour(), 2, ' ');
            case 'l' -> new Field("" + hour12, 2, ' ');
            case 'm' -> number(time.month(), 2);
            case 'M' -> number(time.minute(), 2);
            case 'n' -> text("\n");
            case 'p' -> text(time.hour() < 12 ? "AM" : "PM");
            case 'P' -> text(time.hour() < 12 ? "am" : "pm");
            case 's' -> number(time.secondsAsUtc() - offset(), 1);
            case 'S' -> number(time.second(), 2);
            case 't' -> text("\t");
            case 'u' -> number(time.weekday() + 1, 1);
            case 'U' -> number((time.yearDay() + 6 - sinceSunday) / 7, 2);
            case 'V' -> number(date().get(IsoFields.WEEK_OF_WEEK_BASED_YEAR), 2);
            case 'w' -> number(sinceSunday, 1);
            case 'W' -> number((time.yearDay() + 6 - time.weekday()) / 7, 2);
            case 'y' -> number(Math.floorMod(time.year(), 100), 2);
            case 'Y' -> number(time.year(), 1);
            case 'z' -> text(time.daylight() < 0 ? "" : offsetText());
            case 'Z' -> text(time.zone() == null ? "" : time.zone());
            case '%' -> text("%");
            default -> compound(COMPOUNDS.get(letter));
        };
    }

    private @Nullable Field compound(@Nullable String template) {
        return template == null ? null : text(format(template));
    }

    private LocalDate date() {
        return LocalDate.ofYearDay(time.year(), 1).plusDays(time.yearDay() - 1);
    }

    private int offset() {
        return time.offset() == null ? 0 : time.offset();
    }

    private String offsetText() {
        int minutes = Math.abs(offset()) / 60;
        return (offset() < 0 ? "-" : "+")
                + number(minutes / 60 * 100 + minutes % 60, 4).padded("", 0);
    }

    private static Field text(String text) {
        return new Field(text, 0, ' ');
    }

    private static Field number(long value, int width) {
        return new Field(Long.toString(value), width, '0');
    }
}
