package org.gearwright.tasks.machining.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gearwright.base.internal.InputException;
import org.gearwright.fiveaxis.internal.MachineAxis;
import org.gearwright.fiveaxis.internal.Mill;
import org.gearwright.fiveaxis.internal.errors.MachineErrors;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.io.internal.InputFile;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.machining.internal.model.Carrier;
import org.gearwright.tasks.machining.internal.model.ChainAxis;
import org.gearwright.tasks.machining.internal.model.LinearAxis;
import org.gearwright.tasks.machining.internal.model.Machine;
import org.gearwright.tasks.machining.internal.model.RotaryAxis;

/** A machine model as the engine needs it, with its known errors and the files they came from. */
public record MachineSetup(
        Machine model, Mill mill, MachineErrors errors, List<InputFile> files, List<String> warnings) {

    public static MachineSetup read(Path file, List<String> errorSources) {
        InputFile input = ModelFiles.open(file);
        Model model = ModelFiles.read(input);
        MachineSetup setup;
        try {
            setup = of(model);
        } catch (InputException fault) {
            throw fault.at(file.toString());
        }
        return new MachineSetup(setup.model, setup.mill, setup.errors, List.of(input), List.of()).with(errorSources);
    }

    /** Each source is a CSV file or {@code NAME=FILE.rtl}; its errors replace those of the same name. */
    public MachineSetup with(List<String> errorSources) {
        MachineSetup setup = this;
        for (String source : errorSources) {
            ErrorFile read = ErrorFile.read(source, mill);
            setup = new MachineSetup(
                    model,
                    mill,
                    setup.errors.with(read.errors()),
                    Stream.concat(setup.files.stream(), Stream.of(read.file())).toList(),
                    Stream.concat(setup.warnings.stream(), read.warnings().stream())
                            .toList());
        }
        return setup;
    }

    public static MachineSetup of(Model model) {
        if (!(model instanceof Machine machine)) {
            throw new InputException("this is a " + Kind.of(model).name() + ", and a machine is needed");
        }
        Mill mill = new Mill(
                machine.getAxes().stream().map(MachineSetup::axis).toList(),
                new Vec3(machine.getOriginX(), machine.getOriginY(), machine.getOriginZ()));
        ErrorRows rows = new ErrorRows(mill);
        machine.getErrors()
                .forEach(error -> rows.add(
                        error.getName(),
                        error.isSetPosition() ? OptionalDouble.of(error.getPosition()) : OptionalDouble.empty(),
                        error.getValue()));
        return new MachineSetup(machine, mill, rows.errors(), List.of(), List.of());
    }

    /** From the work to the tool, like "work C A X Y base Z tool". */
    public String chainText() {
        Function<Boolean, String> side = table -> mill.chain().stream()
                .filter(axis -> axis.carriesWork() == table)
                .map(axis -> axis.letter() + " ")
                .collect(Collectors.joining());
        return "work " + side.apply(true) + "base " + side.apply(false) + "tool";
    }

    private static MachineAxis axis(ChainAxis axis) {
        char letter = axis.getLetter().charAt(0);
        boolean table = axis.getCarrier() == Carrier.TABLE;
        if (axis instanceof RotaryAxis rotary) {
            Vec3 direction = new Vec3(rotary.getDirectionX(), rotary.getDirectionY(), rotary.getDirectionZ())
                    .unit()
                    .times(rotary.isReversed() ? -1 : 1);
            return new MachineAxis(
                    letter,
                    table,
                    direction,
                    new Vec3(rotary.getPivotX(), rotary.getPivotY(), rotary.getPivotZ()),
                    Math.toRadians(limit(rotary.getMin())),
                    Math.toRadians(limit(rotary.getMax())),
                    Math.toRadians(rotary.getTopSpeed()),
                    rotary.isEndless(),
                    rotary.isRollover());
        }
        LinearAxis linear = (LinearAxis) axis;
        return MachineAxis.plain(letter, table)
                .within(limit(linear.getMin()), limit(linear.getMax()))
                .withTopSpeed(linear.getTopSpeed());
    }

    private static double limit(double value) {
        return Math.abs(value) >= MachineRules.NO_LIMIT ? value * Double.POSITIVE_INFINITY : value;
    }
}
