package org.gearwright.ui.centre.internal;

import java.net.InetAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Progress;
import org.gearwright.io.internal.InputFile;
import org.gearwright.measuring.internal.run.Journal;
import org.gearwright.measuring.internal.virtual.PlantedErrors;
import org.gearwright.metrology.internal.iso.Standard;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.report.internal.SheetFields;
import org.gearwright.tasks.centre.internal.CentreJob;
import org.gearwright.tasks.centre.internal.CentrePart;
import org.gearwright.tasks.centre.internal.CentreSetup;
import org.gearwright.tasks.centre.internal.Drivers;
import org.gearwright.tasks.centre.internal.MeasureResult;
import org.gearwright.tasks.centre.internal.ServedCentre;
import org.gearwright.tasks.centre.internal.Simulation;
import org.gearwright.tasks.centre.internal.model.MeasuringCentre;
import org.gearwright.tasks.centre.internal.model.MeasuringPlan;
import org.gearwright.tasks.internal.inspect.Requirement;
import org.gearwright.tasks.internal.part.Part;
import org.gearwright.tasks.internal.part.WalledPart;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.widgets.Entry;
import org.gearwright.ui.internal.widgets.FileCombo;
import org.gearwright.ui.internal.widgets.Forms;

/** What a measurement is run with. */
final class MeasureOptions {
    private static final List<Requirement> CLASSES = Stream.of(Standard.ISO1328_2013, Standard.ISO1328_1995)
            .flatMap(standard -> standard.classes()
                    .mapToObj(number -> new Requirement(standard, OptionalInt.of(number), Map.of(), false)))
            .toList();
    private static final List<String> PACES = List.of("30", "1", "5", "100", "no waiting");

    /** The controls' values, fit to be used off the UI thread. The simulation is empty for devices. */
    record Chosen(
            CentreSetup centre,
            Function<Progress, CentreJob> planning,
            Function<Simulation, ServedCentre> serving,
            Optional<Simulation> simulation,
            Optional<Path> journal,
            Requirement requirement,
            SheetFields limits,
            List<InputFile> models) {}

    private final ModelDocument document;
    private final FileCombo centre;
    private final FileCombo plan;
    private final FileCombo program;
    private final Combo target;
    private final Entry planted;
    private final Entry noise;
    private final Combo pace;
    /** The plan's attribute that can be typed here. */
    private final String counted;

    private final Entry count;
    private final Entry journal;
    private final Entry tolerance;
    private final Optional<Combo> toleranceClass;

    MeasureOptions(Composite parent, FormToolkit toolkit, ModelDocument document) {
        this.document = document;
        Runnable nothing = () -> {};
        Composite files = Forms.group(parent, toolkit, 9, Forms.wide());
        centre = FileCombo.ofModels(
                files, toolkit, "Centre", document.file(), MeasuringCentre.class::isInstance, nothing);
        plan = FileCombo.ofModels(files, toolkit, "Plan", document.file(), MeasuringPlan.class::isInstance, nothing)
                .preferring(Pattern.quote(document.baseName()) + "[-_ ]plan\\.gw");
        program = new FileCombo(files, toolkit, "G-code", document.file(), "(?i).*\\.nc", nothing);
        Composite row = Forms.group(parent, toolkit, 8, Forms.wide());
        target = Forms.choice(row, toolkit, "Run on", List.of("virtual centre", "devices"), nothing);
        journal = new Entry(row, toolkit, "Journal", "", "file name, for resuming", nothing);
        boolean walled = WalledPart.exists(document.model());
        counted = walled ? "wallPoints" : "teeth";
        count = walled
                ? new Entry(row, toolkit, "Points", "", "round the wall", nothing)
                : new Entry(row, toolkit, "Teeth", "", "for a hypoid", nothing);
        tolerance = new Entry(row, toolkit, "Tolerance", "", walled ? "20 or -10:25" : "20 fp=8", nothing)
                .explained(
                        walled
                                ? "Of the lift error: a size either way, or a lower and an upper limit"
                                : "In µm: without a name for each point of a grid, and with one for that value");
        pace = Forms.choice(row, toolkit, "Virtual pace", PACES, nothing);
        planted = new Entry(
                row,
                toolkit,
                "Planted errors",
                "",
                walled ? "ffa=8 Fr=20 turn=35" : "fHa=8 fHb=-12 wobble=20",
                nothing);
        noise = new Entry(row, toolkit, "Noise, µm", "", "none", nothing);
        toleranceClass = Optional.of(document.model())
                .filter(Part::mayHaveInvolutes)
                .map(gear -> Forms.choice(
                        row,
                        toolkit,
                        "Class",
                        Stream.concat(Stream.of("none"), CLASSES.stream().map(MeasureOptions::nameOf))
                                .toList(),
                        nothing));
    }

