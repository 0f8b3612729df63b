package dev.jysh.shell.tab;

import dev.jysh.profiles.Profile;
import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.complete.Request;
import dev.jysh.text.OsPath;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Where {@code cd} can go. */
final class Destinations {
    private final Profile profile;
    private final Request request;

    Destinations(Profile profile, Request request) {
        this.profile = profile;
        this.request = request;
    }

    List<Candidate> all() {
        String word = request.word();
        if (request.words().contains("-b")) {
            return bookmarks();
        } else if (word.startsWith("-") && !request.words().contains("--")) {
            return word.startsWith("--") ? visitedLike(word) : history();
        }
        List<Candidate> places = request.files(word, name -> false);
        if (!word.isEmpty() && !word.startsWith("/") && !word.startsWith(".")) {
            for (String base : request.environment().getOrDefault("CDPATH", "").split(":", -1)) {
                FileNames below = new FileNames(OsPath.text(OsPath.resolve(request.directory(), base)));
                for (Candidate place : base.isEmpty() ? List.<Candidate>of() : below.directories(word)) {
                    places.add(place.in("in " + base));
                }
            }
        }
        places.addAll(bookmarks());
        return places;
    }

    List<Candidate> bookmarks() {
        List<Candidate> bookmarks = new ArrayList<>();
        profile.bookmarks()
                .all()
                .forEach((name, place) ->
                        bookmarks.add(Candidate.of(name, shortened(place)).in("bookmarks")));
        return bookmarks;
    }

    /** Each directory once, by its latest number, the latest first. */
    private List<Candidate> history() {
        List<String> entries = profile.directoryHistory().entries(request.directory());
        Set<String> seen = new HashSet<>(List.of(request.directory()));
        List<Candidate> history = new ArrayList<>();
        for (int i = entries.size() - 1; i >= 0; i--) {
            if (seen.add(entries.get(i))) {
                history.add(Candidate.of("-" + i, shortened(entries.get(i)))
                        .in("history")
                        .unsorted());
            }
        }
        return history;
    }

    private List<Candidate> visitedLike(String word) {
        List<Candidate> places = new ArrayList<>();
        for (String place : profile.directoryHistory().entries(request.directory())) {
            if (place.contains(word.substring(2)) && !place.equals(request.directory())) {
                places.add(0, Candidate.of(place).foundBy(word).in("history").unsorted());
            }
        }
        return places;
    }

    private String shortened(String place) {
        return OsPath.withTilde(place, request.environment().get("HOME"));
    }
}
