package org.gearwright.ui.process.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.base.internal.Progress;
import org.gearwright.fiveaxis.internal.errors.CompensationMethod;
import org.gearwright.fiveaxis.internal.post.PostSettings;
import org.gearwright.io.internal.InputFile;
import org.gearwright.io.internal.OutputFiles;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.nc.internal.cl.ClOptions;
import org.gearwright.tasks.machining.internal.MachineSetup;
import org.gearwright.tasks.machining.internal.PostedProgram;
import org.gearwright.tasks.machining.internal.ProgramOptions;
import org.gearwright.ui.internal.Saving;
import org.gearwright.ui.internal.widgets.Entry;
import org.gearwright.ui.internal.widgets.FileCombo;
import org.gearwright.ui.internal.widgets.Forms;

/** The controls that say what to post, and how. */
final class PostOptions {
    static final String CL_FILE = "CL file";

    private static final String CL_FILES = ".*\\.(apt|aptsource|cls|cl|cldata|clt|ncl)";

    /** What the controls held at one moment, with the machine as it was. */
    record Request(
            Path cl, ClOptions reading, Model machine, Path machineFile, List<String> errors, ProgramOptions options) {

        PostedProgram post(Path output, Progress progress) {
            MachineSetup setup = MachineSetup.of(machine).with(errors);
            try (OutputFiles outputs = new OutputFiles(Stream.concat(
                            Stream.of(cl, machineFile), setup.files().stream().map(InputFile::path))
                    .toList())) {
                PostedProgram posted =
                        PostedProgram.fromCl(cl, reading, () -> setup, options, output, outputs, progress);
                Saving.commit(outputs);
                return posted;
            }
        }
    }

    private final FileCombo cl;
    private final FileCombo errors;
    private final DialectChoice dialect;
    private final Combo unit;
    private final Combo arcs;
    private final Entry tolerance;
    private final Entry spindle;
    private final Entry feed;
    private final Entry setup;
    private final ShopNumberFields numbers;
    private final Button toolTipMode;
    private final Combo outputUnit;
    private final Entry ignored;
    private final Button numberTools;
    private final Button rotablAboutOrigin;
    private final Path machineFile;

    /** The parent has one column. */
    PostOptions(Composite parent, FormToolkit toolkit, Path machineFile, Runnable onChange) {
        this.machineFile = machineFile;
        Composite files = Forms.group(parent, toolkit, 3, Forms.wide());
        cl = new FileCombo(files, toolkit, CL_FILE, machineFile, CL_FILES, () -> {
                    forgetLastFile();
                    onChange.run();
                })
                .preferring(CL_FILES);
        errors = new FileCombo(files, toolkit, "Errors file", machineFile, ".*error.*\\.(csv|txt|xlsx)", onChange)
                .preferring("errors\\.csv");
        dialect = new DialectChoice(files, toolkit, machineFile, onChange);
        Composite writing = Forms.section(parent, toolkit, "The program", 2, Forms.wide());
        tolerance = Entry.live(
                writing, toolkit, "Tolerance, mm", Decimals.exact(PostSettings.USUAL_TOLERANCE_MM), onChange);
        outputUnit = Forms.choice(writing, toolkit, "Program's unit", List.of("as the CL file", "mm", "in"), onChange);
        numbers = new ShopNumberFields(writing, toolkit, onChange);
        toolTipMode = Forms.check(writing, toolkit, "Tool-tip mode", onChange);
        Composite reading = Forms.section(parent, toolkit, "For this CL file alone", 2, Forms.wide());
        unit = Forms.choice(reading, toolkit, "CL unit", List.of("as stated", "mm", "in"), onChange);
        arcs = Forms.choice(reading, toolkit, "Arcs", List.of("as detected", "cw", "ccw"), onChange);
        spindle = Entry.live(reading, toolkit, "Spindle, rpm", "", onChange);
        feed = Entry.live(reading, toolkit, "Feed, mm/min", "", onChange);
        setup = Entry.live(reading, toolkit, "Only set-up", "", onChange);
        ignored = Entry.live(reading, toolkit, "Ignore records", "", onChange);
        numberTools = Forms.check(reading, toolkit, "Number the tools", onChange);
        rotablAboutOrigin = Forms.check(reading, toolkit, "ROTABL about the origin", onChange);
        List.of(toolTipMode, numberTools, rotablAboutOrigin)
                .forEach(GridDataFactory.swtDefaults().span(2, 1)::applyTo);
    }

    /** These say what one file lacks or means. Kept for the next, a unit would scale its program 25.4 times. */
    private void forgetLastFile() {
        List.of(unit, arcs).forEach(list -> list.select(0));
        List.of(numberTools, rotablAboutOrigin).forEach(box -> box.setSelection(false));
        List.of(ignored, spindle, feed, setup).forEach(entry -> entry.set(""));
    }

    Request request(Model machine) {
        Validation.require(machine);
        ClOptions reading = new ClOptions(
                LengthUnit.named(unit.getText()),
                Optional.of(arcs.getText().equals("cw")).filter(way -> arcs.getSelectionIndex() > 0),
                Set.copyOf(List.of(ignored.text().toUpperCase(Locale.ROOT).split("[\\s,;]+"))),
                numberTools.getSelection(),
                rotablAboutOrigin.getSelection(),
                spindle.optionalNumber(),
                feed.optionalNumber(),
                setup.optionalWholeNumber(),
                ClOptions.USUAL_SPLINE_TOLERANCE_MM);
        return new Request(
                cl.savedFile().orElseThrow(() -> new InputException("Pick a CL file.")),
                reading,
                machine,
                machineFile,
                errors.savedFile().map(Path::toString).stream().toList(),
                new ProgramOptions(
                                dialect.chosen(),
                                LengthUnit.named(outputUnit.getText()),
                                OptionalInt.empty(),
                                tolerance.number(),
                                toolTipMode.getSelection(),
                                CompensationMethod.DAMPED,
                                OptionalInt.empty(),
                                true)
                        .with(numbers.read()));
    }
}
