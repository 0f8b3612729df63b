package dev.jysh.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;

/** Finds what a misspelt name probably meant. */
public final class Suggestions {
    private static final int MOST = 3;

    private Suggestions() {}

    /** Up to three of the nearest candidates; none if even the nearest is far off. */
    static List<String> closest(String word, Iterable<String> candidates) {
        String wanted = word.toLowerCase(Locale.ROOT);
        int best = word.length() < 3 ? 0 : word.length() < 6 ? 1 : 2;
        TreeSet<String> nearest = new TreeSet<>();
        for (String candidate : candidates) {
            if (candidate.equals(word) || Math.abs(candidate.length() - word.length()) > best) {
                continue;
            }
            int distance = distance(wanted, candidate.toLowerCase(Locale.ROOT));
            if (distance < best) {
                best = distance;
                nearest.clear();
            }
            if (distance == best) {
                nearest.add(candidate);
            }
        }
        return List.copyOf(new ArrayList<>(nearest).subList(0, Math.min(MOST, nearest.size())));
    }

    /** The end of an error message, such as {@code " (did you mean 'work'?)"}, or nothing. */
    public static String hint(String word, Iterable<String> candidates) {
        List<String> near = closest(word, candidates);
        return near.isEmpty() ? "" : " (did you mean '" + Printable.escape(String.join("' or '", near)) + "'?)";
    }

    /** Edit distance in which swapping two neighbours is one edit. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
