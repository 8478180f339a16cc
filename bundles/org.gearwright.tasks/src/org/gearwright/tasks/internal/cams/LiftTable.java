package org.gearwright.tasks.internal.cams;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.cam.internal.motion.CamMotion;
import org.gearwright.cam.internal.motion.SplineMotion;
import org.gearwright.io.internal.table.Column;
import org.gearwright.io.internal.table.Row;
import org.gearwright.io.internal.table.Table;
import org.gearwright.io.internal.table.TableReader;

/** Reads a table of lifts as the motion of a spline through them. */
public final class LiftTable {
    private static final List<Column> COLUMNS = List.of(
            Column.named("angle", "theta", "cam angle", "degrees", "deg"), Column.named("lift", "displacement", "s"));

    private LiftTable() {}

    /** Angles are degrees, in any order. Lifts are millimetres or degrees of swing, as the follower moves; a unit in the header must suit it. */
    public static String motionOf(Path file, CamDesign cam) {
        Table table = TableReader.read(file, COLUMNS, Map.of());
        String liftUnit = table.unitOf("lift");
        if (!table.unitOf("angle").matches("(deg.*|°)?")
                || !liftUnit.matches("(deg.*|°)?") && LengthUnit.named(liftUnit).isEmpty()) {
            throw new InputException(file + ": angles must be in degrees, and lifts in mm, in or degrees");
        }
        if (!liftUnit.isEmpty() && LengthUnit.named(liftUnit).isPresent() == cam.swings()) {
            throw new InputException(file + ": the lifts are in " + liftUnit + ", but this cam's follower "
                    + (cam.swings() ? "swings, so they must be in degrees" : "slides, so they must be in mm or in"));
        }
        double scale = LengthUnit.named(liftUnit).map(LengthUnit::millimetres).orElse(1.0);
        SortedMap<Double, CamMotion.Knot> knots = new TreeMap<>();
        for (Row row : table.rows()) {
            CamMotion.Knot knot =
                    new CamMotion.Knot(table.number(row, "angle", ""), scale * table.number(row, "lift", ""));
            if (knots.put(knot.degrees(), knot) != null) {
                throw table.fault(row, "the angle " + Decimals.exact(knot.degrees()) + " is doubled");
            }
        }
        if (knots.lastKey() < 7) {
            throw new InputException(file + ": the angles end at " + Decimals.exact(knots.lastKey())
                    + ", so they look to be in radians; they must be in degrees");
        }
        try {
            return SplineMotion.through(List.copyOf(knots.values())).text();
        } catch (InputException fault) {
            throw fault.at(file.toString());
        }
    }
}
