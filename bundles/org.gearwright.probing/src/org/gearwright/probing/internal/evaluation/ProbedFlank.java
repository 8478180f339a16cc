package org.gearwright.probing.internal.evaluation;

import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.metrology.internal.RigidMatch;

/** One flank's nominal and measured points, in the gear's frame with their own space on +x. */
public record ProbedFlank(int space, FlankSide side, Grid<SurfacePoint> nominal, Grid<Vec3> contacts) {
    public String label() {
        return side.label() + " flank of space " + space;
    }

    /** Turned to where the space lies on the gear, so that several spaces can share one rigid motion. */
    public RigidMatch.Patch onGear(double angularPitch) {
        double turn = (space - 1) * angularPitch;
        return new RigidMatch.Patch(
                nominal.map(point -> new SurfacePoint(
                        point.position().turnedAboutZ(turn), point.normal().turnedAboutZ(turn))),
                contacts.map(point -> point.turnedAboutZ(turn)));
    }
}
