package dev.jysh.lang.lib.time;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/**
 * The fields of a {@code struct_time}. Monday is weekday 0, and January 1 is year day 1.
 *
 * @param daylight 1 in summer time, 0 outside it, -1 if unknown
 * @param offset seconds east of UTC
 */
record CalendarTime(
        int year,
        int month,
        int day,
        int hour,
        int minute,
        int second,
        int weekday,
        int yearDay,
        int daylight,
        @Nullable String zone,
        @Nullable Integer offset) {

    static CalendarTime at(Instant instant, ZoneId zone) {
        ZonedDateTime time = instant.atZone(zone);
        boolean summer = zone.getRules().isDaylightSavings(instant);
        return of(
                time.toLocalDateTime(),
                summer ? 1 : 0,
                zoneName(zone, summer),
                time.getOffset().getTotalSeconds());
    }

    static CalendarTime of(LocalDateTime time, int daylight, @Nullable String zone, @Nullable Integer offset) {
        return new CalendarTime(
                time.getYear(),
                time.getMonthValue(),
                time.getDayOfMonth(),
                time.getHour(),
                time.getMinute(),
                time.getSecond(),
                time.getDayOfWeek().ordinal(),
                time.getDayOfYear(),
                daylight,
                zone,
                offset);
    }

    static String zoneName(ZoneId zone, boolean summer) {
        return TimeZone.getTimeZone(zone).getDisplayName(summer, TimeZone.SHORT, Locale.US);
    }

    /** The wall-clock time. Fields past their range carry over, as in C's mktime. */
    LocalDateTime local() {
        return LocalDate.of(year, 1, 1)
                .plusMonths(month - 1L)
                .plusDays(day - 1L)
                .atStartOfDay()
                .plusSeconds(hour * 3600L + minute * 60L + second);
    }

    long secondsAsUtc() {
        return local().toEpochSecond(java.time.ZoneOffset.UTC);
    }
}
