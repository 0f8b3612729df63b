package dev.jysh.slist.plot;

import dev.jysh.slist.Fields;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A fixed-width alphabet of pen strokes, since a server's Java often has no fonts. */
final class StrokeFont {
    /** The distance from one letter to the next, in the units of the strokes. */
    static final int ADVANCE = 9;

    /** The height that is level with the middle of a digit. */
    static final double MIDDLE = 4.5;

    private static final List<String> BOX = List.of("1151591911");

    private final Map<Integer, List<String>> glyphs = new HashMap<>(Map.of((int) ' ', List.of()));

    StrokeFont() {
        try (InputStream in = Objects.requireNonNull(StrokeFont.class.getResourceAsStream("strokes.txt"))) {
            for (String line : new String(in.readAllBytes(), StandardCharsets.US_ASCII)
                    .lines()
                    .toList()) {
                if (!line.startsWith("//")) {
                    glyphs.put(line.codePointAt(0), Fields.split(line.substring(2), null));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A character's strokes, each as x and y in turn. A letter loses its accents; what is still not ASCII is a box. */
    List<double[]> strokes(int character) {
        int plain = Normalizer.normalize(Character.toString(character), Normalizer.Form.NFKD)
                .codePointAt(0);
        return glyphs.getOrDefault(plain, BOX).stream()
                .map(stroke -> stroke.chars()
                        .mapToDouble(digit -> Character.digit(digit, 16))
                        .toArray())
                .toList();
    }
}
