package dev.jysh.console.editor;

import org.jline.keymap.KeyMap;
import org.jline.reader.Binding;

/** The key maps, as they are before {@code ~/.inputrc} and the config change them, and which one is in use. */
final class KeyBindings {
    /** Which map reads the keys. */
    enum Mode {
        EMACS,
        VI_INSERT,
        VI_COMMAND
    }

    /** What the user pressed, and what that is bound to. */
    record Stroke(String keys, Binding binding) {}

    /** How long a key that is bound, but also begins a longer binding, waits for the rest. */
    private static final int CHORD_MILLIS = 500;

    private final KeyMap<Binding> emacs = new KeyMap<>();
    private final KeyMap<Binding> viInsert = new KeyMap<>();
    private final KeyMap<Binding> viCommand = new KeyMap<>();
    private Mode mode = Mode.EMACS;

    KeyBindings() {
        bindCommon(emacs);
        bindCommon(viInsert);
        bindCommon(viCommand);
        bindEmacs();
        viInsert.bind(Action.VI_MOVEMENT_MODE, Keyboard.ESCAPE);
        viCommand.bind(Action.IGNORE, Keyboard.ESCAPE);
        viCommand.bind(Action.BACKWARD_CHAR, "\177", "\b");
        viCommand.bind(Action.PREVIOUS_HISTORY, "k", "-");
        viCommand.bind(Action.NEXT_HISTORY, "j", "+");
        viCommand.bind(Action.REVERSE_SEARCH_HISTORY, "/", "?");
        viCommand.bind(Action.UNDO, "u");
        viCommand.bind(Action.REDO, "U");
        viCommand.bind(Action.INSERT_COMMENT, "#");
        viCommand.bind(Action.EDIT_AND_EXECUTE_COMMAND, "v");
    }

    Mode mode() {
        return mode;
    }

    void mode(Mode newMode) {
        mode = newMode;
    }

    KeyMap<Binding> map(Mode which) {
        return which == Mode.EMACS ? emacs : which == Mode.VI_INSERT ? viInsert : viCommand;
    }

    /** Reads keys until they make the longest binding that they can. A character with no binding inserts itself. */
    Stroke read(Keyboard keyboard) {
        String first = keyboard.key();
        String keys = first;
        Stroke best = null;
        int[] surplus = new int[1];
        while (true) {
            Binding binding = map(mode).getBound(keys, surplus);
            boolean mayGoOn = surplus[0] < 0;
            if (binding != null && surplus[0] <= 0) {
                best = new Stroke(keys, binding);
            } else if (keys.equals(first) && first.charAt(0) >= ' ') {
                best = new Stroke(keys, Action.SELF_INSERT);
            }
            int patience = keys.equals(Keyboard.ESCAPE) ? 0 : CHORD_MILLIS;
            if (!mayGoOn || (best != null && !keyboard.ready(patience))) {
                break;
            }
            keys += keyboard.key();
        }
        if (best == null && keys.length() > first.length() && isUrgent(keys.substring(first.length()))) {
            best = new Stroke(first, Action.IGNORE);
        }
        if (best == null) {
            return new Stroke(keys, Action.IGNORE);
        }
        keyboard.unread(keys.substring(best.keys().length()));
        return best;
    }

    /** The same for a menu or a search, which Esc on its own closes. */
    Stroke readInPanel(Keyboard keyboard) {
        String key = keyboard.key();
        if (key.equals(Keyboard.ESCAPE) && !keyboard.ready(0)) {
            return new Stroke(key, Action.ABORT);
        }
        keyboard.unread(key);
        return read(keyboard);
    }

    /** A stray Esc or Ctrl-X must not swallow Ctrl-C, nor the start of a paste, whose lines would then run. */
    private static boolean isUrgent(String key) {
        return key.equals("\003") || key.endsWith(Keyboard.PASTE_START);
    }

