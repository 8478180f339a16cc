package org.gearwright.tasks.centre.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.UnfitException;
import org.gearwright.devices.internal.HeadAngles;
import org.gearwright.devices.internal.MeasuringMachine;
import org.gearwright.devices.internal.Sensor;
import org.gearwright.devices.internal.Stylus;
import org.gearwright.fiveaxis.internal.errors.MachineErrors;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.io.internal.InputFile;
import org.gearwright.measuring.internal.machine.AxisErrors;
import org.gearwright.measuring.internal.machine.CentreSpec;
import org.gearwright.measuring.internal.machine.CompensatedMachine;
import org.gearwright.measuring.internal.machine.Expansion;
import org.gearwright.measuring.internal.machine.Speeds;
import org.gearwright.measuring.internal.part.Piece;
import org.gearwright.measuring.internal.run.Rig;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.centre.internal.model.MeasuringCentre;
import org.gearwright.tasks.centre.internal.model.MeasuringPlan;
import org.gearwright.tasks.machining.internal.ErrorFile;

/**
 * A measuring centre's model, as the engine needs it.
 *
 * @param folder where the files that the model names are looked for
 */
public record CentreSetup(MeasuringCentre model, Path folder) {
    private static final int TEXT_LIMIT_MEGABYTES = 32;
    private static final double STEEL_KG_PER_MM3 = 7.85e-6;

    /** The usual centre if there is no file. */
    public static CentreSetup of(Optional<InputFile> file) {
        return new CentreSetup(
                modelOf(file, MeasuringCentre.class, "measuring-centre"),
                file.map(read -> read.path().resolveSibling("")).orElse(Path.of("")));
    }

    /** The usual plan if there is no file. */
    public static MeasuringPlan planOf(Optional<InputFile> file) {
        return modelOf(file, MeasuringPlan.class, "measuring-plan");
    }

    private static <T extends Model> T modelOf(Optional<InputFile> file, Class<T> type, String kind) {
        Model model = file.map(ModelFiles::read).orElseGet(Kind.named(kind)::create);
        if (!type.isInstance(model)) {
            throw new InputException(file.orElseThrow().path() + ": this is a "
                    + Kind.of(model).name() + "; a " + kind + " is needed here");
        }
        return type.cast(model);
    }

    public CentreSpec spec() {
        return new CentreSpec(
                new Vec3(-model.getXTravel(), model.getYLeast(), 0),
                new Vec3(model.getXTravel(), model.getYMost(), model.getZTravel()),
                model.getLargestDiameter(),
                model.getHeaviestPart(),
                model.getRamOffset(),
                model.getProbeLength(),
                model.getProbeDiameter() / 2,
                model.getHeadDiameter() / 2,
                model.getProbeRange(),
                Stylus.parseAll(model.getStyli()),
                new Speeds(
                        model.getRapidSpeed(),
                        model.getProbingSpeed(),
                        model.getScanSpeed(),
                        Math.toRadians(model.getTableSpeed()),
                        model.getRampTime(),
                        new Vec3(model.getSettlingX(), model.getSettlingY(), model.getSettlingZ()),
                        model.getIndexTime()));
    }

    public Vec3 tableCentre() {
        return new Vec3(model.getTableX(), model.getTableY(), model.getTableZ());
    }

    /** Empty for a blank name. */
    public Optional<Path> file(String name) {
        return name.isBlank() ? Optional.empty() : Optional.of(folder.resolve(name.strip()));
    }

    /** The errors that are compensated. */
    public Optional<ErrorFile> errorFile() {
        return file(model.getErrorsFile()).map(path -> ErrorFile.read(path.toString(), AxisErrors.CHAIN));
    }

    public AxisErrors axisErrors(Optional<ErrorFile> errors) {
        return new AxisErrors(
                spec(),
                errors.map(ErrorFile::errors).orElse(MachineErrors.NONE),
                tableCentre(),
                model.isTableReversed());
    }

    /** The machine behind its compensation, with the limits that halt it. */
    public Rig rig(MeasuringMachine machine, List<Sensor> sensors) {
        return new Rig(
                new CompensatedMachine(machine, axisErrors(errorFile())),
                sensors,
                model.getLeastPressure(),
                model.getStaleAfter());
    }

    static InputFile openText(Path path) {
        return InputFile.read(path, TEXT_LIMIT_MEGABYTES);
    }

    public Expansion expansion(MeasuringPlan recipe) {
        return new Expansion(1e-6 * recipe.getExpansion(), 1e-6 * model.getScaleExpansion());
    }

    /** Empty where the planner is to choose. */
    static Optional<Stylus> stylusOf(MeasuringPlan recipe) {
        return Optional.of(recipe.getStylus()).filter(text -> !text.isBlank()).map(Stylus::parse);
    }

    /** Empty where the planner is to choose. */
    static Optional<HeadAngles> headOf(MeasuringPlan recipe) {
        return Optional.of(recipe.getHead()).filter(text -> !text.isBlank()).map(HeadAngles::parse);
    }

    /** @param isWhole whether the part's solid is all of it, so that it can be weighed */
    static void requireRoom(CentreSpec spec, MeasuringPlan recipe, Piece part, boolean isWhole) {

        double diameter = 2 * part.outerRadius();
        if (diameter > spec.largestDiameter() + 1e-6) {
            throw new UnfitException("the part is " + Decimals.fixed(diameter, 1) + " mm across, and the centre takes "
                    + Decimals.exact(spec.largestDiameter()) + " mm");
        }
        double mass = recipe.getMass() == 0 && isWhole
                ? STEEL_KG_PER_MM3 * part.solid().mesh().volume()
                : recipe.getMass();
        if (mass > spec.heaviestKg()) {
            throw new UnfitException("the part weighs " + Decimals.fixed(mass, 1) + " kg, and the table carries "
                    + Decimals.exact(spec.heaviestKg()) + " kg");
        }
    }
}
