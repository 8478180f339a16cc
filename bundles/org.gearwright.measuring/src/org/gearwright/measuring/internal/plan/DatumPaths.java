package org.gearwright.measuring.internal.plan;

import java.util.ArrayList;
import java.util.List;
import org.gearwright.devices.internal.Position;
import org.gearwright.devices.internal.ProbeTool;
import org.gearwright.devices.internal.ScanPoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.measuring.internal.part.ArborLoad;

/** The steps that find a part's axis, its wobble and its height, on the arbor. The table turns and the probe stays on +Y. */
record DatumPaths(ArborLoad mounted, ProbeTool tool) {
    private static final double APPROACH_MM = 1.5;
    private static final double ABOVE_FLANGE_MM = 20;
    private static final double BELOW_PART_MM = 55;
    private static final int POINTS_ROUND_SHAFT = 8;
    private static final int POINTS_ROUND_FLANGE = 4;

    /** Two circles. */
    List<ProbeStep> shaft() {
        double y = mounted.arborRadius() + tool.radius();
        List<ProbeStep> steps = new ArrayList<>();
        for (double z : new double[] {mounted.underside() - BELOW_PART_MM, ArborLoad.FLANGE_HEIGHT + ABOVE_FLANGE_MM}) {
            steps.addAll(round(new Vec3(0, y, z), new Vec3(0, 1, 0), POINTS_ROUND_SHAFT));
        }
        return steps;
    }

    List<ProbeStep> flange() {
        double y = mounted.arborRadius() + 0.75 * ArborLoad.FLANGE_WIDTH;
        return round(new Vec3(0, y, ArborLoad.FLANGE_HEIGHT + tool.radius()), new Vec3(0, 0, 1), POINTS_ROUND_FLANGE);
    }

    private static List<ProbeStep> round(Vec3 centre, Vec3 normal, int count) {
        List<ProbeStep> steps = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            ScanPoint contact = new ScanPoint(new Position(centre, -2 * Math.PI * i / count), normal);
            steps.add(new ProbeStep.Go(contact.lifted(APPROACH_MM)));
            steps.add(new ProbeStep.Touch(contact.position(), APPROACH_MM, false));
        }
        return steps;
    }
}
