package dev.jysh.console.editor;

import dev.jysh.console.editor.KeyBindings.Mode;
import dev.jysh.console.editor.KeyBindings.Stroke;
import dev.jysh.console.terminal.Device;
import dev.jysh.console.terminal.TtyTerminal;
import dev.jysh.profiles.History;
import dev.jysh.profiles.OptionFunction;
import dev.jysh.text.PastedText;
import java.io.IOException;
import org.jline.reader.Binding;
import org.jline.reader.Buffer;
import org.jline.reader.EndOfFileException;
import org.jline.reader.Macro;
import org.jline.reader.UserInterruptException;
import org.jline.reader.Widget;
import org.jline.terminal.Terminal;
import org.jspecify.annotations.Nullable;

/** The editor of a capable terminal: it hands each key to the part that it is meant for. */
public final class LineEditor implements InputReader {
    private static final int LARGEST_COUNT = 9999;

    /** A macro may type its own key. This many in a row, with no key from the user, count as a loop. */
    private static final int MOST_MACROS = 100;

    private final Device terminal;
    private final Syntax syntax;
    private final Errands errands;
    private final KeyConfiguration configuration;
    private final History history;
    private final Keyboard keyboard;
    private final EditedText text;
    private final Buffer buffer;
    private final LineView view;
    private final HistoryWalk walk;
    private final Suggestion suggestion;
    private final Indentation indentation;
    private final LastArgument lastArgument;
    private KeyBindings bindings;
    private @Nullable ViCommands vi;
    private Binding previous = Action.IGNORE;
    private int argument = -1;
    private int macros;

    public LineEditor(Device terminal, Syntax syntax, Errands errands, KeyConfiguration configuration, History history)
            throws IOException {
        this.terminal = terminal;
        this.syntax = syntax;
        this.errands = errands;
        this.configuration = configuration;
        this.history = history;
        keyboard = new Keyboard(terminal);
        text = new EditedText(new TtyTerminal(terminal), new Keys());
        buffer = text.getBuffer();
        view = new LineView(terminal, buffer, syntax);
        walk = new HistoryWalk(history, buffer);
        suggestion = new Suggestion(errands, buffer);
        indentation = new Indentation(buffer, syntax, keyboard);
        lastArgument = new LastArgument(history, buffer);
        bindings = configuration.current();
    }

    @Override
    public String read(String initial) {
        KeyBindings current = configuration.current();
        vi = current == bindings ? vi : null;
        bindings = current;
        previous = Action.IGNORE;
        argument = -1;
        suggestion.clear();
        indentation.start();
        keyboard.stopRecording();
        view.begin(errands.look());
        try {
            return text.edit(walk.start(initial));
        } catch (UserInterruptException dropped) {
            view.finish("^C");
            keyboard.dropInjected();
            throw dropped;
        } finally {
            view.end();
        }
    }

    /** Paints the input again for the window's new size. For a signal's thread. */
    public void resized() {
        text.getTerminal().raise(Terminal.Signal.WINCH);
    }

    /** Takes the terminal back after this process was stopped, and starts a new picture. For a signal's thread. */
    public void resumed() {
        terminal.retake();
        view.startAgain();
    }

    private void press(Stroke stroke) {
        Binding binding = stroke.binding();
        boolean typing = binding == Action.SELF_INSERT && bindings.mode() != Mode.VI_COMMAND;
        // Text that arrives all at once is one step of undo, since each step keeps a copy of the whole input.
        if (!typing || previous != Action.SELF_INSERT || (stroke.keys().equals(" ") && !keyboard.ready(0))) {
            text.checkpoint();
        }
        text.prepareFor(binding);
        if (binding instanceof Macro macro) {
            play(macro);
        } else if (binding instanceof KeyConfiguration.Call call) {
            call(call.function());
        } else if (binding instanceof Action action) {
            act(action, stroke.keys());
        }
        if (bindings.mode() == Mode.VI_COMMAND) {
            vi().keepCursorOnText();
        }
        previous = binding;
    }

