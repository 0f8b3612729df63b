package dev.jysh.console.editor;

import dev.jysh.console.editor.KeyBindings.Stroke;
import dev.jysh.console.screen.Role;
import dev.jysh.console.screen.StyledText;
import dev.jysh.shell.complete.Completions;
import dev.jysh.shell.complete.Completions.Choice;
import dev.jysh.shell.complete.LineCompleter;
import java.util.List;
import org.jline.reader.Buffer;

/** One press of Tab: asks for completions, inserts what is certain, and steers the menu for the rest. */
final class Completing {
    /** A key that follows Tab this closely is fast typing that counts on the completion, not impatience. */
    private static final long GRACE_NANOS = 200_000_000;

    private final Buffer buffer;
    private final Keyboard keyboard;
    private final KeyBindings bindings;
    private final LineView view;
    private int start;

    Completing(Buffer buffer, Keyboard keyboard, KeyBindings bindings, LineView view) {
        this.buffer = buffer;
        this.keyboard = keyboard;
        this.bindings = bindings;
        this.view = view;
    }

    void run(LineCompleter completer, Action action) {
        String text = buffer.toString();
        boolean typedAhead = keyboard.ready(0);
        if (!typedAhead) {
            view.show("", null);
        }
        long patientUntil = System.nanoTime() + GRACE_NANOS;
        Completions found = completer.complete(
                text,
                buffer.upToCursor().length(),
                () -> !typedAhead && System.nanoTime() > patientUntil && keyboard.ready(0));
        List<Choice> choices = found.choices();
        if (choices.isEmpty()) {
            note(
                    !found.remark().isEmpty()
                            ? found.remark()
                            : found.pending() ? "still looking; press Tab again" : "no completions");
            return;
        }
        start = text.codePointCount(0, found.start());
        buffer.cursor(text.codePointCount(0, found.end()));
        if (action == Action.POSSIBLE_COMPLETIONS) {
            steer(new Menu(choices));
        } else if (choices.size() == 1) {
            accept(choices.get(0));
        } else {
            put(found.common());
            Menu menu = new Menu(choices);
            if (action != Action.COMPLETE) {
                menu.step(action == Action.MENU_COMPLETE ? 1 : -1);
            }
            steer(menu);
        }
    }

    /** Shows a remark until the next key. */
    private void note(String remark) {
        if (!keyboard.ready(0)) {
            view.show("", (columns, height, theme) -> List.of(StyledText.of(remark, theme.style(Role.NOTE))));
            keyboard.unread(keyboard.key());
        }
    }

    private void steer(Menu menu) {
        String original = buffer.substring(start, buffer.cursor());
        while (true) {
            if (menu.hasSelection()) {
                put(menu.selection().text());
            }
            view.show("", menu);
            Stroke stroke = bindings.readInPanel(keyboard);
            if (stroke.binding() == Action.ABORT || (menu.hasSelection() && stroke.binding() == Action.INTERRUPT)) {
                put(original);
                return;
            } else if (menu.hasSelection() && stroke.binding() == Action.ACCEPT_LINE) {
                accept(menu.selection());
                return;
            } else if (!(stroke.binding() instanceof Action action && move(menu, action, stroke.keys()))) {
                Lines.insert(
                        buffer, menu.hasSelection() ? menu.selection().ending().stripTrailing() : "");
                keyboard.unread(stroke.keys());
                return;
            }
        }
    }

    private static boolean move(Menu menu, Action action, String keys) {
        if (keys.equals("\033[5~") || keys.equals("\033[6~")) {
            menu.stepPage(keys.equals("\033[6~") ? 1 : -1);
            return true;
        }
        switch (action) {
            case COMPLETE, MENU_COMPLETE, HISTORY_SEARCH_FORWARD, NEXT_HISTORY -> menu.step(1);
            case MENU_COMPLETE_BACKWARD, HISTORY_SEARCH_BACKWARD, PREVIOUS_HISTORY -> menu.step(-1);
            case FORWARD_CHAR, BACKWARD_CHAR -> {
                if (menu.hasSelection()) {
                    menu.stepColumn(action == Action.FORWARD_CHAR ? 1 : -1);
                }
                return menu.hasSelection();
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private void accept(Choice choice) {
        boolean spaceFollows = choice.ending().endsWith(" ") && buffer.currChar() == ' ';
        buffer.delete(spaceFollows ? 1 : 0);
        put(choice.text() + choice.ending());
    }

    private void put(String text) {
        Lines.replace(buffer, start, buffer.cursor(), text);
    }
}
