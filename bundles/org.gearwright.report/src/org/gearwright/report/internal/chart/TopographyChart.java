package org.gearwright.report.internal.chart;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.january.dataset.DoubleDataset;
import org.gearwright.base.internal.Decimals;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.metrology.internal.Topography;
import org.gearwright.metrology.internal.iso.Allowed;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Sketch;
import org.gearwright.report.internal.drawing.Xy;

/**
 * The oblique grid of gear inspection: the nominal flank is a flat grey net, and each point is lifted from it by its
 * deviation, upwards for extra metal. Toe is on the left and the root in front.
 */
public final class TopographyChart {
    private static final double WIDTH = 460;
    private static final double HEIGHT = 290;
    private static final Xy TOE_ROOT = new Xy(52, 206);
    private static final double FACE_LENGTH = 280;
    private static final double PROFILE_RIGHT = 78;
    private static final double PROFILE_UP = 104;
    private static final double FULL_LIFT = 46;
    private static final double LEAST_RANGE_UM = 1;

    private final DoubleDataset micrometres;
    private final GridShape shape;
    private final double liftPerUm;
    private final Optional<Allowed> allowed;
    private final Sketch sketch = new Sketch();

    private TopographyChart(Topography topography, double rangeUm, Optional<Allowed> allowed) {
        this.allowed = allowed;
        micrometres = topography.um();
        shape = topography.shape();
        liftPerUm = FULL_LIFT / rangeUm;
    }

    /** Charts that are to be compared take the same {@code largestUm}, the largest deviation among them. */
    public static Drawing draw(String title, Topography topography, double largestUm) {
        return draw(title, topography, largestUm, Optional.empty());
    }

    /** The {@code largestUm} of charts that have room for these grids and for their tolerance. */
    public static double reach(List<Topography> grids, Optional<Allowed> allowed) {
        return DoubleStream.concat(
                        grids.stream().mapToDouble(Topography::maxUm),
                        allowed.stream().mapToDouble(band -> Math.max(-band.least(), band.most())))
                .max()
                .orElse(0);
    }

    /** With the tolerance as a band along the root and the tip, and a ring round each point that is out of it. */
    public static Drawing draw(String title, Topography topography, double largestUm, Optional<Allowed> allowed) {
        double rangeUm = Math.max(largestUm, LEAST_RANGE_UM);
        TopographyChart chart = new TopographyChart(topography, rangeUm, allowed);
        String summary = "RMS " + Decimals.fixed(topography.rmsUm(), 2) + " µm, from "
                + chart.reading(topography.lowestUm()).text() + " to "
                + chart.reading(topography.highestUm()).text()
                + " µm";
        chart.sketch.title(title);
        chart.sketch.label(new Xy(10, 34), summary, 11, Drawing.Anchor.START, Colour.MUTED);
        allowed.ifPresent(chart::drawBand);
        chart.drawSurfaces();
        chart.keepValues();
        chart.drawLabels();
        chart.drawScale(Scales.roundUp(rangeUm / 2.5));
        return chart.sketch.finish(title + ": " + summary, WIDTH, HEIGHT);
    }

    private void drawBand(Allowed band) {
        for (int point : new int[] {shape.points() - 1, 0}) {
            Xy toe = nominal(point);
            Xy heel = nominal(shape.size() - shape.points() + point);
            Xy corner = toe.moved(0, -band.most() * liftPerUm);
            Xy opposite = heel.moved(0, -band.least() * liftPerUm);
            sketch.box(corner, opposite, Colour.BAND);
            sketch.frame(corner, opposite, Colour.WITHIN, 0.5);
        }
        sketch.label(
                new Xy(185, HEIGHT - 8),
                "Shaded: tolerance, " + band.text(true) + " µm",
                10,
                Drawing.Anchor.START,
                Colour.WITHIN);
    }

    /** A series for each line from toe to heel. */
    private void keepValues() {
        for (int point = 0; point < shape.points(); point++) {
            int[] line = IntStream.iterate(point, at -> at < shape.size(), at -> at + shape.points())
                    .toArray();
            sketch.series(new Drawing.Series(
                    "Point " + (shape.firstPoint() + point),
                    "Section",
                    "Deviation, µm",
                    Arrays.stream(line)
                            .mapToDouble(at -> shape.indexAt(at).section())
                            .toArray(),
                    Arrays.stream(line).mapToDouble(this::um).toArray(),
                    Arrays.stream(line).mapToObj(this::lifted).toList()));
        }
    }

    private Reading reading(double um) {
        return new Reading(um, 1, true, allowed);
    }

