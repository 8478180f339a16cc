package org.gearwright.probing.internal.evaluation;

import org.gearwright.envelope.internal.grid.Grid;
import java.util.stream.IntStream;
import org.gearwright.metrology.internal.RigidMatch;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.geometry.internal.Vec3;

/** One flank's nominal and measured points, in the gear's frame with their own space on +x. */
public record ProbedFlank(int space, String name, Grid<SurfacePoint> nominal, Grid<Vec3> contacts) {
    public String label() {
        return name + " flank of space " + space;
    }

    /** Turned to where the space lies on the gear, so that several spaces can share one rigid motion. */
    public RigidMatch.Patch onGear(double angularPitch) {
        double turn = (space - 1) * angularPitch;
        return new RigidMatch.Patch(nominal.map(point -> point.turnedAboutZ(turn)), contacts.map(point -> point.turnedAboutZ(turn)));
    }

    /** How far it stands counter-clockwise of its place, in the mean. */
    double meanTurn() {
        return IntStream.range(0, nominal.shape().size())
                .mapToDouble(i -> nominal.get(i).heightOf(contacts.get(i)) / ToothFlank.heightPerTurn(nominal.get(i)))
                .average()
                .orElseThrow();
    }

    ProbedFlank turned(double angle) {
        return new ProbedFlank(space, name, nominal, contacts.map(point -> point.turnedAboutZ(angle)));
    }
}
