package org.gearwright.measuring.internal.machine;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.gearwright.devices.internal.Position;
import org.gearwright.devices.internal.ProbeTool;
import org.gearwright.fiveaxis.internal.Angles;
import org.gearwright.fiveaxis.internal.MachineAxis;
import org.gearwright.fiveaxis.internal.Mill;
import org.gearwright.fiveaxis.internal.Stance;
import org.gearwright.fiveaxis.internal.errors.ErrorModel;
import org.gearwright.fiveaxis.internal.errors.ErrorName;
import org.gearwright.fiveaxis.internal.errors.MachineErrors;
import org.gearwright.geometry.internal.Vec3;

/**
 * Where the ball really is, for what the scales say: the five-axis error model on the chain work, C, base, X, Y, Z, probe.
 * The stylus is an offset of the spindle, so that tilts act over its true arm. Thread-safe.
 */
public final class AxisErrors {
    /** A rising C turns the table counter-clockwise, and so the probe clockwise about the work. */
    public static final Mill CHAIN = new Mill(
            List.of(
                    new MachineAxis(
                            'C',
                            true,
                            new Vec3(0, 0, -1),
                            Vec3.ZERO,
                            Double.NEGATIVE_INFINITY,
                            Double.POSITIVE_INFINITY,
                            0,
                            true,
                            false),
                    MachineAxis.plain('X', false),
                    MachineAxis.plain('Y', false),
                    MachineAxis.plain('Z', false)),
            Vec3.ZERO);

    private static final int INVERSE_STEPS = 4;

    private final CentreSpec spec;
    private final MachineErrors errors;
    private final Vec3 tableCentre;
    private final double tableSense;
    private final Map<ProbeTool, ErrorModel> models = new ConcurrentHashMap<>();

    /**
     * Takes the machine's known faults.
     *
     * @param tableCentre the middle of the table's face, as the scales read it
     * @param tableReversed whether the machine counts its table clockwise
     */
    public AxisErrors(CentreSpec spec, MachineErrors errors, Vec3 tableCentre, boolean tableReversed) {
        this.spec = spec;
        this.errors = errors;
        this.tableCentre = tableCentre;
        tableSense = tableReversed ? -1 : 1;
    }

    public static AxisErrors none(CentreSpec spec) {
        return new AxisErrors(spec, MachineErrors.NONE, Vec3.ZERO, false);
    }

    /** The position at which a perfect machine would hold the ball on the same point of the table. */
    public Position actual(ProbeTool tool, Position read) {
        Position centred = new Position(read.ball().minus(tableCentre), tableSense * read.table());
        if (errors.isEmpty()) {
            return centred;
        }
        Vec3 slides = centred.ball().minus(spec.ballFromSlides(tool));
        Stance stance = new Stance(CHAIN, new Angles(centred.table(), 0), 0);
        return Position.over(
                models.computeIfAbsent(tool, this::modelFor)
                        .actual(slides, stance)
                        .tip(),
                centred.table());
    }

    /** What the scales must read for the ball to be there. Each step gains the errors' slope, under 1e-3. */
    public Position reading(ProbeTool tool, Position wanted) {
        Position read = new Position(wanted.ball().plus(tableCentre), tableSense * wanted.table());
        for (int step = 0; step < INVERSE_STEPS && !errors.isEmpty(); step++) {
            read = read.moved(wanted.ball().minus(actual(tool, read).ball()));
        }
        return read;
    }

    private ErrorModel modelFor(ProbeTool tool) {
        MachineErrors withArm = errors;
        for (int axis = 0; axis < 3; axis++) {
            ErrorName name = ErrorName.location("XYZ".charAt(axis), 'S');
            withArm = withArm.with(
                    name, errors.location(name) + spec.ballFromSlides(tool).component(axis));
        }
        return new ErrorModel(CHAIN, withArm);
    }
}
