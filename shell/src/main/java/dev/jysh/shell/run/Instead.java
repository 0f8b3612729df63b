package dev.jysh.shell.run;

import org.jspecify.annotations.Nullable;

/** What to type for a builtin of bash's or a magic of IPython's that has another name here. */
final class Instead {
    private Instead() {}

    /** The end of an error message; null if the word is not one of them. */
    static @Nullable String of(String word) {
        String advice = switch (word) {
            case "fc" -> "%edit and %rep edit and repeat earlier inputs";
            case "%recall" -> "%rep brings an input back";
            case "%rerun" -> "%r and %rep run inputs again";
            case "%set_env" -> "use export, or %env to remember it";
            case "%system" -> "use !!COMMAND";
            case "%xdel" -> "use del";
            case "%load" -> "%edit FILE edits a file and runs it";
            default -> ofShape(word);
        };
        return advice == null ? null : " (" + advice + ")";
    }

    private static @Nullable String ofShape(String word) {
        if (word.startsWith("%%")) {
            return "there are no cell magics; a here-document gives a program its text";
        }
        return word.startsWith("^") ? "^OLD^NEW needs OLD in the last line" : null;
    }
}