    private void act(Action action, String keys) {
        if (action == Action.DIGIT_ARGUMENT || (argument >= 0 && keys.length() == 1 && digit(keys) >= 0)) {
            argument = Math.min(LARGEST_COUNT, Math.max(0, argument) * 10 + Math.max(0, digit(keys)));
            return;
        }
        int given = argument;
        int times = Math.max(1, given);
        argument = -1;
        switch (action) {
            case SELF_INSERT -> type(keys, times);
            case QUOTED_INSERT -> text.type(keyboard.key().repeat(times));
            case BRACKETED_PASTE_BEGIN -> paste(keyboard.pasted());
            case ACCEPT_LINE -> enter();
            case INSERT_NEWLINE -> indentation.newline();
            case INSERT_COMMENT -> {
                Lines.set(buffer, "#" + buffer.toString().replace("\n", "\n#"));
                accept();
            }
            case INTERRUPT -> throw new UserInterruptException(buffer.toString());
            case END_OF_FILE -> deleteOrEnd(times);
            case COMPLETE, MENU_COMPLETE, MENU_COMPLETE_BACKWARD, POSSIBLE_COMPLETIONS -> complete(action);
            case HISTORY_SEARCH_BACKWARD, PREVIOUS_HISTORY ->
                walk.older(action == Action.HISTORY_SEARCH_BACKWARD, isWalking());
            case HISTORY_SEARCH_FORWARD, NEXT_HISTORY -> walk.newer(isWalking());
            case BEGINNING_OF_HISTORY -> walk.oldest();
            case END_OF_HISTORY -> walk.newest();
            case OPERATE_AND_GET_NEXT -> {
                walk.offerSuccessorNext();
                accept();
            }
            case REVERSE_SEARCH_HISTORY, FORWARD_SEARCH_HISTORY ->
                new HistorySearch(history, buffer, keyboard, bindings, view).run();
            case YANK_LAST_ARG -> lastArgument.insert(previous == action, given);
            case EDIT_COMMAND_LINE, EDIT_AND_EXECUTE_COMMAND -> editElsewhere(action != Action.EDIT_COMMAND_LINE);
            case CHARACTER_SEARCH, CHARACTER_SEARCH_BACKWARD -> find(action == Action.CHARACTER_SEARCH ? 1 : -1);
            case CLEAR_SCREEN -> view.clearScreen();
            case REDRAW_CURRENT_LINE -> view.erase();
            case EMACS_EDITING_MODE, VI_EDITING_MODE -> {
                configuration.choose(action == Action.VI_EDITING_MODE);
                bindings = configuration.current();
            }
            case VI_INSERTION_MODE -> bindings.mode(Mode.VI_INSERT);
            case VI_MOVEMENT_MODE -> vi().leaveInsertMode();
            case ABORT, IGNORE -> keyboard.stopRecording();
            default -> edit(action, times);
        }
    }

    /** The actions on the text, some of which mean more at a suggestion or in a line's indentation. */
    private void edit(Action action, int times) {
        boolean done = switch (action) {
            case ACCEPT_SUGGESTION, FORWARD_CHAR, END_OF_LINE -> suggestion.accept(true);
            case FORWARD_WORD -> suggestion.accept(false);
            case BACKWARD_DELETE_CHAR -> times == 1 && indentation.stepLeft();
            default -> false;
        };
        if (!done && action != Action.ACCEPT_SUGGESTION) {
            text.apply(action, times);
        }
    }

    private void type(String keys, int times) {
        if (bindings.mode() == Mode.VI_COMMAND) {
            vi().run(keys);
        } else {
            if (keys.equals(" ")) {
                indentation.beforeBlank();
            }
            text.type(keys.repeat(times));
            if (keys.equals(":") || keys.equals(" ")) {
                indentation.closeBlock();
            }
        }
    }

    private void paste(String pasted) {
        String lines = pasted.replace("\r\n", "\n").replace('\r', '\n');
        String before = buffer.substring(Lines.start(buffer, buffer.cursor()), buffer.cursor());
        // Inside a line, or a string that is still open, what looks like a prompt is the user's text.
        if (before.isBlank() && !PastedText.leavesTextOpen(buffer.upToCursor())) {
            lines = PastedText.input(lines).replace("\n", "\n" + before);
        }
        Lines.insert(
                buffer,
                buffer.length() == 0 && lines.indexOf('\n') == lines.length() - 1 ? lines.replace("\n", "") : lines);
    }

