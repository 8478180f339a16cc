package org.gearwright.tasks.probing.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Progress;
import org.gearwright.base.internal.Texts;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridIndex;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.io.internal.InputFile;
import org.gearwright.io.internal.TextLimits;
import org.gearwright.io.internal.table.Column;
import org.gearwright.io.internal.table.ColumnUnit;
import org.gearwright.io.internal.table.Row;
import org.gearwright.io.internal.table.Table;
import org.gearwright.io.internal.table.TableForm;
import org.gearwright.io.internal.table.TableReader;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.probing.internal.Targets;
import org.gearwright.probing.internal.simulation.SimulatedControl;
import org.gearwright.probing.internal.simulation.SimulatedGear;
import org.gearwright.probing.internal.simulation.SimulatedMachine;
import org.gearwright.probing.internal.simulation.SimulatedProbe;
import org.gearwright.probing.internal.simulation.Workpiece;
import org.gearwright.tasks.internal.part.Part;

/**
 * Runs a probing program on a simulated grinder, and gives the file that its control would write.
 *
 * @param setUpErrorUm the part is shifted by this along each axis; a gear is also tilted both ways and turned, by this at its rim
 * @param noiseUm the standard deviation of a touch
 */
public record ProbingSimulation(ProbeModel probe, double setUpErrorUm, double noiseUm, long seed) {
    public static final double USUAL_SET_UP_ERROR_UM = 20;
    public static final double USUAL_NOISE_UM = 0.3;
    private static final double LARGEST_DEVIATION_UM = 200;
    private static final int PROGRAM_LIMIT_MEGABYTES = 16;

    public ProbingSimulation {
        if (Math.abs(setUpErrorUm) > 5000 || noiseUm < 0 || noiseUm > 5) {
            throw new InputException("the set-up error must be within ±5000 µm, and the noise from 0 to 5 µm");
        }
    }

    /** Deviations in millimetres on the 9×5 grid, to plant on a flank. */
    public record Form(InputFile file, Grid<Double> deviations) {
        /** From columns section, point and deviation, in µm. */
        public static Form read(Path path) {
            Table table = TableReader.read(
                    path,
                    TableForm.of(List.of(
                            Column.of("section", ColumnUnit.COUNT),
                            Column.of("point", ColumnUnit.COUNT),
                            Column.of("deviation", ColumnUnit.MICROMETRE).measured())));
            Map<GridIndex, Double> found = new HashMap<>();
            for (Row row : table.rows()) {
                double section = table.number(row, "section", "");
                double point = table.number(row, "point", "");
                GridIndex index = new GridIndex((int) section, (int) point);
                if (index.section() != section || index.point() != point || !GridShape.STANDARD.contains(index)) {
                    throw table.fault(row, "the section must be a whole number from 1 to 9, and the point from 1 to 5");
                }
                if (found.put(index, table.number(row, "deviation", index.toString()) / 1000) != null) {
                    throw table.fault(row, index + " is there twice");
                }
            }
            List<GridIndex> missing = GridShape.STANDARD.indices().stream()
                    .filter(index -> !found.containsKey(index))
                    .toList();
            if (!missing.isEmpty()) {
                throw new InputException(path + ": there is no row for " + Texts.listed(missing));
            }
            return new Form(
                    table.file(),
                    Grid.generate(GridShape.STANDARD, i -> found.getOrDefault(GridShape.STANDARD.indexAt(i), 0.0)));
        }
    }

    public static InputFile openProgram(Path path) {
        return InputFile.read(path, PROGRAM_LIMIT_MEGABYTES);
    }

    public byte[] onSphere(InputFile program, Progress progress) {
        return run(program, Workpiece.sphere(shift(), probe.model().getSphereRadius()), Pose.IDENTITY, progress);
    }

    /**
     * The gear is made with its model's settings.
     *
     * @param settingErrors what the machine adds to settings without telling, by name, in mm and degrees
     * @param forms further deviations, by flank
     */
    public byte[] onGear(
            InputFile program,
            ProbedGear gear,
            Map<String, Double> settingErrors,
            Map<String, Form> forms,
            Progress progress) {
        Targets targets = gear.targets(GridShape.STANDARD, SimulatedControl.tiltFor(program.text()));
        Part made = withErrors(gear.part(), settingErrors);
        Map<String, Form> named = new HashMap<>();
        forms.forEach((flank, form) -> named.put(made.flankNamed(flank), form));
        Map<String, Grid<Double>> deviations = new HashMap<>();
        for (ToothFlank flank : gear.toothed().flanks()) {
            Grid<SurfacePoint> nominal = targets.nominal(flank);
            Grid<SurfacePoint> cut = targets.places().map(flank.recut(made.flank(flank.name()))::at);
            Optional<Form> form = Optional.ofNullable(named.get(flank.name()));
            Grid<Double> sum = Grid.generate(
                    nominal.shape(),
                    i -> nominal.get(i).heightOf(cut.get(i).position())
                            + form.map(given -> given.deviations.get(i)).orElse(0.0));
            if (sum.values().stream().anyMatch(mm -> Math.abs(1000 * mm) > LARGEST_DEVIATION_UM)) {
                throw new InputException(
                        "the " + flank.name() + " flank would stand more than " + Decimals.exact(LARGEST_DEVIATION_UM)
                                + " µm off the design, which the simulator cannot follow");
            }
            deviations.put(flank.name(), sum);
        }
        double rim = gear.toothed().outline().corners().stream()
                .mapToDouble(AxialPoint::radius)
                .max()
                .orElseThrow();
        // A program that relies on the table's axis must find that too, so the work offset misses it.
        Pose table = Pose.shift(targets.hasLevelTops() ? Vec3.ZERO : new Vec3(-1, -1, 1).times(setUpErrorUm / 2000))
                .times(targets.tableInWork());
        return run(
                program,
                new SimulatedGear(
                        targets,
                        deviations,
                        Pose.of(shift(), shift().times(1 / rim)),
                        probe.stylus().ballRadius()),
                table,
                progress);
    }

    private Vec3 shift() {
        return new Vec3(1, -1, 1).times(setUpErrorUm / 1000);
    }

    /** A gear that has no machine settings takes errors in its design. */
    private static Part withErrors(Part part, Map<String, Double> errors) {
        Model made = EcoreUtil.copy(part.model());
        errors.forEach((name, error) -> {
            Attribute setting = Attribute.named(made, name);
            if (part.hasSettings() ? !setting.isSettingInUse() : !(setting.value() instanceof Double)) {
                throw new InputException(setting.name() + " is not one of this gear's "
                        + (part.hasSettings() ? "machine settings" : "sizes"));
            }
            setting.set(Decimals.exact(setting.number() + error));
        });
        return Part.of(made);
    }

    private byte[] run(InputFile program, Workpiece part, Pose tableInWork, Progress progress) {
        SimulatedMachine machine =
                new SimulatedMachine(part, tableInWork, new SimulatedProbe(probe.stylus(), noiseUm / 1000), seed);
        try {
            return ("# " + ResultFile.SIMULATED + " with noise " + Decimals.exact(noiseUm) + " um and set-up error "
                            + Decimals.exact(setUpErrorUm) + " um and seed " + seed + "\n"
                            + SimulatedControl.run(TextLimits.checked(program.text()), machine, progress))
                    .getBytes(StandardCharsets.UTF_8);
        } catch (InputException fault) {
            throw fault.at(program.path().toString());
        }
    }
}
