package org.gearwright.tasks.centre.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.devices.internal.Gauge;
import org.gearwright.io.internal.InputFile;
import org.gearwright.measuring.internal.machine.AxisErrors;
import org.gearwright.measuring.internal.machine.CentreSpec;
import org.gearwright.measuring.internal.machine.Expansion;
import org.gearwright.measuring.internal.part.ArborLoad;
import org.gearwright.measuring.internal.run.Rig;
import org.gearwright.measuring.internal.virtual.PlantedErrors;
import org.gearwright.measuring.internal.virtual.VirtualCentre;
import org.gearwright.measuring.internal.virtual.VirtualClimate;
import org.gearwright.measuring.internal.virtual.VirtualPart;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.centre.internal.model.MeasuringPlan;
import org.gearwright.tasks.internal.part.Members;
import org.gearwright.tasks.internal.part.PairKind;
import org.gearwright.tasks.machining.internal.ErrorFile;

/**
 * How the virtual centre and its part differ from the design.
 *
 * @param actual a model that stands on the table in the designed part's place
 * @param member the part to take, if that model is a pair
 * @param machineErrors what the machine really has; by default just those that are compensated
 * @param pace how many times faster than a real machine; infinite for no waiting
 */
public record Simulation(
        PlantedErrors planted,
        Optional<InputFile> actual,
        Optional<PairKind.Member> member,
        Optional<Path> machineErrors,
        double noiseUm,
        long seed,
        double partCelsius,
        double pace) {
    public Simulation {
        if (!(noiseUm >= 0 && noiseUm <= 20)) {
            throw new InputException("the probe's noise must be from 0 to 20 µm");
        }
        if (!(partCelsius >= 0 && partCelsius <= 50)) {
            throw new InputException("the part's temperature must be from 0 to 50 °C");
        }
        if (!(pace >= 0.1)) {
            throw new InputException("the pace must be at least 0.1");
        }
    }

    public static Simulation of(PlantedErrors planted, double noiseUm, double pace) {
        return new Simulation(
                planted,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                noiseUm,
                1,
                Expansion.REFERENCE_CELSIUS,
                pace);
    }

    private Model partIn(Model model) {
        return Kind.of(model).as(PairKind.class).isPresent() ? Members.single(model, member) : model;
    }

    public VirtualPart part(CentreSpec spec, MeasuringPlan recipe, ArborLoad designed) {
        return planted.on(actual.map(file -> CentrePart.of(partIn(ModelFiles.read(file)), file, recipe)
                        .mount(spec, recipe))
                .orElse(designed));
    }

    /** Without compensation, as a server offers it. */
    public VirtualCentre machine(CentreSetup centre, Expansion expansion, VirtualPart part) {
        Optional<ErrorFile> errors = machineErrors
                .map(path -> ErrorFile.read(path.toString(), AxisErrors.CHAIN))
                .or(centre::errorFile);
        return new VirtualCentre(
                centre.spec(),
                part,
                new VirtualCentre.Traits(centre.axisErrors(errors), expansion, climate(), noiseUm / 1000, seed, pace));
    }

    public Rig rig(CentreSetup centre, Expansion expansion, VirtualPart part) {
        return centre.rig(machine(centre, expansion, part), List.of(climate()));
    }

    private VirtualClimate climate() {
        VirtualClimate climate = new VirtualClimate();
        climate.set(Gauge.PART, partCelsius);
        return climate;
    }

    /** All that changes the readings. */
    public String text() {
        return "Planted errors: " + planted + ". Probe noise: " + Decimals.exact(noiseUm) + " µm."
                + actual.map(file -> " On the table stood " + file.path().getFileName() + ".")
                        .orElse("")
                + machineErrors
                        .map(path -> " The machine had the errors in " + path.getFileName() + ".")
                        .orElse("");
    }
}
