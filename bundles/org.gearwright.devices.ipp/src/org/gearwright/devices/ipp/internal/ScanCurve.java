package org.gearwright.devices.ipp.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gearwright.devices.internal.Position;
import org.gearwright.devices.internal.ScanPoint;
import org.gearwright.devices.ipp.internal.Term.Call;
import org.gearwright.geometry.internal.Vec3;

/** Writes and reads ScanOnCurve (section 11.2.7), whose points lie on the surface, where a path has ball centres. */
final class ScanCurve {
    /** With AtNominals, the other two are ignored. */
    static final Call AT_NOMINALS = Call.of(
            "ScanOnCurveDensity",
            Call.ofNumbers("Dis", 1),
            Call.ofNumbers("Angle", 10),
            Call.ofNumbers("AtNominals", 1));

    private static final Call FORMAT =
            Call.of("Format", Call.of("X"), Call.of("Y"), Call.of("Z"), Call.of("IJK"), new Term.Word("tag"));
    private static final int NUMBERS_PER_POINT = 7;
    private static final int ON_SURFACE = 1;

    private ScanCurve() {}

    /** The form that {@code turns} the table belongs to versions after 1.4.3, and is unconfirmed. */
    static Call command(List<ScanPoint> path, double ballRadius, Position start, boolean turns) {
        DoubleStream.Builder data = DoubleStream.builder();
        Position last = start;
        for (ScanPoint point : path) {
            last = new Position(point.lifted(-ballRadius).ball(), last.table() + last.turnTo(point.position()));
            Stream.of(last.ball(), point.normal())
                    .forEach(vector -> data.add(vector.x()).add(vector.y()).add(vector.z()));
            data.add(ON_SURFACE);
            if (turns) {
                data.add(Math.toDegrees(last.table()));
            }
        }
        Call open = Call.ofNumbers("Closed", 0);
        Call numbers = Call.ofNumbers("Data", data.build().toArray());
        if (!turns) {
            return Call.of("ScanOnCurve", open, FORMAT, numbers);
        }
        List<Term> columns = new ArrayList<>(FORMAT.arguments());
        columns.add(Call.of("R"));
        return Call.of("ScanOnCurve", open, new Call("Format", columns), Call.ofNumbers("RT", 1), numbers);
    }

    /** The path of a command in the form of 1.4.3, with the table standing at this angle. */
    static List<ScanPoint> pathOf(Call command, double ballRadius, double table) {
        Call numbers = command.find("Data").orElse(Call.of("Data"));
        int count = numbers.arguments().size();
        IppError.UNSUPPORTED_ARGUMENT.unless(
                command.find("Format").equals(Optional.of(FORMAT))
                        && command.number("Closed") == 0
                        && command.arguments().size() == 3,
                "only open curves in " + FORMAT + " are served");
        IppError.ARGUMENTS.unless(count > 0 && count % NUMBERS_PER_POINT == 0, "each point needs seven numbers");
        List<ScanPoint> path = new ArrayList<>();
        for (int at = 0; at < count; at += NUMBERS_PER_POINT) {
            IppError.UNSUPPORTED_ARGUMENT.unless(
                    numbers.number(at + 6) == ON_SURFACE, "only points on the surface are served");
            path.add(restingOn(new Position(numbers.vector(at), table), numbers.vector(at + 3), ballRadius));
        }
        return path;
    }

    /** The ball on a point of the surface, whose normal may have any length. */
    static ScanPoint restingOn(Position surface, Vec3 normal, double ballRadius) {
        IppError.NO_NORM.unless(normal.length() > 1e-9, "the direction has no length");
        return new ScanPoint(surface.moved(normal.unit().times(ballRadius)), normal.unit());
    }
}
