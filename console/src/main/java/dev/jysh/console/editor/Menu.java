package dev.jysh.console.editor;

import dev.jysh.console.screen.Role;
import dev.jysh.console.screen.StyledText;
import dev.jysh.console.screen.Theme;
import dev.jysh.shell.complete.Completions.Choice;
import java.util.ArrayList;
import java.util.List;

/** Completions in columns, a page at a time. Only the pages up to the selection are ever laid out. */
final class Menu implements Panel {
    private static final int GAP = 2;
    private static final int MOST_COLUMNS = 8;
    private static final int FEW_ROWS = 10;
    /** Descriptions are cut, but to no less than this, when that lets a long list have more columns. */
    private static final int SHORT_DESCRIPTION = 22;

    /** The choices from {@code first} up to {@code end}, down columns of {@code rows}, with each column's widths. */
    private record Page(int first, int end, int rows, int[] labels, int[] descriptions) {}

    private final List<Choice> choices;
    private final boolean grouped;
    private final List<Page> pages = new ArrayList<>();
    private int selected = -1;
    private int width = 79;
    private int height = FEW_ROWS;

    Menu(List<Choice> choices) {
        this.choices = choices;
        this.grouped =
                !choices.get(0).group().equals(choices.get(choices.size() - 1).group());
    }

    synchronized boolean hasSelection() {
        return selected >= 0;
    }

    synchronized Choice selection() {
        return choices.get(selected);
    }

    /** Moves through the list, and round its ends. */
    synchronized void step(int direction) {
        selected = Math.floorMod(selected < 0 && direction < 0 ? -1 : selected + direction, choices.size());
    }

    synchronized void stepColumn(int direction) {
        selected = Math.max(0, Math.min(selected + direction * page().rows(), choices.size() - 1));
    }

    synchronized void stepPage(int direction) {
        selected = direction > 0 ? Math.min(page().end(), choices.size() - 1) : Math.max(0, page().first() - 1);
    }

    @Override
    public synchronized List<StyledText> rows(int columns, int room, Theme theme) {
        int newHeight = Math.max(1, Math.min(room - 1, Math.max(FEW_ROWS, room * 2 / 3)));
        if (columns != width || newHeight != height) {
            width = columns;
            height = newHeight;
            pages.clear();
        }
        Page page = page();
        List<StyledText> rows = new ArrayList<>();
        for (int row = 0; row < page.rows(); row++) {
            StyledText line = new StyledText();
            int edge = 0;
            for (int at = page.first() + row, column = 0; at < page.end(); at += page.rows(), column++) {
                line.pad(edge - line.width(), "")
                        .add(entry(at, page.labels()[column], page.descriptions()[column], theme));
                edge += page.labels()[column] + page.descriptions()[column] + GAP;
            }
            rows.add(line);
        }
        String footer = footer(page);
        if (!footer.isEmpty()) {
            rows.add(StyledText.of(footer, theme.style(Role.NOTE)));
        }
        return rows;
    }

    private StyledText entry(int index, int labelColumn, int descriptionColumn, Theme theme) {
        // A label that is too long for its column takes the room from its own description.
        int labelWidth =
                Math.max(labelColumn, Math.min(widthOf(choices.get(index).label()), labelColumn + descriptionColumn));
        int descriptionWidth = labelColumn + descriptionColumn - labelWidth;
        String marked = index == selected ? theme.style(Role.SELECTION) : "";
        StyledText entry = StyledText.of(choices.get(index).label(), marked).fit(labelWidth);
        if (descriptionWidth > GAP + 1 && !description(index).isEmpty()) {
            String style = index == selected ? marked : theme.style(Role.DESCRIPTION);
            entry.pad(labelWidth + GAP - entry.width(), marked);
            entry.add(StyledText.of(description(index), style).fit(descriptionWidth - GAP));
        }
        return index == selected ? entry.pad(labelWidth + descriptionWidth - entry.width(), marked) : entry;
    }

    /** The place in a list of several pages, and the selection's description if it had to be cut. */
    private String footer(Page page) {
        boolean whole = page.first() == 0 && page.end() == choices.size();
        String place = whole ? "" : (page.first() + 1) + "-" + page.end() + " of " + choices.size() + "  ";
        boolean cut = selected >= 0
                && widthOf(description(selected)) + GAP > page.descriptions()[(selected - page.first()) / page.rows()];
        return (place + (cut ? description(selected) : "")).strip();
    }

    private String description(int index) {
        Choice choice = choices.get(index);
        return choice.description().isEmpty() && grouped ? choice.group() : choice.description();
    }

    private Page page() {
        for (int i = 0; ; i++) {
            if (i == pages.size()) {
                pages.add(layOut(i == 0 ? 0 : pages.get(i - 1).end()));
            }
            if (selected < pages.get(i).end()) {
                return pages.get(i);
            }
        }
    }

    private Page layOut(int first) {
        for (int columns = Math.min(MOST_COLUMNS, choices.size() - first); ; columns--) {
            Page page = measure(first, columns);
            int room = width + GAP;
            int described = 0;
            int wanted = 0;
            for (int column = 0; column < page.labels().length; column++) {
                room -= page.labels()[column] + GAP;
                described += page.descriptions()[column] > 0 ? 1 : 0;
                wanted += page.descriptions()[column];
            }
            int share = room / Math.max(1, described);
            if (wanted <= room) {
                return page;
            } else if (columns == 1 && described > 0) {
                page.labels()[0] = Math.min(page.labels()[0], width * 2 / 5);
                page.descriptions()[0] = width - page.labels()[0];
                return page;
            } else if (columns == 1 || (choices.size() > height && described > 0 && share >= SHORT_DESCRIPTION + GAP)) {
                for (int column = 0; column < page.labels().length; column++) {
                    page.labels()[column] = Math.min(page.labels()[column], width);
                    page.descriptions()[column] = Math.max(0, Math.min(page.descriptions()[column], share));
                }
                return page;
            }
        }
    }

    private Page measure(int first, int columns) {
        int count = Math.min(choices.size() - first, columns * height);
        int rows = (count + columns - 1) / columns;
        int used = (count + rows - 1) / rows;
        Page page = new Page(first, first + count, rows, new int[used], new int[used]);
        for (int i = 0; i < count; i++) {
            String description = description(first + i);
            page.labels()[i / rows] = Math.max(
                    page.labels()[i / rows], widthOf(choices.get(first + i).label()));
            page.descriptions()[i / rows] =
                    Math.max(page.descriptions()[i / rows], description.isEmpty() ? 0 : GAP + widthOf(description));
        }
        return page;
    }

    private static int widthOf(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > '~') {
                return StyledText.of(text, "").width();
            }
        }
        return text.length();
    }
}
