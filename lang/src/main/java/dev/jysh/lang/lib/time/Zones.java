package dev.jysh.lang.lib.time;

import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Py;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the {@code TZ} variable. */
final class Zones {
    /** POSIX's form for a zone with no summer time, in which the offset counts westwards. */
    private static final Pattern FIXED = Pattern.compile("(?:[A-Za-z]{3,}|<.+>)([-+]?)(1[0-7]|0?\\d)(?::([0-5]\\d))?");

    private Zones() {}

    /** As in C, a name that means nothing is UTC. */
    static ZoneId named(String variable) {
        String name = variable.replaceFirst("^:?(.*/zoneinfo/)?", "");
        if (name.equals("/etc/localtime")) {
            return ZoneId.systemDefault();
        } else if (ZoneId.getAvailableZoneIds().contains(name)) {
            return ZoneId.of(name);
        }
        Matcher fixed = FIXED.matcher(name);
        if (fixed.matches()) {
            int minutes = 60 * Integer.parseInt(fixed.group(2))
                    + Integer.parseInt(Objects.requireNonNullElse(fixed.group(3), "0"));
            return minutes == 0
                    ? ZoneId.of("UTC")
                    : ZoneOffset.ofTotalSeconds(60 * (fixed.group(1).equals("-") ? minutes : -minutes));
        } else if (name.matches("[A-Za-z<].*\\d.*")) {
            throw Errors.unsupported("a TZ that spells out its rules for summer time (" + Py.repr(variable) + ")");
        }
        return ZoneId.of("UTC");
    }
}