    private void drawSurfaces() {
        sketch.area(new Drawing.Area(
                Stream.of(0, shape.points() - 1, shape.size() - 1, shape.size() - shape.points())
                        .map(this::nominal)
                        .toList(),
                Colour.PANEL));
        Nets.draw(sketch, shape, this::nominal, Colour.RULE, 0.8);
        for (int position = 0; position < shape.size(); position++) {
            sketch.line(colour(position), 1.6, nominal(position), lifted(position));
        }
        Nets.draw(sketch, shape, this::lifted, Colour.INK, 1.1);
        for (int position = 0; position < shape.size(); position++) {
            if (reading(um(position)).isOut()) {
                sketch.dot(lifted(position), 5, Colour.OUT);
                sketch.dot(lifted(position), 3.4, Colour.WHITE);
            }
            sketch.dot(lifted(position), 2, colour(position));
        }
    }

    private void drawLabels() {
        cornerValue(0, true, false);
        cornerValue(shape.points() - 1, true, true);
        cornerValue(shape.size() - shape.points(), false, false);
        cornerValue(shape.size() - 1, false, true);
        edgeName("Toe", TOE_ROOT.moved(PROFILE_RIGHT / 2 - 58, -PROFILE_UP / 2));
        edgeName("Heel", TOE_ROOT.moved(FACE_LENGTH + PROFILE_RIGHT / 2 + 60, 8 - PROFILE_UP / 2));
        edgeName("Root", TOE_ROOT.moved(FACE_LENGTH / 2, Math.max(0, -extremeLiftAlong(0, -1)) + 18));
        edgeName(
                "Tip",
                TOE_ROOT.moved(
                        FACE_LENGTH / 2 + PROFILE_RIGHT,
                        -PROFILE_UP - Math.max(0, extremeLiftAlong(shape.points() - 1, 1)) - 9));
    }

    /** The highest (direction 1) or lowest (−1) lift near the middle of one lengthwise line. */
    private double extremeLiftAlong(int point, int direction) {
        DoubleStream band = allowed.stream().flatMapToDouble(limits -> DoubleStream.of(limits.least(), limits.most()));
        DoubleStream line = IntStream.rangeClosed(shape.sections() / 3, 2 * shape.sections() / 3)
                .mapToDouble(section -> um(section * shape.points() + point));
        return direction
                * DoubleStream.concat(band, line)
                        .map(um -> direction * liftPerUm * um)
                        .max()
                        .orElse(0);
    }

    /** Beside the outer end of the corner's lift, where neither net runs. */
    private void cornerValue(int position, boolean toe, boolean tip) {
        Xy outer = um(position) > 0 == tip ? lifted(position) : nominal(position);
        Xy at = outer.moved(toe ? -5 : 5, tip ? -3 : 11);
        sketch.label(new Drawing.Label(
                at,
                reading(um(position)).text(),
                12,
                toe ? Drawing.Anchor.END : Drawing.Anchor.START,
                reading(um(position)).isOut() ? Colour.OUT : allowed.isPresent() ? Colour.INK : colour(position),
                true));
    }

    private void edgeName(String name, Xy at) {
        sketch.label(at, name, 12, Drawing.Anchor.MIDDLE, Colour.MUTED);
    }

    private void drawScale(double lengthUm) {
        Xy foot = new Xy(WIDTH - 62, HEIGHT - 10);
        Xy top = foot.moved(0, -lengthUm * liftPerUm);
        sketch.line(Colour.INK, 1.2, foot.moved(-4, 0), foot.moved(4, 0), foot, top, top.moved(-4, 0), top.moved(4, 0));
        sketch.label(
                new Xy(foot.x() + 8, (foot.y() + top.y()) / 2 + 4),
                Decimals.upTo(lengthUm, 1) + " µm",
                11,
                Drawing.Anchor.START,
                Colour.INK);
        if (allowed.isPresent()) {
            sketch.label(new Xy(10, HEIGHT - 8), "Up: extra metal. Ring: out.", 10, Drawing.Anchor.START, Colour.MUTED);
            return;
        }
        sketch.label(new Xy(10, HEIGHT - 8), "+ extra metal", 10, Drawing.Anchor.START, Colour.EXTRA_METAL);
        sketch.label(new Xy(90, HEIGHT - 8), "− missing metal", 10, Drawing.Anchor.START, Colour.MISSING_METAL);
    }

    private double um(int position) {
        return micrometres.getAbs(position);
    }

    private Colour colour(int position) {
        if (allowed.isPresent()) {
            // On a judged chart, red means out of tolerance and nothing else.
            return reading(um(position)).isOut() ? Colour.OUT : Colour.ACCENT;
        }
        return um(position) >= 0 ? Colour.EXTRA_METAL : Colour.MISSING_METAL;
    }

    private Xy nominal(int position) {
        double towardsHeel = position / shape.points() / Math.max(1.0, shape.sections() - 1);
        double towardsTip = position % shape.points() / Math.max(1.0, shape.points() - 1);
        return TOE_ROOT.moved(towardsHeel * FACE_LENGTH + towardsTip * PROFILE_RIGHT, -towardsTip * PROFILE_UP);
    }

    private Xy lifted(int position) {
        return nominal(position).moved(0, -um(position) * liftPerUm);
    }
}
