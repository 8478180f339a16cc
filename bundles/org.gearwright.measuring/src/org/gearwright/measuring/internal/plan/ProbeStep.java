package org.gearwright.measuring.internal.plan;

import java.util.List;
import java.util.function.UnaryOperator;
import org.gearwright.devices.internal.Position;
import org.gearwright.devices.internal.ProbeTool;
import org.gearwright.devices.internal.ScanPoint;
import org.gearwright.geometry.internal.Vec3;

/** One thing that a machine is asked to do. */
public sealed interface ProbeStep {
    /** The same step with every position changed. */
    ProbeStep mapped(UnaryOperator<Position> change);

    /** A move that must touch nothing. */
    record Go(Position to) implements ProbeStep {
        @Override
        public ProbeStep mapped(UnaryOperator<Position> change) {
            return new Go(change.apply(to));
        }
    }

    /** A change of stylus or head angles. */
    record Index(ProbeTool tool) implements ProbeStep {
        @Override
        public ProbeStep mapped(UnaryOperator<Position> change) {
            return this;
        }
    }

    /**
     * A probing move from where the ball stands, and back, with the table still.
     *
     * @param search how far past the nominal ball centre it may go
     * @param seeks whether it looks for a tooth space or a wall's edge, so that it may meet the part anywhere on its way, or not at all
     */
    record Touch(Position nominal, double search, boolean seeks) implements ProbeStep {
        @Override
        public ProbeStep mapped(UnaryOperator<Position> change) {
            return new Touch(change.apply(nominal), search, seeks);
        }

        /** Back along its way. */
        public Vec3 normalFrom(Position start) {
            return start.ball().minus(nominal.ball()).unit();
        }
    }

    /** A path in contact, which ends {@code lift} above its last point. */
    record Scan(List<ScanPoint> path, double lift) implements ProbeStep {
        /** Keeps a scan within one line of I++ DME. */
        public static final int MOST_POINTS = 500;

        @Override
        public ProbeStep mapped(UnaryOperator<Position> change) {
            return new Scan(
                    path.stream()
                            .map(point -> {
                                Position moved = change.apply(point.position());
                                return new ScanPoint(
                                        moved,
                                        change.apply(point.lifted(1)).ball().minus(moved.ball()));
                            })
                            .toList(),
                    lift);
        }

        public Position end() {
            return path.get(path.size() - 1).lifted(lift);
        }
    }
}
