package org.gearwright.probing.internal.evaluation;

import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.solve.Spectrum;
import org.gearwright.metrology.internal.RigidMatch;

/** One flank's nominal and measured points, in the gear's frame with their own space on +x. */
public record ProbedFlank(int space, String name, Grid<SurfacePoint> nominal, Grid<Vec3> contacts) {
    public String label() {
        return name + " flank of space " + space;
    }

    /** Turned to where the space lies on the gear, so that several spaces can share one rigid motion. */
    public RigidMatch.Patch onGear(double angularPitch) {
        double turn = (space - 1) * angularPitch;
        return new RigidMatch.Patch(
                nominal.map(point -> point.turnedAboutZ(turn)), contacts.map(point -> point.turnedAboutZ(turn)));
    }

    /** How far its middle stands counter-clockwise of its place. A quadric through all the touches is steadier than the one there. */
    double turnAtMiddle() {
        GridShape shape = nominal.shape();
        double[][] terms = new double[shape.size()][];
        double[] turns = new double[shape.size()];
        for (int i = 0; i < turns.length; i++) {
            double u = (shape.indexAt(i).section() - 1.0) / (shape.sections() - 1) - 0.5;
            double v = (shape.indexAt(i).point() - 1.0) / (shape.points() - 1) - 0.5;
            terms[i] = new double[] {1, u, v, u * v, shape.sections() > 2 ? u * u : 0, shape.points() > 2 ? v * v : 0};
            turns[i] = nominal.get(i).heightOf(contacts.get(i)) / ToothFlank.heightPerTurn(nominal.get(i));
        }
        return new Spectrum(terms).solve(turns)[0];
    }

    ProbedFlank turned(double angle) {
        return new ProbedFlank(space, name, nominal, contacts.map(point -> point.turnedAboutZ(angle)));
    }
}
