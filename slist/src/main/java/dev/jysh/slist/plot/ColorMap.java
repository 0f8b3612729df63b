package dev.jysh.slist.plot;

import dev.jysh.text.Printable;
import java.util.Arrays;
import java.util.Locale;

/** The colours that a heat map gives to numbers, from low to high. */
public enum ColorMap {
    /** Black to white. */
    GREY(0x000000, 0xFFFFFF),
    /** Black through red and yellow to white. */
    FIRE(0x000000, 0x8F0A00, 0xF04A00, 0xFFC21A, 0xFFFFE0),
    /** Black through blue to white. */
    ICE(0x000000, 0x10288C, 0x1A78DC, 0x6CD0F5, 0xF0FFFF),
    /** Ice below the middle and fire above it, with black between. */
    ICE_AND_FIRE(0xC8F5FF, 0x32A0EB, 0x143CA0, 0x000000, 0xA01400, 0xFA7800, 0xFFF096);

    @SuppressWarnings("ImmutableEnumChecker") // Never changed, and never handed out.
    private final int[] stops;

    ColorMap(int... stops) {
        this.stops = stops;
    }

    /**
     * The map called grey, fire, ice or ice-and-fire.
     *
     * @throws IllegalArgumentException for any other name
     */
    public static ColorMap named(String name) {
        String wanted = name.replace('-', '_').toUpperCase(Locale.ROOT).replace("GRAY", "GREY");
        return Arrays.stream(values())
                .filter(map -> map.name().equals(wanted))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "no colour map '" + Printable.escape(name) + "' (there are: grey, fire, ice, ice-and-fire)"));
    }

    /** The colour, as {@code 0xRRGGBB}, at a share of the way from 0 to 1. */
    int at(double share) {
        double place = share * (stops.length - 1);
        int below = Math.min(stops.length - 2, (int) place);
        return Colors.mix(stops[below], stops[below + 1], place - below);
    }
}
