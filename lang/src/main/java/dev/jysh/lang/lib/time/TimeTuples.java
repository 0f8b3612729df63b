package dev.jysh.lang.lib.time;

import dev.jysh.lang.lib.base.StructTuple;
import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Attributes;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.lang.value.Task;
import java.time.ZoneId;

/** Converts between a {@link CalendarTime} and a {@code struct_time} or a plain tuple of nine ints. */
final class TimeTuples {
    static final StructTuple.Shape SHAPE = new StructTuple.Shape(
            "time.struct_time",
            "A date and a time of day.",
            "tm_year tm_mon tm_mday tm_hour tm_min tm_sec tm_wday tm_yday tm_isdst",
            "tm_zone tm_gmtoff");

    private static final int FIELDS = 9;

    private TimeTuples() {}

    static StructTuple of(CalendarTime time) {
        Integer offset = time.offset();
        return SHAPE.of(
                (long) time.year(),
                (long) time.month(),
                (long) time.day(),
                (long) time.hour(),
                (long) time.minute(),
                (long) time.second(),
                (long) time.weekday(),
                (long) time.yearDay(),
                (long) time.daylight(),
                None.or(time.zone()),
                offset == null ? None.VALUE : (Object) offset.longValue());
    }

    static CalendarTime read(Task task, Object value, String function) {
        if (!(value instanceof PyTuple tuple)) {
            throw Errors.typeError("Tuple or struct_time argument required");
        } else if (tuple.size() != FIELDS) {
            throw Errors.typeError(function + "(): illegal time tuple argument");
        }
        int[] n = tuple.asList().stream().mapToInt(Args::toInt).toArray();
        String zone = Attributes.find(task, tuple, "tm_zone") instanceof String name ? name : null;
        Integer offset = Attributes.find(task, tuple, "tm_gmtoff") instanceof Long east ? east.intValue() : null;
        return new CalendarTime(n[0], n[1], n[2], n[3], n[4], n[5], n[6], n[7], n[8], zone, offset);
    }

    /** A time that is fit to print: zero stands for the first month or day, and any other excess is an error. */
    static CalendarTime checked(CalendarTime time, ZoneId local) {
        String zone = time.zone();
        return new CalendarTime(
                time.year(),
                Math.max(1, within(time.month(), 0, 12, "month")),
                Math.max(1, within(time.day(), 0, 31, "day of month")),
                within(time.hour(), 0, 23, "hour"),
                within(time.minute(), 0, 59, "minute"),
                within(time.second(), 0, 61, "seconds"),
                Math.floorMod(within(time.weekday(), -1, Integer.MAX_VALUE, "day of week"), 7),
                Math.max(1, within(time.yearDay(), 0, 366, "day of year")),
                time.daylight(),
                zone == null && time.daylight() >= 0 ? CalendarTime.zoneName(local, time.daylight() > 0) : zone,
                time.offset());
    }

    private static int within(int value, int least, int most, String field) {
        if (value < least || value > most) {
            throw Errors.valueError(field + " out of range");
        }
        return value;
    }
}
