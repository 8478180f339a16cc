package org.gearwright.envelope.internal.involute;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.grid.GridArea;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.Outline;

/**
 * A gear or a mould cavity as a solid.
 *
 * @param rootEndRadius where the involute ends towards the root
 * @param tipEndRadius where it ends towards the tip
 * @param backRadius of the bore, or of an internal gear's rim; zero for no bore
 */
public record GearBody(
        Teeth teeth,
        Section section,
        double rootRadius,
        double rootEndRadius,
        double tipEndRadius,
        double tipRadius,
        double backRadius) {
    private static final double GRID_MARGIN = 0.05;

    /** The transverse form, as {@link ToothForm#halfPitch} gives it. */
    @FunctionalInterface
    public interface Section {
        DoubleFunction<List<Polar>> halfPitch(double tolerance);
    }

    public GearBody {
        if (teeth.outwards() * (rootRadius - backRadius) < 0.01 * teeth.normalModule()) {
            throw new InputException((teeth.internal() ? "rimDiameter" : "boreDiameter") + " is "
                    + Decimals.upTo(2 * backRadius, 3) + ", which leaves no metal under the root diameter of "
                    + Decimals.fixed(2 * rootRadius, 3) + " mm");
        }
    }

    public static GearBody of(ToothForm form, double backRadius) {
        return new GearBody(
                form.teeth(),
                form::halfPitch,
                form.rootRadius(),
                form.formRadius(),
                form.tipFormRadius(),
                form.tipRadius(),
                backRadius);
    }

    /** One pitch at this height, counter-clockwise from the middle of a space up to, but without, the middle of the next. */
    public List<Vec3> pitch(List<Polar> half, double z) {
        Stream<Polar> mirrored = IntStream.range(1, half.size() - 1)
                .mapToObj(i -> half.get(half.size() - 1 - i))
                .map(place -> new Polar(place.radius(), teeth.pitchAngle() - place.angle()));
        double turn = z * teeth.turnPerHeight();
        return Stream.concat(half.stream(), mirrored)
                .map(place -> new Vec3(place.radius(), 0, z).turnedAboutZ(place.angle() + turn))
                .toList();
    }

    /** The points repeated for every tooth. */
    public List<Vec3> allRound(List<Vec3> pitch) {
        List<Vec3> ring = new ArrayList<>(pitch.size() * teeth.count());
        for (int tooth = 0; tooth < teeth.count(); tooth++) {
            double cos = Math.cos(tooth * teeth.pitchAngle());
            double sin = Math.sin(tooth * teeth.pitchAngle());
            pitch.forEach(p -> ring.add(new Vec3(p.x() * cos - p.y() * sin, p.x() * sin + p.y() * cos, p.z())));
        }
        return ring;
    }

    /** The section at mid-face: the teeth, then any bore or rim. */
    public List<Outline> outlines(double tolerance) {
        Outline toothed =
                new Outline("teeth", allRound(pitch(section.halfPitch(tolerance).apply(0), 0)));
        return backRadius == 0
                ? List.of(toothed)
                : List.of(toothed, Outline.circle(teeth.internal() ? "rim" : "bore", backRadius, tolerance));
    }

    public double outerRadius() {
        return teeth.internal() ? backRadius : tipRadius;
    }

    /** The tooth in the axial section. The toe is the face at −z. */
    public GridArea toothArea() {
        return area(rootRadius, tipRadius, teeth.faceWidth() / 2);
    }

    /** The involute, less the usual margin all round. */
    public GridArea gridArea() {
        return gridArea(GRID_MARGIN, GRID_MARGIN);
    }

    /** The involute, less these shares of its height and of the face width at each edge. */
    public GridArea gridArea(double profileMargin, double faceMargin) {
        double margin = profileMargin * (tipEndRadius - rootEndRadius);
        return area(rootEndRadius + margin, tipEndRadius - margin, (0.5 - faceMargin) * teeth.faceWidth());
    }

    /** The area between two radii, out to this distance on both sides of mid-face. */
    public static GridArea area(double root, double tip, double halfWidth) {
        return new GridArea(
                new AxialPoint(root, -halfWidth),
                new AxialPoint(tip, -halfWidth),
                new AxialPoint(root, halfWidth),
                new AxialPoint(tip, halfWidth));
    }
}
