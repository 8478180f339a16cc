package org.gearwright.contact.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.grid.GridArea;
import org.gearwright.envelope.internal.involute.GearBody;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.envelope.internal.part.ToothedPart;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;

/**
 * A flank's azimuth over the axial section, as bicubic Hermite patches through exact points and normals.
 *
 * <p>A place has two shares: along the face from toe to heel, and up the part of that section which the tool cuts. Rows and sections
 * are added until a smooth flank is met to 0.003 µrad. They close in on a kink that runs along the face, as that of a tip relief; one
 * that runs aslant, as a toprem's, is rounded over a row; such rows are marked as rough, and there the flank itself can be asked. Throws {@link ConvergenceException} if a section has no flank. Immutable.
 */
final class FlankTable {
    private static final int TERMS = 16;
    private static final double NORMAL_STEP = 1e-6;

    /** Missed by one cubic over two rows. A smooth flank's own rows miss by a sixteenth of that. */
    private static final double ROUGH_RAD = 1e-6;

    /** Rows closer than a tenth of the depth are judged by their change of slope. */
    private static final double KINK_ROWS = 10;

    /** Working storage for one place. */
    static final class Spot {
        double along;
        double up;
        double radius;
        double z;
        double angle;

        /** About how far the place lies beyond the flank's border, in millimetres. The shares and the angle are then the border's. */
        double outside;

        AxialPoint place() {
            return new AxialPoint(radius, z);
        }
    }

    private final GridArea area;
    private final ToothFlank flank;
    private final Optional<MadeFlank> made;
    private final int facing;
    private final double[] sections;
    private final double[] rows;
    private final Knots strips;
    private final Knots bands;
    private final double[] lows;
    private final double[] highs;
    private final double[] patches;
    private final DoubleSummaryStatistics[] roughRows;
    private final Vec3 corner;
    private final Vec3 face;
    private final Vec3 profile;
    private final Vec3 taper;
    private final double width;
    private final double depth;

    FlankTable(ToothedPart part, ToothFlank flank, Optional<MadeFlank> made) {
        area = part.involute()
                .map(body -> GearBody.area(
                        body.rootEndRadius(), body.tipEndRadius(), body.teeth().faceWidth() / 2))
                .orElse(part.outline());
        this.flank = flank;
        this.made = made;
        facing = flank.facing();
        corner = area.toeRoot().point();
        face = area.heelRoot().point().minus(corner);
        profile = area.toeTip().point().minus(corner);
        taper = area.heelTip().point().minus(area.heelRoot().point()).minus(profile);
        width = face.length();
        depth = area.depth();
        FlankSampler sampler = new FlankSampler(flank, area, made);
        sections = sampler.sections();
        rows = sampler.rows();
        strips = new Knots(sections);
        bands = new Knots(rows);
        lows = Arrays.stream(sections).map(along -> sampler.span(along).low()).toArray();
        highs = Arrays.stream(sections).map(along -> sampler.span(along).high()).toArray();
        patches = new double[TERMS * (sections.length - 1) * (rows.length - 1)];
        roughRows = new DoubleSummaryStatistics[sections.length - 1];
        Bearing[] before = column(sampler, 0, 0);
        for (int strip = 0; strip < sections.length - 1; strip++) {
            Bearing[] after = column(sampler, sections[strip + 1], before[0].angle());
            fill(strip, before, after);
            roughRows[strip] = roughBetween(before, after);
            before = after;
        }
    }

    int facing() {
        return facing;
    }

    double depth() {
        return depth;
    }

    /** Fills the spot from its shares. */
    void place(double along, double up, Spot spot) {
        int strip = strips.cell(along);
        double s = strips.within(strip, along);
        double low = between(lows, strip, s);
        double height = low + up * (between(highs, strip, s) - low);
        spot.along = along;
        spot.up = up;
        spot.radius = corner.x() + along * face.x() + height * (profile.x() + along * taper.x());
        spot.z = corner.z() + along * face.z() + height * (profile.z() + along * taper.z());
        spot.outside = 0;
        spot.angle = angle(strip, s, up);
    }

