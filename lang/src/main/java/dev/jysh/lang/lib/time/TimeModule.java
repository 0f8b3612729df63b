package dev.jysh.lang.lib.time;

import dev.jysh.lang.lib.base.PartialModule;
import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyModule;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.lang.value.Task;
import dev.jysh.text.Interruption;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.zone.ZoneRules;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** The {@code time} module. The zone is the one that {@code TZ} names at the time of each call. */
public final class TimeModule {
    private static final String LEFT_OUT = "clock_getres clock_gettime clock_gettime_ns get_clock_info thread_time";
    private static final String ASCTIME = "%a %b %e %H:%M:%S %Y";
    private static final double NANOSECONDS = 1e9;

    private TimeModule() {}

    public static PyModule create() {
        return new PartialModule("time", "Clocks, sleeping and dates.", LEFT_OUT, m -> {
            defineClocks(m);
            defineCalendar(m);
            defineZone(m);
        });
    }

    private static void defineClocks(Members<Object> m) {
        clock(m, "time", "The time since 1970", () -> ChronoUnit.NANOS.between(Instant.EPOCH, Instant.now()));
        clock(m, "monotonic", "A clock that never goes back", System::nanoTime);
        clock(m, "perf_counter", "A clock for measuring durations", System::nanoTime);
        clock(
                m,
                "process_time",
                "The processor time used",
                () -> ProcessHandle.current()
                        .info()
                        .totalCpuDuration()
                        .orElse(Duration.ZERO)
                        .toNanos());
        m.function("sleep(seconds, /)", "Waits.", (task, length) -> {
            double seconds = seconds(length);
            if (seconds < 0) {
                throw Errors.valueError("sleep length must be non-negative");
            }
            try {
                task.host().output().flush();
                TimeUnit.NANOSECONDS.sleep((long) Math.ceil(seconds * 1000) * 1_000_000);
            } catch (InterruptedException e) {
                throw new Interruption();
            } catch (IOException e) {
                throw Errors.os(e);
            }
            return None.VALUE;
        });
    }

    private static void clock(Members<Object> m, String name, String doc, LongSupplier nanoseconds) {
        m.function(name + "()", doc + ", in seconds.", task -> nanoseconds.getAsLong() / NANOSECONDS);
        m.function(name + "_ns()", doc + ", in nanoseconds.", task -> nanoseconds.getAsLong());
    }

    private static void defineCalendar(Members<Object> m) {
        m.constant("struct_time", TimeTuples.SHAPE.type());
        m.function(
                "gmtime(seconds=None, /)",
                "A time, by default now, as a struct_time in UTC.",
                (task, seconds) -> TimeTuples.of(at(seconds, ZoneId.of("GMT"))));
        m.function(
                "localtime(seconds=None, /)",
                "A time, by default now, as a struct_time in the local zone.",
                (task, seconds) -> TimeTuples.of(at(seconds, zone(task))));
        m.function("mktime(tuple, /)", "A local struct_time as seconds since 1970.", (task, tuple) ->
                (double) epochSeconds(TimeTuples.read(task, tuple, "mktime"), zone(task)));
        m.function(
                "ctime(seconds=None, /)",
                "A time as text, such as 'Sat Jun  6 16:26:11 1998'.",
                (task, seconds) -> new Strftime(at(seconds, zone(task))).format(ASCTIME));
        m.function(
                "asctime(tuple=?, /)",
                "A struct_time as text, in the form of ctime.",
                (task, tuple) -> new Strftime(given(task, tuple, "asctime")).format(ASCTIME));
        m.function(
                "strftime(format, tuple=?, /)",
                "A struct_time, by default now, in a format such as '%Y-%m-%d %H:%M:%S'.",
                (task, format, tuple) ->
                        new Strftime(given(task, tuple, "strftime")).format(Args.str(format, "strftime() argument 1")));
        m.function(
                "strptime(string, format='%a %b %d %H:%M:%S %Y', /)",
                "Reads a struct_time from text in a format.",
                (task, text, format) -> TimeTuples.of(new Strptime(zone(task)).parse(text(text, 0), text(format, 1))));
    }

    private static void defineZone(Members<Object> m) {
        m.property("timezone", "The seconds that standard time lies west of UTC.", (task, module) -> west(task, false));
        m.property("altzone", "The seconds that summer time lies west of UTC.", (task, module) -> west(task, true));
        m.property(
                "daylight",
                "1 if the zone has summer time, else 0.",
                (task, module) -> west(task, true) == west(task, false) ? 0L : 1L);
        m.property(
                "tzname",
                "The names of standard and summer time.",
                (task, module) -> PyTuple.of(
                        CalendarTime.zoneName(zone(task), false),
                        CalendarTime.zoneName(zone(task), west(task, true) != west(task, false))));
        m.function("tzset()", "Does nothing: a change of TZ is seen at once.", task -> None.VALUE);
    }

    private static long west(Task task, boolean summer) {
        ZonedDateTime now = ZonedDateTime.now(zone(task));
        int january = now.withMonth(1).getOffset().getTotalSeconds();
        int july = now.withMonth(7).getOffset().getTotalSeconds();
        return -(summer ? Math.max(january, july) : Math.min(january, july));
    }

    private static ZoneId zone(Task task) {
        String name = task.host().environment().get("TZ");
        return name == null ? ZoneId.systemDefault() : Zones.named(name);
    }

    private static String text(Object value, int position) {
        String text = Py.text(value);
        if (text == null) {
            throw Errors.typeError(
                    "strptime() argument " + position + " must be str, not " + Py.repr(Py.typeOf(value)));
        }
        return text;
    }

    private static double seconds(Object value) {
        double seconds = value instanceof Double number
                ? number
                : Args.toBigInteger(value).doubleValue();
        if (Double.isNaN(seconds)) {
            throw Errors.valueError("Invalid value NaN (not a number)");
        } else if (Math.abs(seconds) >= 0x1p63) {
            throw Errors.overflowError("timestamp out of range for platform time_t");
        }
        return seconds;
    }

    private static CalendarTime at(Object seconds, ZoneId zone) {
        try {
            return CalendarTime.at(
                    seconds == None.VALUE ? Instant.now() : Instant.ofEpochSecond((long) Math.floor(seconds(seconds))),
                    zone);
        } catch (DateTimeException e) {
            throw Errors.os(75, "Value too large for defined data type");
        }
    }

    private static CalendarTime given(Task task, Object tuple, String function) {
        return tuple == Args.ABSENT
                ? at(None.VALUE, zone(task))
                : TimeTuples.checked(TimeTuples.read(task, tuple, function), zone(task));
    }

    private static long epochSeconds(CalendarTime time, ZoneId zone) {
        try {
            Instant guess = time.local().atZone(zone).toInstant();
            ZoneRules rules = zone.getRules();
            if (time.daylight() < 0 || rules.isDaylightSavings(guess) == (time.daylight() > 0)) {
                return guess.getEpochSecond();
            }
            return time.secondsAsUtc()
                    - rules.getStandardOffset(guess).getTotalSeconds()
                    - (time.daylight() > 0 ? 3600 : 0);
        } catch (DateTimeException e) {
            throw Errors.overflowError("mktime argument out of range");
        }
    }
}