    Chosen read(boolean resume) {
        Validation.require(document.model());
        Model model = document.snapshot();
        InputFile file = document.asInput();
        Optional<InputFile> centreFile = centre.savedFile().map(ModelFiles::open);
        Optional<InputFile> planFile = plan.savedFile().map(ModelFiles::open);
        CentreSetup setup = CentreSetup.of(centreFile);
        MeasuringPlan recipe = CentreSetup.planOf(planFile);
        if (!count.text().isEmpty()) {
            Attribute.named(recipe, counted).set(count.text());
        }
        Optional<Path> moves = program.savedFile();
        boolean virtual = target.getSelectionIndex() == 0;
        if (journal.text().isEmpty() && (resume || !virtual)) {
            throw new InputException("Name a journal: a run on devices needs one, and so does resuming.");
        }
        Optional<Path> journalFile = journal.text().isEmpty()
                ? Optional.empty()
                : Optional.of(document.file().resolveSibling(journal.text()));
        journalFile.ifPresent(path -> Journal.requireUsable(path, resume));
        Requirement wanted = toleranceClass
                .map(Combo::getSelectionIndex)
                .filter(index -> index > 0)
                .map(index -> CLASSES.get(index - 1))
                .orElse(MeasureResult.NO_REQUIREMENT);
        Map<Boolean, List<String>> byName =
                tolerance.words().stream().collect(Collectors.partitioningBy(word -> word.contains("=")));
        return new Chosen(
                setup,
                progress -> CentrePart.of(model, file, recipe).job(setup, recipe, moves, progress),
                simulation -> new ServedCentre(
                        setup,
                        recipe,
                        CentrePart.of(model, file, recipe),
                        simulation,
                        InetAddress.getLoopbackAddress(),
                        ServedCentre.USUAL_PORT),
                virtual
                        ? Optional.of(Simulation.of(
                                PlantedErrors.parse(planted.words()),
                                noise.optionalNumber().orElse(0),
                                Decimals.parse(pace.getText()).orElse(Double.POSITIVE_INFINITY)))
                        : Optional.empty(),
                journalFile,
                new Requirement(
                        wanted.standard(), wanted.toleranceClass(), Requirement.parseOwn(byName.get(true)), false),
                SheetFields.NONE.withTolerance(String.join(" ", byName.get(false))),
                Stream.concat(centreFile.stream(), planFile.stream()).toList());
    }

    private static String nameOf(Requirement wanted) {
        return wanted.toleranceClass().orElseThrow() + " of "
                + wanted.standard().title();
    }

    /** Asked before every run on devices. Throws if the centre's profile cannot be read. */
    static boolean confirmsMotion(Control owner, CentreSetup centre) {
        Optional<String> homing = Drivers.homingWarning(centre);
        return MessageDialog.openConfirm(
                owner.getShell(),
                homing.isPresent() ? "Home and move the machine?" : "Move the machine?",
                homing.map(warning -> warning + "\n\n").orElse("")
                        + "The machine will move. Check that the table holds just what the set-up says. No driver has been tried on real hardware, so keep a hand on the emergency stop.");
    }
}
