package dev.jysh.shell.expand;

import dev.jysh.text.Wildcard;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers the pieces of a word into fields, keeping what may act as a pattern apart from what is data. */
final class Fields {
    /** A finished field, and the same as a pattern if any of it was typed as one. */
    record Field(String text, @Nullable String pattern) {}

    private final List<Field> finished = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private @Nullable StringBuilder pattern;
    private boolean started;
    private boolean afterSpace;

    /** Adds text that stands for itself. Even empty text makes a field. */
    void data(String data) {
        started = true;
        text.append(data);
        if (pattern != null) {
            pattern.append(Wildcard.quote(data));
        }
    }

    /** Adds text in which wildcards work. */
    void typed(String typed) {
        if (pattern == null && (typed.indexOf('*') >= 0 || typed.indexOf('?') >= 0 || typed.indexOf('[') >= 0)) {
            pattern = new StringBuilder(Wildcard.quote(text.toString()));
        }
        started |= !typed.isEmpty();
        text.append(typed);
        if (pattern != null) {
            pattern.append(typed);
        }
    }

    /** Adds text that is split at the separators (POSIX 2.6.5); wildcards work in it only if it was typed. */
    void split(String value, String separators, boolean typed) {
        int start = 0;
        for (int at = 0; at <= value.length(); at++) {
            if (at < value.length() && separators.indexOf(value.charAt(at)) < 0) {
                continue;
            }
            if (at > start && typed) {
                typed(value.substring(start, at));
            } else if (at > start) {
                data(value.substring(start, at));
            }
            start = at + 1;
            if (at < value.length()) {
                separate(" \t\n".indexOf(value.charAt(at)) >= 0);
            }
        }
    }

    /** White space ends a field; any other separator makes one, unless white space just ended the one before it. */
    private void separate(boolean space) {
        boolean ended = started;
        started |= !space && !afterSpace;
        end();
        afterSpace = space && (ended || afterSpace);
    }

    /** Ends the field in hand, if there is one. */
    void end() {
        if (started) {
            finished.add(new Field(text.toString(), pattern == null ? null : pattern.toString()));
        }
        text.setLength(0);
        pattern = null;
        started = false;
    }

    List<Field> finish() {
        end();
        return finished;
    }
}
