package org.gearwright.measuring.internal.machine;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.gearwright.devices.internal.MeasuringMachine;
import org.gearwright.devices.internal.Position;
import org.gearwright.devices.internal.ProbeTool;
import org.gearwright.devices.internal.ScanPoint;
import org.gearwright.devices.internal.Stylus;
import org.gearwright.geometry.internal.Vec3;

/** Any machine, made to look perfect: commands and readings both pass through its known errors. */
public record CompensatedMachine(MeasuringMachine raw, AxisErrors errors) implements MeasuringMachine {
    @Override
    public String description() {
        return raw.description();
    }

    @Override
    public boolean isSimulated() {
        return raw.isSimulated();
    }

    @Override
    public Position position() {
        return actual(raw.position());
    }

    @Override
    public ProbeTool tool() {
        return raw.tool();
    }

    @Override
    public void select(ProbeTool tool) {
        raw.select(tool);
    }

    @Override
    public boolean fetch(Stylus stylus) {
        return raw.fetch(stylus);
    }

    @Override
    public boolean turnsInStep() {
        return raw.turnsInStep();
    }

    @Override
    public void moveTo(Position target) {
        raw.moveTo(errors.reading(tool(), target));
    }

    @Override
    public Optional<Position> touch(Vec3 nominal, double search) {
        return raw.touch(
                        errors.reading(tool(), new Position(nominal, position().table()))
                                .ball(),
                        search)
                .map(this::actual);
    }

    @Override
    public boolean scan(List<ScanPoint> path, double lift, Consumer<Position> readings) {
        return raw.scan(
                path.stream()
                        .map(point -> new ScanPoint(errors.reading(tool(), point.position()), point.normal()))
                        .toList(),
                lift,
                reading -> readings.accept(actual(reading)));
    }

    private Position actual(Position read) {
        return errors.actual(tool(), read);
    }

    @Override
    public void halt() {
        raw.halt();
    }

    @Override
    public void reset() {
        raw.reset();
    }

    @Override
    public void close() {
        raw.close();
    }
}