    private static void bindCommon(KeyMap<Binding> map) {
        map.bind(Action.ACCEPT_LINE, "\n", "\r");
        map.bind(Action.BRACKETED_PASTE_BEGIN, Keyboard.PASTE_START);
        map.bind(Action.INTERRUPT, KeyMap.ctrl('C'));
        map.bind(Action.END_OF_FILE, KeyMap.ctrl('D'));
        map.bind(Action.ABORT, KeyMap.ctrl('G'));
        map.bind(Action.CLEAR_SCREEN, KeyMap.ctrl('L'));
        map.bind(Action.COMPLETE, "\t");
        map.bind(Action.MENU_COMPLETE_BACKWARD, "\033[Z");
        map.bind(Action.BACKWARD_CHAR, "\033[D", KeyMap.ctrl('B'));
        map.bind(Action.FORWARD_CHAR, "\033[C", KeyMap.ctrl('F'));
        map.bind(Action.BACKWARD_WORD, "\033[1;5D", "\033[1;3D");
        map.bind(Action.FORWARD_WORD, "\033[1;5C", "\033[1;3C");
        map.bind(Action.BEGINNING_OF_LINE, "\033[H", KeyMap.ctrl('A'));
        map.bind(Action.END_OF_LINE, "\033[F", KeyMap.ctrl('E'));
        map.bind(Action.HISTORY_SEARCH_BACKWARD, "\033[A", "\033[5~", KeyMap.ctrl('P'));
        map.bind(Action.HISTORY_SEARCH_FORWARD, "\033[B", "\033[6~", KeyMap.ctrl('N'));
        map.bind(Action.REVERSE_SEARCH_HISTORY, KeyMap.ctrl('R'));
        map.bind(Action.FORWARD_SEARCH_HISTORY, KeyMap.ctrl('S'));
        map.bind(Action.OPERATE_AND_GET_NEXT, KeyMap.ctrl('O'));
        map.bind(Action.BACKWARD_DELETE_CHAR, "\177", "\b");
        map.bind(Action.DELETE_CHAR, "\033[3~");
        map.bind(Action.KILL_WORD, "\033[3;5~", "\033[3;3~");
        map.bind(Action.KILL_LINE, KeyMap.ctrl('K'));
        map.bind(Action.BACKWARD_KILL_LINE, KeyMap.ctrl('U'));
        map.bind(Action.UNIX_WORD_RUBOUT, KeyMap.ctrl('W'));
        map.bind(Action.YANK, KeyMap.ctrl('Y'));
        map.bind(Action.TRANSPOSE_CHARS, KeyMap.ctrl('T'));
        map.bind(Action.QUOTED_INSERT, KeyMap.ctrl('V'), KeyMap.ctrl('Q'));
        map.bind(Action.UNDO, KeyMap.ctrl('_'));
        map.bind(Action.EDIT_AND_EXECUTE_COMMAND, KeyMap.ctrl('X') + KeyMap.ctrl('E'));
    }

    private void bindEmacs() {
        emacs.bind(Action.INSERT_NEWLINE, "\033\n", "\033\r", "\033[13;2u");
        emacs.bind(Action.BACKWARD_WORD, KeyMap.alt('b'), "\033\033[D");
        emacs.bind(Action.FORWARD_WORD, KeyMap.alt('f'), "\033\033[C");
        emacs.bind(Action.KILL_WORD, KeyMap.alt('d'));
        emacs.bind(Action.BACKWARD_KILL_WORD, "\033\177", "\033\b");
        emacs.bind(Action.YANK_POP, KeyMap.alt('y'));
        emacs.bind(Action.YANK_LAST_ARG, KeyMap.alt('.'), KeyMap.alt('_'));
        emacs.bind(Action.TRANSPOSE_WORDS, KeyMap.alt('t'));
        emacs.bind(Action.UPCASE_WORD, KeyMap.alt('u'));
        emacs.bind(Action.DOWNCASE_WORD, KeyMap.alt('l'));
        emacs.bind(Action.CAPITALIZE_WORD, KeyMap.alt('c'));
        emacs.bind(Action.BEGINNING_OF_HISTORY, KeyMap.alt('<'));
        emacs.bind(Action.END_OF_HISTORY, KeyMap.alt('>'));
        emacs.bind(Action.HISTORY_SEARCH_BACKWARD, KeyMap.alt('p'));
        emacs.bind(Action.HISTORY_SEARCH_FORWARD, KeyMap.alt('n'));
        emacs.bind(Action.POSSIBLE_COMPLETIONS, KeyMap.alt('?'), KeyMap.alt('='));
        emacs.bind(Action.INSERT_COMMENT, KeyMap.alt('#'));
        emacs.bind(Action.EDIT_COMMAND_LINE, KeyMap.alt('e'));
        emacs.bind(Action.REDO, KeyMap.alt('/'));
        emacs.bind(Action.UNDO, KeyMap.ctrl('X') + KeyMap.ctrl('U'));
        emacs.bind(Action.SET_MARK, KeyMap.ctrl('@'));
        emacs.bind(Action.EXCHANGE_POINT_AND_MARK, KeyMap.ctrl('X') + KeyMap.ctrl('X'));
        emacs.bind(Action.COPY_REGION_AS_KILL, KeyMap.alt('w'));
        emacs.bind(Action.CHARACTER_SEARCH, KeyMap.ctrl(']'));
        emacs.bind(Action.CHARACTER_SEARCH_BACKWARD, KeyMap.alt(KeyMap.ctrl(']')));
        emacs.bind(Action.OVERWRITE_MODE, "\033[2~");
        for (char digit = '0'; digit <= '9'; digit++) {
            emacs.bind(Action.DIGIT_ARGUMENT, KeyMap.alt(digit));
        }
    }
}
