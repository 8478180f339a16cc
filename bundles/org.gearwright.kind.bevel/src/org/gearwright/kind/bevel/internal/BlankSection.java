package org.gearwright.kind.bevel.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.grid.GridArea;
import org.gearwright.envelope.internal.hypoid.BevelBlank;
import org.gearwright.envelope.internal.hypoid.ConeBlank;
import org.gearwright.report.internal.chart.Viewport;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Sketch;
import org.gearwright.report.internal.drawing.Xy;

/** Half of a member's axial section, to scale, with the dimensions that it is turned to. The axis is level, and its back on the right. */
final class BlankSection {
    private static final double WIDTH = 460;
    private static final double HEIGHT = 320;
    private static final double BORDER = 40;
    private static final double NOTES = 170;
    private static final double TEXT = 10;

    private final Sketch sketch = new Sketch();
    private final Viewport view;

    private BlankSection(List<AxialPoint> extent) {
        view = Viewport.around(
                extent.stream().map(point -> new Xy(-point.z(), point.radius())).toList(),
                WIDTH - NOTES + BORDER,
                HEIGHT - BORDER / 2,
                BORDER);
    }

    /** A blank that is given by its corners has no cones. */
    static Drawing of(String member, GridArea working, Optional<BevelBlank.Member> cones) {
        GridArea tooth = cones.map(BevelBlank.Member::outline).orElse(working);
        AxialPoint crossing = new AxialPoint(0, 0);
        AxialPoint apex = new AxialPoint(
                0, cones.map(each -> each.cones().apexBeyondCrossing()).orElse(0.0));
        BlankSection section = new BlankSection(Stream.concat(tooth.corners().stream(), Stream.of(crossing, apex))
                .toList());
        Sketch sketch = section.sketch;
        sketch.title(member + "'s blank");
        List<Xy> corners = tooth.corners().stream().map(section::place).toList();
        sketch.area(new Drawing.Area(corners, Colour.PANEL));
        sketch.line(Colour.RULE, 0.8, section.place(working.toeRoot()), section.place(working.heelRoot()));
        sketch.line(Colour.INK, 1.2, corners);
        Xy origin = section.place(crossing);
        double right = corners.stream().mapToDouble(Xy::x).max().orElseThrow() + 16;
        sketch.line(
                Colour.MUTED,
                0.8,
                new Xy(Math.min(origin.x(), section.place(apex).x()) - 10, origin.y()),
                new Xy(right + 6, origin.y()));
        sketch.dot(origin, 2.5, Colour.INK);
        section.fromCrossing(origin, tooth.toeTip(), 18);
        section.fromCrossing(origin, tooth.heelTip(), 36);
        Xy crown = section.place(tooth.heelTip());
        sketch.line(Colour.RULE, 0.6, crown, new Xy(right + 4, crown.y()));
        section.dimension(new Xy(right, origin.y()), new Xy(right, crown.y()));
        sketch.label(
                new Xy(right + 7, crown.y() + 4),
                "Ø " + Decimals.fixed(2 * tooth.heelTip().radius(), 3),
                TEXT,
                Drawing.Anchor.START,
                Colour.INK);
        cones.ifPresent(each -> section.addCones(each, apex));
        sketch.label(
                new Xy(10, HEIGHT - 6),
                "In mm. The black dot is the crossing point.",
                TEXT,
                Drawing.Anchor.START,
                Colour.MUTED);
        return sketch.finish(
                "The " + member.toLowerCase(Locale.ROOT) + "'s tooth in the axial section, with its dimensions",
                WIDTH,
                HEIGHT);
    }

    private void addCones(BevelBlank.Member member, AxialPoint apex) {
        ConeBlank cones = member.cones();
        sketch.line(
                Colour.ACCENT,
                0.8,
                place(apex),
                place(apex.towards(member.meanPoint(), 1 + member.heel() / member.meanDistance())));
        sketch.dot(place(member.meanPoint()), 2.5, Colour.ACCENT);
        List<String> names = List.of(
                "Face angle", "Pitch angle", "Root angle", "Face width", "Outer depth", "Pitch Ø", "Apex beyond");
        double[] values = {
            Math.toDegrees(cones.faceAngle()),
            Math.toDegrees(cones.pitchAngle()),
            Math.toDegrees(cones.rootConeAngle()),
            cones.faceWidth(),
            member.outline().heelTip().distanceTo(member.outline().heelRoot()),
            member.outerPitchDiameter(),
            cones.apexBeyondCrossing()
        };
        for (int i = 0; i < values.length; i++) {
            double line = HEIGHT - 6 - 14 * (values.length - 1 - i);
            Colour colour =
                    names.get(i).startsWith("Pitch") || names.get(i).startsWith("Apex") ? Colour.ACCENT : Colour.INK;
            sketch.label(new Xy(WIDTH - 132, line), names.get(i), TEXT, Drawing.Anchor.START, colour);
            sketch.label(
                    new Xy(WIDTH - 10, line),
                    Decimals.fixed(values[i], 3) + (names.get(i).endsWith("angle") ? "°" : ""),
                    TEXT,
                    Drawing.Anchor.END,
                    colour);
        }
    }

    private void fromCrossing(Xy origin, AxialPoint corner, double below) {
        Xy start = origin.moved(0, below);
        Xy end = new Xy(place(corner).x(), start.y());
        sketch.line(Colour.RULE, 0.6, place(corner), end.moved(0, 4));
        sketch.line(Colour.RULE, 0.6, origin, start.moved(0, 4));
        dimension(start, end);
        sketch.label(
                new Xy(Math.min(start.x(), end.x()) + 8, start.y() - 4),
                Decimals.fixed(-corner.z(), 3),
                TEXT,
                Drawing.Anchor.START,
                Colour.INK);
    }

    private void dimension(Xy from, Xy to) {
        sketch.line(Colour.INK, 0.7, from, to);
        for (Xy end : List.of(from, to)) {
            sketch.line(Colour.INK, 1, end.moved(-3, 3), end.moved(3, -3));
        }
    }

    private Xy place(AxialPoint point) {
        return view.place(new Xy(-point.z(), point.radius()));
    }
}