    /** Fills the spot from its radius and height. */
    void find(double radius, double z, Spot spot) {
        double x = radius - corner.x();
        double y = z - corner.z();
        double a = face.z() * taper.x() - face.x() * taper.z();
        double b = x * taper.z() - y * taper.x() - face.x() * profile.z() + face.z() * profile.x();
        double c = x * profile.z() - y * profile.x();
        double share = -2 * c / (b + Math.copySign(Math.sqrt(Math.max(0, b * b - 4 * a * c)), b));
        double along = share < 0 ? 0 : share > 1 ? 1 : share;
        double lineX = profile.x() + along * taper.x();
        double lineZ = profile.z() + along * taper.z();
        double height =
                ((x - along * face.x()) * lineX + (y - along * face.z()) * lineZ) / (lineX * lineX + lineZ * lineZ);
        int strip = strips.cell(along);
        double s = strips.within(strip, along);
        double low = between(lows, strip, s);
        double span = between(highs, strip, s) - low;
        double up = (height - low) / span;
        spot.along = along;
        spot.up = up < 0 ? 0 : up > 1 ? 1 : up;
        spot.radius = radius;
        spot.z = z;
        spot.outside = Math.abs(share - along) * width + Math.abs(up - spot.up) * span * depth;
        spot.angle = angle(strip, s, spot.up);
    }

    boolean isRough(Spot spot) {
        DoubleSummaryStatistics rough = roughRows[strips.cell(spot.along)];
        return spot.up >= rough.getMin() && spot.up <= rough.getMax();
    }

    /** Where the table is rough, takes the spot's angle from the flank itself, which costs fifty times as much. */
    void makeExact(Spot spot) {
        if (isRough(spot)) {
            Spot inside = new Spot();
            place(spot.along, spot.up, inside);
            flank.ifCut(inside.place())
                    .ifPresent(point -> spot.angle = Bearing.near(
                                    point.position().azimuth(), spot.angle)
                            + made.map(extra -> extra.turnAt(inside.place())).orElse(0.0));
        }
    }

    /** Turned about the axis onto the plane y = 0. */
    SurfacePoint pointOnSection(double along, double up) {
        Spot spot = new Spot();
        place(along, up, spot);
        Vec3 here = spot.place().point();
        double angle = spot.angle;
        place(along + Math.copySign(NORMAL_STEP, 0.5 - along), up, spot);
        Vec3 first = spot.place().point().turnedAboutZ(spot.angle - angle).minus(here);
        place(along, up + Math.copySign(NORMAL_STEP, 0.5 - up), spot);
        Vec3 normal = first.cross(
                        spot.place().point().turnedAboutZ(spot.angle - angle).minus(here))
                .unit();
        return new SurfacePoint(here, normal.times(facing * Math.signum(normal.y())));
    }

    private double angle(int strip, double s, double up) {
        int row = bands.cell(up);
        double t = bands.within(row, up);
        int first = TERMS * (strip * (rows.length - 1) + row);
        double sum = 0;
        for (int k = first + TERMS - 4; k >= first; k -= 4) {
            sum = sum * s + patches[k] + t * (patches[k + 1] + t * (patches[k + 2] + t * patches[k + 3]));
        }
        return sum;
    }

    private static double between(double[] values, int first, double share) {
        return values[first] + share * (values[first + 1] - values[first]);
    }

    private Bearing[] column(FlankSampler sampler, double along, double nearAngle) {
        Bearing[] column = new Bearing[rows.length];
        for (int j = 0; j < rows.length; j++) {
            Bearing found = sampler.at(along, rows[j]);
            column[j] = new Bearing(
                    found.place(),
                    Bearing.near(found.angle(), j == 0 ? nearAngle : column[j - 1].angle()),
                    found.perRadius(),
                    found.perZ());
        }
        return column;
    }

