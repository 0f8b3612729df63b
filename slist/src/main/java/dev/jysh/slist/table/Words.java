package dev.jysh.slist.table;

import dev.jysh.slist.Screen;
import java.util.ArrayList;
import java.util.List;

/** A line, and where on the screen each of its words stands. */
record Words(String line, List<Word> list) {
    private static final int TAB_STOP = 8;

    /** A word, at screen columns {@code start} to {@code end}, and at {@code from} to {@code to} in its line. */
    record Word(int start, int end, int from, int to) {
        int overlap(Word other) {
            return Math.min(end, other.end) - Math.max(start, other.start);
        }

        boolean linesUpWith(Word other) {
            return start == other.start || end == other.end;
        }

        boolean covers(int column) {
            return start <= column && column < end;
        }

        Word through(Word last) {
            return new Word(start, last.end, from, last.to);
        }
    }

    static Words of(String line) {
        List<Word> words = new ArrayList<>();
        int column = 0;
        int at = 0;
        while (at < line.length()) {
            int start = column;
            int from = at;
            while (at < line.length() && line.charAt(at) != ' ' && line.charAt(at) != '\t') {
                column += Screen.widthOf(line.codePointAt(at));
                at = line.offsetByCodePoints(at, 1);
            }
            if (at > from) {
                words.add(new Word(start, column, from, at));
            } else {
                column += line.charAt(at++) == '\t' ? TAB_STOP - column % TAB_STOP : 1;
            }
        }
        return new Words(line, words);
    }

    int size() {
        return list.size();
    }

    Word get(int index) {
        return list.get(index);
    }

    String text(Word word) {
        return line.substring(word.from, word.to);
    }

    boolean covers(int column) {
        for (Word word : list) {
            if (word.end > column) {
                return word.covers(column);
            }
        }
        return false;
    }

    /** One word a cell, and all that is left in the last. */
    List<String> split(int cells) {
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < Math.min(cells, size()); i++) {
            texts.add(text(i == cells - 1 ? get(i).through(get(size() - 1)) : get(i)));
        }
        return texts;
    }

    /** The same line, with the words that one space separates taken together. */
    Words phrases() {
        List<Word> phrases = new ArrayList<>();
        for (Word word : list) {
            int last = phrases.size() - 1;
            if (last >= 0 && word.start == phrases.get(last).end + 1) {
                phrases.set(last, phrases.get(last).through(word));
            } else {
                phrases.add(word);
            }
        }
        return new Words(line, phrases);
    }
}
