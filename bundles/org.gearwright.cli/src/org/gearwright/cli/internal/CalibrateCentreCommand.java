package org.gearwright.cli.internal;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gearwright.base.internal.InputException;
import org.gearwright.cli.internal.common.Outcome;
import org.gearwright.cli.internal.common.ReportingCommand;
import org.gearwright.devices.internal.HeadAngles;
import org.gearwright.devices.internal.ProbeTool;
import org.gearwright.devices.internal.Stylus;
import org.gearwright.io.internal.InputFile;
import org.gearwright.measuring.internal.machine.Expansion;
import org.gearwright.measuring.internal.run.Rig;
import org.gearwright.measuring.internal.virtual.PlantedErrors;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.tasks.centre.internal.CentreSetup;
import org.gearwright.tasks.centre.internal.Drivers;
import org.gearwright.tasks.centre.internal.SphereCheck;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gearwright calibrate-centre}. */
@Command(
        name = "calibrate-centre",
        description = "Probe the reference sphere: for the ball's size, the table's centre, or repeatability.")
final class CalibrateCentreCommand extends ReportingCommand {
    @Parameters(paramLabel = "ROUTINE", description = "sphere, table or repeatability.")
    private SphereCheck.Routine routine = SphereCheck.Routine.SPHERE;

    @Mixin
    private RigFlags where = new RigFlags();

    @Mixin
    private VirtualMachineFlags virtual = new VirtualMachineFlags();

    @Option(names = "--centre", paramLabel = "FILE", description = "A measuring-centre model (default: the usual one).")
    private Optional<Path> centreFile = Optional.empty();

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Change an attribute of the centre. Repeatable.")
    private List<String> changes = new ArrayList<>();

    @Option(
            names = "--at",
            required = true,
            paramLabel = "X:Y:Z",
            description = "The sphere's centre on the table, within 1 mm. Nothing else may stand there.")
    private String at = "";

    @Option(names = "--diameter", paramLabel = "MM", description = "The sphere's (default: 25).")
    private double diameter = 25;

    @Option(names = "--points", paramLabel = "N", description = "5, 6 or 25 (default); for repeatability, the repeats.")
    private int points = 25;

    @Option(names = "--stylus", paramLabel = "NAME", description = "Default: 3x50x2.")
    private String stylus = "3x50x2";

    @Option(names = "--head", paramLabel = "A:B", description = "Default: 45:0.")
    private String head = "45:0";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "After 'table', write the centre's model with what was found.")
    private Optional<Path> output = Optional.empty();

    @Override
    protected Optional<Path> updatedFile() {
        return centreFile;
    }

    @Override
    protected Outcome execute() {
        boolean simulated = where.isVirtual(virtual.areUsed());
        if (output.isPresent() && routine != SphereCheck.Routine.TABLE) {
            throw new InputException("only the routine 'table' changes the centre's model; leave -o out");
        }
        Optional<InputFile> file = centreFile.map(ModelFiles::open);
        CentreSetup centre = CentreSetup.of(file);
        MeasuredPartFlags.change(changes, List.of(centre.model()));
        SphereCheck check = SphereCheck.of(
                centre,
                routine,
                SphereCheck.parsePlace(at),
                diameter,
                new ProbeTool(Stylus.parse(stylus), HeadAngles.parse(head)),
                points);
        centre.errorFile().ifPresent(errors -> outputs().protect(errors.file().path()));
        where.confirmHoming(centre);
        SphereCheck.Found found;
        try (Rig rig = simulated
                ? check.simulate(virtual.simulation(
                        PlantedErrors.NONE, Optional.empty(), Optional.empty(), Expansion.REFERENCE_CELSIUS))
                : Drivers.open(centre)) {
            found = RigFlags.haltingOnExit(rig, progress -> check.run(rig, progress));
        }
        JsonObject json = new JsonObject();
        json.addProperty("simulated", found.simulated());
        found.values().forEach(json::addProperty);
        Outcome outcome =
                new Outcome(found.report(), json).replaceableFrom(file.stream().toList());
        if (output.isPresent()) {
            SphereCheck.applyTableCentre(found, centre.model());
            outcome.writing(output.get(), ModelFiles.toBytes(centre.model()));
        }
        return outcome;
    }
}
