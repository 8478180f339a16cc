package org.gearwright.tasks.internal.part;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.envelope.internal.FlankPoint;
import org.gearwright.envelope.internal.GeneratedFlank;
import org.gearwright.envelope.internal.Mounting;
import org.gearwright.envelope.internal.grid.FlankGrids;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridArea;
import org.gearwright.envelope.internal.grid.GridIndex;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;

/**
 * The nominal grid of one flank, in the measuring machine's frame (NASA CR-4383, chapter 4 and section 9.4).
 *
 * @param reference the mean point, where the probe first touches the part
 * @param tableRotation in radians
 */
public record FlankGrid(String flank, Grid<SurfacePoint> points, SurfacePoint reference, double tableRotation) {
    private static final double LARGEST_PROBE_RADIUS_MM = 50;

    /** Without a given table rotation, the table is turned until the reference point lies on the x axis, if the part is aligned so. */
    public static FlankGrid of(Part part, String flankName, GridShape shape, OptionalDouble tableRotation) {
        String name = part.flankNamed(flankName);
        GridArea area = part.gridArea();
        try {
            GeneratedFlank flank = tableRotation.isPresent() || !part.isAlignedOnEachFlank()
                    ? Mounting.atRotation(part.flank(name), tableRotation.orElse(0))
                    : Mounting.aligned(part.flank(name), area.meanPoint(), 0);
            Grid<FlankPoint> points = FlankGrids.locate(flank, part.gridPoints(shape));
            List<GridIndex> uncut = shape.indices().stream()
                    .filter(index -> !flank.isCut(points.get(index)))
                    .toList();
            if (!uncut.isEmpty()) {
                throw new InputException(uncut.get(0) + " lies deeper than the tool reaches");
            }
            return new FlankGrid(
                    name,
                    points.map(FlankPoint::surface),
                    flank.locate(area.meanPoint()).surface(),
                    Mounting.tableRotation(flank));
        } catch (InputException fault) {
            throw new InputException(
                    name + " flank: " + fault.getMessage()
                            + "; check the settings against the blank, or widen the grid's margins",
                    fault);
        }
    }

    /** Reads a size such as "9x5": sections along the face, then points up the profile. */
    public static GridShape parseSize(String text) {
        Matcher size = Pattern.compile("(\\d{1,9})\\s*[xX×]\\s*(\\d{1,9})").matcher(text.strip());
        if (size.matches()) {
            GridShape shape = GridShape.of(Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2)));
            if (Math.min(shape.sections(), shape.points()) >= 2
                    && Math.max(shape.sections(), shape.points()) <= GridShape.LARGEST_SIDE) {
                return shape;
            }
        }
        throw new InputException("the grid size is " + Texts.quoted(text) + "; write it like 9x5, with 2 to "
                + GridShape.LARGEST_SIDE + " each way");
    }

    public static double checkedProbeRadius(double radiusMm) {
        if (radiusMm < 0 || radiusMm > LARGEST_PROBE_RADIUS_MM) {
            throw new InputException("the probe radius is " + Decimals.exact(radiusMm) + "; it must be from 0 to "
                    + Decimals.exact(LARGEST_PROBE_RADIUS_MM) + " mm");
        }
        return radiusMm;
    }

    /** The same grid on the surface that the centre of the probe's ball runs on. */
    public FlankGrid forProbe(double radiusMm) {
        checkedProbeRadius(radiusMm);
        return new FlankGrid(
                flank, points.map(point -> point.offset(radiusMm)), reference.offset(radiusMm), tableRotation);
    }

    /** Flank, x, y, z and table rotation in degrees, for a table. */
    public List<String> referenceRow() {
        Vec3 at = reference.position();
        return List.of(
                flank,
                Decimals.fixed(at.x(), 4),
                Decimals.fixed(at.y(), 4),
                Decimals.fixed(at.z(), 4),
                Decimals.fixed(Math.toDegrees(tableRotation), 5));
    }
}