    private void enter() {
        indentation.closeBlock();
        String input = buffer.toString();
        boolean onLastLine = Lines.end(buffer, buffer.cursor()) == buffer.length();
        // Enter in the middle of a block adds a line, except in vi's command mode, which cannot.
        boolean mayRun = onLastLine || bindings.mode() == Mode.VI_COMMAND || !input.contains("\n") || walk.showsEntry();
        boolean recalledBlock = walk.showsEntry() && input.contains("\n");
        if (mayRun && syntax.isComplete(recalledBlock ? input + "\n" : input)) {
            accept();
        } else {
            if (!input.contains("\n") || bindings.mode() == Mode.VI_COMMAND) {
                buffer.cursor(buffer.length());
            }
            bindings.mode(bindings.mode() == Mode.EMACS ? Mode.EMACS : Mode.VI_INSERT);
            indentation.newline();
        }
    }

    private void accept() {
        indentation.withdraw();
        view.finish("");
        text.accept();
    }

    private void deleteOrEnd(int times) {
        if (buffer.length() == 0) {
            view.finish("");
            throw new EndOfFileException();
        }
        text.apply(Action.DELETE_CHAR, times);
    }

    private void complete(Action action) {
        if (action != Action.COMPLETE || !indentation.stepRight()) {
            new Completing(buffer, keyboard, bindings, view).run(errands.completer(), action);
        }
    }

    private void find(int direction) {
        int at = new ViMotions(buffer).find(keyboard.key().codePointAt(0), buffer.cursor(), direction);
        buffer.cursor(at == ViMotions.NOWHERE ? buffer.cursor() : at);
    }

    private void play(Macro macro) {
        if (++macros <= MOST_MACROS) {
            keyboard.inject(macro.getSequence());
        } else {
            keyboard.dropInjected();
        }
    }

    private void editElsewhere(boolean run) {
        stepAside();
        String edited = errands.edit(buffer.toString());
        comeBack();
        if (edited != null) {
            Lines.set(buffer, edited);
            if (run && !edited.isBlank()) {
                accept();
            }
        }
    }

    private void call(OptionFunction function) {
        stepAside();
        Draft draft = errands.call(function, new Draft(buffer.toString(), buffer.cursor()));
        comeBack();
        Lines.set(buffer, draft.text());
        buffer.cursor(Math.max(0, Math.min(draft.cursor(), buffer.length())));
    }

    private void stepAside() {
        view.erase();
        terminal.release();
    }

    private void comeBack() {
        view.begin(errands.look());
        terminal.take();
    }

    private boolean isWalking() {
        return previous == Action.HISTORY_SEARCH_BACKWARD
                || previous == Action.HISTORY_SEARCH_FORWARD
                || previous == Action.PREVIOUS_HISTORY
                || previous == Action.NEXT_HISTORY;
    }

    private ViCommands vi() {
        if (vi == null) {
            vi = new ViCommands(buffer, keyboard, bindings);
        }
        return vi;
    }

    private static int digit(String keys) {
        return "0123456789".indexOf(keys.charAt(keys.length() - 1));
    }

    /** This editor as JLine's loop sees it. It is its own widget, which does what the last key read is bound to. */
    private final class Keys implements EditedText.Driver, Widget {
        private Stroke stroke = new Stroke("", Action.IGNORE);

        @Override
        public Widget next() {
            macros = keyboard.hasInjected() ? macros : 0;
            if (suggestion.refresh(keyboard)) {
                show();
            }
            stroke = bindings.read(keyboard);
            return this;
        }

        @Override
        public boolean apply() {
            press(stroke);
            return true;
        }

        @Override
        public void show() {
            // Keys that are already waiting would only make this picture stale.
            if (!view.isShowing() || !keyboard.ready(0)) {
                view.showMode(bindings.mode());
                view.show(bindings.mode() == Mode.VI_COMMAND || walk.showsEntry() ? "" : suggestion.rest(), null);
            }
        }

        @Override
        public void showAgain() {
            view.repaint();
        }
    }
}
