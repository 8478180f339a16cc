package org.gearwright.report.internal.shading;

import org.gearwright.report.internal.drawing.Colour;

/** Draws smooth lines into a band, as far as no body stands before them. */
final class Stroker {
    /** In units of the drawing: an edge lies in the faces that it bounds, and must win against them. */
    static final float LEAD = 1.5f;

    private static final float EDGE_WIDTH = 0.8f;
    private static final float PATH_WIDTH = 1.5f;
    private static final float FAINT_WIDTH = 0.8f;

    /** In pixels. It closes the gap where a line turns from mostly across to mostly down. */
    private static final float OVERSHOOT = 0.2f;

    private final Band band;
    private final float[] vertices;
    private final float density;

    /** The density is the band's pixels for one unit of the drawing. */
    Stroker(Band band, float[] vertices, double density) {
        this.band = band;
        this.vertices = vertices;
        this.density = (float) density;
    }

    void outline(Projected shown) {
        int[] edges = shown.body.facets().edges();
        int colour = shown.body
                .colour()
                .times(0.35)
                .towards(Colour.PANEL, 1 - shown.body.opacity())
                .rgb();
        for (int i = 0; i < edges.length; i += 2) {
            line(
                    Projected.STRIDE * (shown.first + edges[i]),
                    Projected.STRIDE * (shown.first + edges[i + 1]),
                    EDGE_WIDTH,
                    colour,
                    false);
        }
    }

    /** The trail's points are in the vertices from the offset on. */
    void trace(Trail trail, int offset) {
        int[] colours = new int[ColourScale.SHADES];
        for (int shade = 0; shade < colours.length; shade++) {
            colours[shade] = trail.scale().colour(shade).rgb();
        }
        for (Trail.Strand strand : trail.strands()) {
            int[] indices = strand.indices();
            for (int i = 1; i < indices.length; i++) {
                line(
                        offset + Projected.STRIDE * indices[i - 1],
                        offset + Projected.STRIDE * indices[i],
                        strand.faint() ? FAINT_WIDTH : PATH_WIDTH,
                        strand.faint()
                                ? Colour.RULE.rgb()
                                : colours[trail.scale().shadeOf(trail.values()[indices[i]])],
                        !strand.faint());
            }
        }
    }

    /** It is walked along the way in which it is longer, and only within the band, as a close view makes lines millions of pixels long. */
    private void line(int from, int to, float width, int colour, boolean hides) {
        float[] v = vertices;
        float reach = width * density;
        if (v[from + 1] < band.top() - reach && v[to + 1] < band.top() - reach
                || v[from + 1] > band.bottom() + reach && v[to + 1] > band.bottom() + reach) {
            return;
        }
        boolean steep = Math.abs(v[to + 1] - v[from + 1]) > Math.abs(v[to] - v[from]);
        int along = steep ? 1 : 0;
        int start = v[from + along] < v[to + along] ? from : to;
        int stop = from + to - start;
        float length = v[stop + along] - v[start + along];
        if (length == 0) {
            return;
        }
        int first = Math.max(steep ? band.top() : band.left(), (int) Math.ceil(v[start + along] - 0.5f - OVERSHOOT));
        int end = Math.min(steep ? band.bottom() : band.right(), (int) Math.ceil(v[stop + along] - 0.5f + OVERSHOOT));
        float sideways = v[stop + 1 - along] - v[start + 1 - along];
        float half = reach / 2 * (float) Math.sqrt(1 + sideways * sideways / (length * length));
        for (int step = first; step < end; step++) {
            float share = Math.max(0, Math.min(1, (step + 0.5f - v[start + along]) / length));
            float middle = v[start + 1 - along] + share * sideways;
            float near = v[start + 2] + share * (v[stop + 2] - v[start + 2]);
            int least = Math.max(steep ? band.left() : band.top(), (int) Math.floor(middle - half));
            int most = Math.min(steep ? band.right() : band.bottom(), (int) Math.ceil(middle + half));
            for (int across = least; across < most; across++) {
                int pixel = steep ? band.indexOf(across, step) : band.indexOf(step, across);
                if (near + LEAD * density > band.nearest()[pixel]) {
                    float covered = Math.min(across + 1, middle + half) - Math.max(across, middle - half);
                    band.blend(pixel, colour, (int) (Band.WHOLE * covered));
                    if (hides && covered > 0.5f && near > band.nearest()[pixel]) {
                        band.nearest()[pixel] = near;
                    }
                }
            }
        }
    }
}
