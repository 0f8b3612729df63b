package dev.jysh.console.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jline.reader.Binding;
import org.jspecify.annotations.Nullable;

/** What a key can be bound to. Users write the names as readline does: {@code beginning-of-line}. */
enum Action implements Binding {
    ABORT,
    ACCEPT_LINE,
    ACCEPT_SUGGESTION,
    BACKWARD_CHAR,
    BACKWARD_DELETE_CHAR,
    BACKWARD_KILL_LINE,
    BACKWARD_KILL_WORD,
    BACKWARD_WORD,
    BEGINNING_OF_HISTORY,
    BEGINNING_OF_LINE,
    BRACKETED_PASTE_BEGIN,
    CAPITALIZE_WORD,
    CHARACTER_SEARCH,
    CHARACTER_SEARCH_BACKWARD,
    CLEAR_SCREEN,
    COMPLETE,
    COPY_REGION_AS_KILL,
    DELETE_CHAR,
    DIGIT_ARGUMENT,
    DOWNCASE_WORD,
    EDIT_AND_EXECUTE_COMMAND,
    EDIT_COMMAND_LINE,
    EMACS_EDITING_MODE,
    END_OF_FILE,
    END_OF_HISTORY,
    END_OF_LINE,
    EXCHANGE_POINT_AND_MARK,
    FORWARD_CHAR,
    FORWARD_SEARCH_HISTORY,
    FORWARD_WORD,
    HISTORY_SEARCH_BACKWARD,
    HISTORY_SEARCH_FORWARD,
    IGNORE,
    INSERT_COMMENT,
    INSERT_NEWLINE,
    INTERRUPT,
    KILL_LINE,
    KILL_REGION,
    KILL_WHOLE_LINE,
    KILL_WORD,
    MENU_COMPLETE,
    MENU_COMPLETE_BACKWARD,
    NEXT_HISTORY,
    OPERATE_AND_GET_NEXT,
    OVERWRITE_MODE,
    POSSIBLE_COMPLETIONS,
    PREVIOUS_HISTORY,
    QUOTED_INSERT,
    REDO,
    REDRAW_CURRENT_LINE,
    REVERSE_SEARCH_HISTORY,
    SELF_INSERT,
    SET_MARK,
    TRANSPOSE_CHARS,
    TRANSPOSE_WORDS,
    UNDO,
    UNIX_FILENAME_RUBOUT,
    UNIX_WORD_RUBOUT,
    UPCASE_WORD,
    VI_EDITING_MODE,
    VI_INSERTION_MODE,
    VI_MOVEMENT_MODE,
    YANK,
    YANK_LAST_ARG,
    YANK_POP;

    static @Nullable Action named(String name) {
        String wanted = switch (name.toLowerCase(Locale.ROOT)) {
            case "insert-last-argument" -> "yank-last-arg";
            case "unix-line-discard" -> "backward-kill-line";
            case "shell-backward-kill-word" -> "unix-word-rubout";
            case "history-substring-search-backward" -> "history-search-backward";
            case "history-substring-search-forward" -> "history-search-forward";
            default -> name;
        };
        for (Action action : values()) {
            if (action.label().equalsIgnoreCase(wanted)) {
                return action;
            }
        }
        return null;
    }

    static List<String> labels() {
        List<String> labels = new ArrayList<>();
        for (Action action : values()) {
            labels.add(action.label());
        }
        return labels;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
