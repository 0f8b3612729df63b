package dev.jysh.shell.reading;

import dev.jysh.shell.syntax.Assignment;
import dev.jysh.shell.syntax.Command;
import dev.jysh.shell.syntax.CommandList;
import dev.jysh.shell.syntax.Part;
import dev.jysh.shell.syntax.Word;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Names the characters that a web page or a word processor puts in place of quotes, spaces and dashes. */
public final class Lookalikes {
    private Lookalikes() {}

    /** A remark on the first such character that stands unquoted in a command; null if there is none. */
    static @Nullable String remarkOn(CommandList commands) {
        for (Command command : commands.commands()) {
            if (command instanceof Command.Simple simple) {
                for (Assignment assignment : simple.assignments()) {
                    String remark = remarkOn(assignment.value());
                    if (remark != null) {
                        return remark;
                    }
                }
                for (Word word : simple.words()) {
                    String remark = remarkOn(word.parts());
                    if (remark != null) {
                        return remark;
                    }
                }
            }
        }
        return null;
    }

    private static @Nullable String remarkOn(List<Part> parts) {
        for (Part part : parts) {
            String remark = part instanceof Part.Text text && !text.quoted() ? remarkOn(text.text()) : null;
            if (remark != null) {
                return remark;
            }
        }
        return null;
    }

    /** A remark on the first such character in some text; null if there is none. An apostrophe inside a word passes. */
    public static @Nullable String remarkOn(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean leads = i == 0 || " =(".indexOf(text.charAt(i - 1)) >= 0;
            String remark = switch (c) {
                case '\u201c', '\u201d', '\u201e' -> "a curly quote, which does not quote; type \"";
                case '\u2018', '\u2019' -> leads ? "a curly quote, which does not quote; type '" : null;
                case '\u00a0', '\u202f' -> "a no-break space, which does not separate words; type a space";
                case '\u2013', '\u2014' ->
                    leads && text.length() > i + 1 ? "a long dash, which starts no option; type - or --" : null;
                default -> null;
            };
            if (remark != null) {
                String code = Integer.toHexString(0x10000 | c).substring(1).toUpperCase(Locale.ROOT);
                return "'" + c + "' (U+" + code + ") is " + remark;
            }
        }
        return null;
    }
}
