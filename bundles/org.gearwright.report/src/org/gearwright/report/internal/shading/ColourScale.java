package org.gearwright.report.internal.shading;

import java.util.List;
import org.gearwright.base.internal.Decimals;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Sketch;
import org.gearwright.report.internal.drawing.Xy;

/** Colours for a range of values, in steps, so that their borders are contour lines. */
public record ColourScale(double least, double most, List<Colour> ramp) {
    static final int SHADES = 24;
    private static final int TICKS = 4;

    public static ColourScale rising(double least, double most) {
        return new ColourScale(
                least,
                most,
                List.of(
                        Colour.ACCENT,
                        Colour.MISSING_METAL,
                        new Colour(0x5d, 0xb8, 0x8a),
                        new Colour(0xe8, 0xb0, 0x2a),
                        Colour.EXTRA_METAL));
    }

    /** Blue for missing metal and red for extra, as in every chart. */
    public static ColourScale deviations(double largest) {
        return new ColourScale(
                -largest,
                largest,
                List.of(
                        Colour.ACCENT,
                        Colour.MISSING_METAL,
                        new Colour(0xf7, 0xf4, 0xe8),
                        new Colour(0xf0, 0x96, 0x46),
                        Colour.EXTRA_METAL));
    }

    public int shadeOf(double value) {
        return (int) Math.max(0, Math.min(SHADES - 1, SHADES * (value - least) / Math.max(1e-9, most - least)));
    }

    public Colour colour(int shade) {
        double place = (shade + 0.5) / SHADES * (ramp.size() - 1);
        return ramp.get((int) place).towards(ramp.get((int) place + 1), place % 1);
    }

    /** Upright, with the unit over it. The foot is its lower left corner, and the figures take 40 more to the right. */
    public void drawLegend(Sketch sketch, Xy foot, double height, String unit) {
        double step = height / SHADES;
        for (int i = 0; i < SHADES; i++) {
            sketch.box(foot.moved(0, -step * i), foot.moved(10, -step * (i + 1) - 0.3), colour(i));
        }
        int decimals = (int) Math.max(0, Math.min(4, 2 - Math.floor(Math.log10(Math.max(1e-3, most - least)))));
        for (int tick = 0; tick <= TICKS; tick++) {
            Xy place = foot.moved(10, -height * tick / TICKS);
            // Beside the figure, a tick would read as a minus sign.
            sketch.line(Colour.INK, 0.7, place, place.moved(-10, 0));
            double value = least + (most - least) * tick / TICKS;
            String figure = least < 0 ? Decimals.signed(value, decimals) : Decimals.fixed(value, decimals);
            sketch.label(place.moved(5, 3.5), figure, 10, Drawing.Anchor.START, Colour.INK);
        }
        sketch.label(foot.moved(0, -height - 11), unit, 10, Drawing.Anchor.START, Colour.INK);
    }
}
