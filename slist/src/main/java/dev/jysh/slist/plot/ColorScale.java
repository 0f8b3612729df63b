package dev.jysh.slist.plot;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * Says how heat maps turn numbers into colours.
 *
 * <pre>{@code
 * ColorScale.of(ColorMap.ICE).figure(List.of(List.of(before, after))).save(Path.of("both.png"));
 * }</pre>
 *
 * @param map the colours
 * @param min the number at the low end; NaN for the least that there is
 * @param max the number at the high end; NaN for the greatest that there is
 * @param missing the colour, as {@code 0xRRGGBB}, of a number that is not finite
 */
public record ColorScale(ColorMap map, double min, double max, int missing) {
    /** A green that none of the maps has. */
    public static final int MISSING = 0x3CA050;

    /** Refuses ends that are infinite or out of order, with an {@link IllegalArgumentException}. */
    public ColorScale {
        if (min >= max || Double.isInfinite(min) || Double.isInfinite(max)) {
            throw new IllegalArgumentException("vmin must be less than vmax, and both must be finite");
        }
    }

    /** A scale that spans the data. {@link ColorMap#ICE_AND_FIRE} has zero in the middle if the data has both signs. */
    public static ColorScale of(ColorMap map) {
        return new ColorScale(map, Double.NaN, Double.NaN, MISSING);
    }

    /**
     * Heat maps that share this scale, in rows. A grid is an array of rows; a short row ends in missing values.
     *
     * @throws IllegalArgumentException if there is no grid, or one is empty
     */
    public Plot figure(List<List<double[][]>> rows) {
        return new Plot(new Figure(rows, this), "");
    }

    /** The range of the colours, for data that spans another. */
    Axis range(DoubleSummaryStatistics data) {
        double low = Double.isNaN(min) ? data.getCount() == 0 ? 0 : data.getMin() : min;
        double high = Double.isNaN(max) ? data.getCount() == 0 ? 1 : data.getMax() : max;
        if (map == ColorMap.ICE_AND_FIRE && Double.isNaN(min) && Double.isNaN(max) && low < 0 && high > 0) {
            high = Math.max(-low, high);
            low = -high;
        } else if (low >= high && !Double.isNaN(max)) {
            low = high - 1;
        } else if (low >= high && !Double.isNaN(min)) {
            high = low + 1;
        }
        return new Axis(low, high, List.of(new Axis.Tick(low, Axis.brief(low)), new Axis.Tick(high, Axis.brief(high))));
    }

    int color(double share) {
        return Double.isNaN(share) ? missing : map.at(share);
    }
}
