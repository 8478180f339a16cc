package org.gearwright.measuring.internal.part;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.grid.GridArea;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.TriangleMesh;

/**
 * The solid of a gear that is known only by two flanks and the tooth's outline. Where a flank ends short of the outline it
 * continues straight. Root fillets are not known: a floor raised by a twentieth of the depth stands in for them.
 */
final class SweptTeeth {
    private static final GridShape SHAPE = GridShape.of(25, 13);
    private static final double RAISED_FLOOR = 0.05;
    private static final double BODY_PER_DEPTH = 1.5;
    private static final double BODY_TOLERANCE_MM = 0.05;

    private SweptTeeth() {}

    /** {@code flanks} has the one that faces counter-clockwise first. */
    static TriangleMesh of(int count, List<ToothFlank> flanks, GridArea outline) {
        GridArea area = new GridArea(
                outline.toeRoot().towards(outline.toeTip(), RAISED_FLOOR), outline.toeTip(),
                outline.heelRoot().towards(outline.heelTip(), RAISED_FLOOR), outline.heelTip());
        double pitch = 2 * Math.PI / count;
        int levels = SHAPE.points();
        int ringSize = 2 * levels * count;
        TriangleMesh.Builder mesh = new TriangleMesh.Builder();
        for (List<AxialPoint> section : area.divided(SHAPE).sections()) {
            List<Vec3> space =
                    space(section, azimuths(flanks.get(0), section), azimuths(flanks.get(1), section), pitch);
            int first = mesh.add(IntStream.range(0, ringSize)
                    .mapToObj(i -> space.get(i % space.size()).turnedAboutZ(i / space.size() * pitch))
                    .toList());
            if (first > 0) {
                mesh.wall(first - ringSize, first, ringSize);
            }
        }
        for (int end : new int[] {0, (SHAPE.sections() - 1) * ringSize}) {
            for (int i = 0; i < count * (levels - 1); i++) {
                int tip = (i / (levels - 1) + 1) * 2 * levels;
                int down = i % (levels - 1);
                int opposite = end + tip % ringSize + down;
                mesh.triangle(end + tip - 1 - down, end + tip - 2 - down, opposite + 1);
                mesh.triangle(end + tip - 1 - down, opposite + 1, opposite);
            }
        }
        return mesh.build().with(Solids.revolved(body(area), BODY_TOLERANCE_MM));
    }

    /** Down one flank and up the other. Flanks that would cross meet instead. */
    private static List<Vec3> space(List<AxialPoint> section, double[] behind, double[] ahead, double pitch) {
        Deque<Vec3> points = new ArrayDeque<>();
        for (int level = 0; level < section.size(); level++) {
            Vec3 place =
                    new Vec3(section.get(level).radius(), 0, section.get(level).z());
            double width = Math.IEEEremainder(ahead[level] - behind[level], 2 * Math.PI);
            double half = Math.max(0, Math.min(pitch, width)) / 2;
            points.addFirst(place.turnedAboutZ(behind[level] + width / 2 - half));
            points.addLast(place.turnedAboutZ(behind[level] + width / 2 + half));
        }
        return List.copyOf(points);
    }

    private static double[] azimuths(ToothFlank flank, List<AxialPoint> section) {
        int middle = section.size() / 2;
        double[] azimuths = new double[section.size()];
        for (int level = middle - 1; level <= middle + 1; level++) {
            azimuths[level] = flank.at(section.get(level)).position().azimuth();
        }
        for (int way : new int[] {-1, 1}) {
            for (int level = middle + 2 * way; level >= 0 && level < azimuths.length; level += way) {
                azimuths[level] = flank.ifCut(section.get(level))
                        .map(point -> point.position().azimuth())
                        .orElse(2 * azimuths[level - way] - azimuths[level - 2 * way]);
            }
        }
        return azimuths;
    }

    /** A rim behind the roots, which an external gear has filled to the axis. */
    private static List<AxialPoint> body(GridArea area) {
        AxialPoint toe = area.toeRoot();
        AxialPoint heel = area.heelRoot();
        AxialPoint toeBack = toe.towards(area.toeTip(), -BODY_PER_DEPTH);
        AxialPoint heelBack = heel.towards(area.heelTip(), -BODY_PER_DEPTH);
        if (Workpiece.tipDirection(area).x() < Workpiece.INTERNAL_BELOW) {
            return List.of(toe, toeBack, heelBack, heel);
        }
        boolean toeIsUpper = Math.abs(toe.z() - heel.z()) > 0.1 * toe.distanceTo(heel)
                ? toe.z() > heel.z()
                : toe.radius() < heel.radius();
        AxialPoint upper = toeIsUpper ? toe : heel;
        AxialPoint lower = toeIsUpper ? heel : toe;
        double bottom = Math.min(toeBack.z(), heelBack.z());
        // The root itself is the teeth's own floor, so the line goes round behind it.
        AxialPoint behindUpper = toeIsUpper ? toeBack : heelBack;
        return List.of(
                new AxialPoint(0, upper.z()),
                upper,
                new AxialPoint(Math.max(0, behindUpper.radius()), behindUpper.z()),
                lower,
                new AxialPoint(lower.radius(), bottom),
                new AxialPoint(0, bottom));
    }
}
