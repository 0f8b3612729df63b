package dev.jysh.console.editor;

import dev.jysh.profiles.Option;
import java.util.HashMap;
import java.util.Map;
import org.jline.keymap.KeyMap;
import org.jline.reader.Binding;
import org.jline.reader.MaskingCallback;
import org.jline.reader.Widget;
import org.jline.reader.impl.KillRing;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.terminal.Terminal;

/**
 * JLine's line reader: its read loop, buffer, kill ring, undo history and editing widgets.
 *
 * <p>Three parts are replaced. Its tables of widgets and keys take longer to build than the first prompt can spare.
 * Its key reader reads ahead, which would steal the next program's input. And its display cannot show prompts with
 * links, or a menu beside a suggestion.
 */
final class EditedText extends LineReaderImpl {
    /** Where the read loop gets its work from. */
    interface Driver {
        /** Waits for a key, and gives what it does. */
        Widget next();

        /** Shows the text as it is now. Called once the terminal can take keys, and after each widget. */
        void show();

        /** Shows the same again after the window has changed. Called on a signal's thread. */
        void showAgain();
    }

    private final Driver driver;
    private String checkpoint = "";
    private final KillRing kills = new KillRing();
    private boolean starting;

    EditedText(Terminal terminal, Driver driver) {
        super(terminal, "jysh", null);
        this.driver = driver;
        setVariable(WORDCHARS, "");
        // Undo goes back a word at a time here, and the terminal itself asks for pastes in brackets.
        option(Option.DISABLE_UNDO, true).option(Option.BRACKETED_PASTE, false);
    }

    /** Edits a text until a widget calls {@link #accept}. */
    String edit(String text) {
        starting = true;
        return readLine("", null, (MaskingCallback) null, text);
    }

    void accept() {
        state = State.DONE;
    }

    @Override
    public Binding readBinding(KeyMap<Binding> keys, KeyMap<Binding> local) {
        return driver.next();
    }

    /** The loop asks only to end the input on Ctrl-D, which is a binding like any other here. */
    @Override
    public String getLastBinding() {
        return " ";
    }

    @Override
    public boolean redisplay() {
        if (starting) {
            starting = false;
            killRing = kills;
            regionMark = 0;
            overTyping = false;
            undo.newState(buf.copy());
            checkpoint = buf.toString();
        }
        driver.show();
        return true;
    }

    @Override
    protected void handleSignal(Terminal.Signal signal) {
        driver.showAgain();
    }

    /** The text as it is: JLine's own would expand {@code !}, eat backslashes and keep a history. */
    @Override
    protected String finishBuffer() {
        return buf.toString();
    }

    /** The driver closes the picture, and may still need the text for that. */
    @Override
    protected void cleanup() {}

    @Override
    protected Map<String, Widget> builtinWidgets() {
        return new HashMap<>();
    }

    @Override
    public Map<String, KeyMap<Binding>> defaultKeyMaps() {
        return new HashMap<>();
    }

    /** Makes the text as it is now a step that undo returns to. */
    void checkpoint() {
        if (!buf.toString().equals(checkpoint)) {
            checkpoint = buf.toString();
            undo.newState(buf.copy());
        }
    }

    void type(String text) {
        int at = buf.cursor();
        int end = overTyping ? Math.min(Lines.step(buf, at, 1), Lines.end(buf, at)) : at;
        Lines.replace(buf, at, end, text);
    }

    /** Kills that follow each other are yanked as one, and only a yank can be followed by the one before it. */
    void prepareFor(Binding binding) {
        if (binding != Action.YANK_POP) {
            killRing.resetLastYank();
        }
        if (!(binding instanceof Action action
                && (action.name().contains("KILL_") || action.name().endsWith("RUBOUT")))) {
            killRing.resetLastKill();
        }
    }

    /** Carries out an action that concerns nothing but the text. */
    void apply(Action action, int times) {
        count = times;
        int at = buf.cursor();
        regionMark = Math.min(regionMark, buf.length());
        switch (action) {
            case BACKWARD_CHAR -> buf.cursor(Lines.step(buf, at, -times));
            case FORWARD_CHAR -> buf.cursor(Lines.step(buf, at, times));
            case BACKWARD_WORD -> backwardWord();
            case FORWARD_WORD -> buf.cursor(wordEnd(at, times));
            case BEGINNING_OF_LINE -> buf.cursor(Lines.start(buf, at));
            case END_OF_LINE -> buf.cursor(Lines.end(buf, at));
            case BACKWARD_DELETE_CHAR -> buf.backspace(at - Lines.step(buf, at, -times));
            case DELETE_CHAR -> buf.delete(Lines.step(buf, at, times) - at);
            case KILL_LINE -> killLine();
            case KILL_WHOLE_LINE -> killWholeLine();
            case KILL_WORD -> killWord();
            case BACKWARD_KILL_WORD -> backwardKillWord();
            case BACKWARD_KILL_LINE -> killBackTo(Math.min(Lines.start(buf, at), at - 1));
            case UNIX_WORD_RUBOUT -> killBackTo(fieldStart(" \t\n"));
            case UNIX_FILENAME_RUBOUT -> killBackTo(fieldStart(" \t\n/"));
            case YANK -> yank();
            case YANK_POP -> yankPop();
            case SET_MARK -> setMarkCommand();
            case EXCHANGE_POINT_AND_MARK -> exchangePointAndMark();
            case KILL_REGION -> killRegion();
            case COPY_REGION_AS_KILL -> copyRegionAsKill();
            case TRANSPOSE_CHARS -> transposeChars();
            case TRANSPOSE_WORDS -> transposeWords();
            case UPCASE_WORD -> upCaseWord();
            case DOWNCASE_WORD -> downCaseWord();
            case CAPITALIZE_WORD -> capitalizeWord();
            case OVERWRITE_MODE -> overwriteMode();
            case UNDO, REDO -> travel(action == Action.UNDO);
            default -> throw new IllegalArgumentException(action + " is not an edit of the text");
        }
    }

    @Override
    protected boolean isInViCmdMode() {
        return false;
    }

    private void travel(boolean back) {
        checkpoint();
        if (back ? undo() : redo()) {
            checkpoint = buf.toString();
        }
    }

    /** Where readline stops: at the end of a word. JLine's own widget goes on to the start of the next. */
    private int wordEnd(int from, int words) {
        int at = from;
        for (int i = 0; i < words; i++) {
            while (at < buf.length() && !isWord(buf.atChar(at))) {
                at++;
            }
            while (isWord(buf.atChar(at))) {
                at++;
            }
        }
        return at;
    }

    private int fieldStart(String separators) {
        int at = buf.cursor();
        while (at > 0 && separators.indexOf(buf.atChar(at - 1)) >= 0) {
            at--;
        }
        while (at > 0 && separators.indexOf(buf.atChar(at - 1)) < 0) {
            at--;
        }
        return at;
    }

    private void killBackTo(int start) {
        if (start >= 0 && start < buf.cursor()) {
            killRing.addBackwards(buf.substring(start, buf.cursor()));
            buf.backspace(buf.cursor() - start);
        }
    }
}