    /** A kink that the rows have closed in on at one side misses by little there, and still bounds the rough rows. */
    private DoubleSummaryStatistics roughBetween(Bearing[] before, Bearing[] after) {
        IntToDoubleFunction miss =
                j -> Math.max(before[j - 1].miss(before[j], before[j + 1]), after[j - 1].miss(after[j], after[j + 1]));
        boolean isRough = IntStream.range(1, rows.length - 1).mapToDouble(miss).anyMatch(missed -> missed > ROUGH_RAD);
        return IntStream.range(1, rows.length - 1)
                .filter(j -> isRough
                        && miss.applyAsDouble(j) > ROUGH_RAD * Math.min(1, KINK_ROWS * (rows[j + 1] - rows[j - 1])))
                .flatMap(j -> IntStream.of(Math.max(0, j - 2), Math.min(rows.length - 1, j + 2)))
                .mapToDouble(j -> rows[j])
                .summaryStatistics();
    }

    private void fill(int strip, Bearing[] before, Bearing[] after) {
        double[][][] sides = {side(strip, 0, before), side(strip, 1, after)};
        for (int row = 0; row < rows.length - 1; row++) {
            for (int power = 0; power < 4; power++) {
                double[] across = cubic(
                        sides[0][row][power], sides[0][row][4 + power], sides[1][row][power], sides[1][row][4 + power]);
                for (int k = 0; k < 4; k++) {
                    patches[TERMS * (strip * (rows.length - 1) + row) + 4 * k + power] = across[k];
                }
            }
        }
    }

    /** For each row on one side of a strip: the cubic of the angle, then that of its rise across the strip. */
    private double[][] side(int strip, int end, Bearing[] column) {
        double stripWidth = sections[strip + 1] - sections[strip];
        Vec3 line = profile.plus(taper.times(sections[strip + end]));
        double[] rises = new double[rows.length];
        for (int j = 0; j < rows.length; j++) {
            double[] heights = {
                lows[strip] + rows[j] * (highs[strip] - lows[strip]),
                lows[strip + 1] + rows[j] * (highs[strip + 1] - lows[strip + 1])
            };
            Vec3 way = face.plus(taper.times(heights[end])).times(stripWidth).plus(line.times(heights[1] - heights[0]));
            rises[j] = column[j].perRadius() * way.x() + column[j].perZ() * way.z();
        }
        double[][] cubics = new double[rows.length - 1][];
        for (int j = 0; j < cubics.length; j++) {
            Bearing from = column[j];
            Bearing to = column[j + 1];
            double step = rows[j + 1] - rows[j];
            cubics[j] = Arrays.copyOf(
                    cubic(
                            from.angle(),
                            from.rise(from.place(), to.place()),
                            to.angle(),
                            to.rise(from.place(), to.place())),
                    8);
            System.arraycopy(
                    cubic(rises[j], step * slope(rises, j), rises[j + 1], step * slope(rises, j + 1)),
                    0,
                    cubics[j],
                    4,
                    4);
        }
        return cubics;
    }

    /** Of the parabola through three neighbouring rows. */
    private double slope(double[] values, int row) {
        int j = Math.max(1, Math.min(rows.length - 2, row));
        double below = (values[j] - values[j - 1]) / (rows[j] - rows[j - 1]);
        double above = (values[j + 1] - values[j]) / (rows[j + 1] - rows[j]);
        return below + (above - below) * (2 * rows[row] - rows[j - 1] - rows[j]) / (rows[j + 1] - rows[j - 1]);
    }

    private static double[] cubic(double start, double startSlope, double end, double endSlope) {
        return new double[] {
            start, startSlope, 3 * (end - start) - 2 * startSlope - endSlope, 2 * (start - end) + startSlope + endSlope
        };
    }
}
