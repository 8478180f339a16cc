package org.gearwright.ui.design.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.InputException;
import org.gearwright.io.internal.OutputFiles;
import org.gearwright.io.internal.points.PointFiles;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.export.Export;
import org.gearwright.tasks.internal.export.Shapes;
import org.gearwright.tasks.internal.part.FlankGrid;
import org.gearwright.tasks.internal.part.Members;
import org.gearwright.ui.internal.Messages;
import org.gearwright.ui.internal.Saving;
import org.gearwright.ui.internal.Workspace;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.LatestJob;

/** The buttons that write files from a model: grids, exports, and each {@link DerivedFile}. */
public final class ModelFileButtons {
    /** More would not fit in the row. */
    private static final int MOST_GRID_BUTTONS = 2;

    private final Composite row;
    private final ModelDocument document;
    private final Supplier<Optional<String>> commit;

    /**
     * @param flanks those whose grids are offered
     * @param commit enters what is typed, and says why it cannot
     */
    public ModelFileButtons(
            Composite parent,
            FormToolkit toolkit,
            ModelDocument document,
            List<String> flanks,
            Supplier<Optional<String>> commit) {
        this.document = document;
        this.commit = commit;
        row = Forms.group(parent, toolkit, 4, Forms.wide());
        Model model = document.model();
        if (flanks.size() > MOST_GRID_BUTTONS) {
            Combo flank = Forms.choice(row, toolkit, "Flank", flanks, () -> {});
            Forms.button(row, "Save grid…", () -> saveGrid(flank.getText()));
        } else {
            flanks.forEach(flank -> Forms.button(row, "Save " + flank + " grid…", () -> saveGrid(flank)));
        }
        if (Shapes.exist(model)) {
            Forms.button(
                            row,
                            "Export…",
                            () -> save(
                                    Shapes.haveOutlines(model) ? ".dxf" : ".stl",
                                    (valid, file) -> Export.of(valid, Export.Format.of(file), OptionalDouble.empty())
                                            .content(),
                                    "*.dxf;*.svg;*.stl;*.csv"))
                    .setToolTipText("As DXF, SVG, STL or CSV, by the name's ending");
        }
        for (DerivedFile derived : DesignExtras.files()) {
            if (derived.appliesTo(model)) {
                Forms.button(
                                row,
                                derived.label(),
                                () -> save(
                                        derived.suffix(), (valid, file) -> derived.content(valid), derived.pattern()))
                        .setToolTipText(derived.help());
            }
        }
    }

    private void saveGrid(String flank) {
        save("-" + flank + "-grid.csv", (valid, file) -> grid(valid, flank), "*.csv");
    }

    private static byte[] grid(Model model, String flank) {
        Members.PartFlank picked = Members.flank(model, Optional.empty(), flank);
        return PointFiles.inMillimetres()
                .toCsv(FlankGrid.of(picked.part(), picked.name(), picked.part().gridShape(), OptionalDouble.empty())
                        .points());
    }

    private void save(String suffix, BiFunction<Model, Path, byte[]> content, String pattern) {
        try {
            commit.get().ifPresent(reason -> {
                throw new InputException(reason);
            });
            Validation.require(document.model());
        } catch (InputException failure) {
            Messages.failure("The file was not saved", failure);
            return;
        }
        Model model = document.snapshot();
        Path source = document.file();
        Workspace.askForOutput(row.getShell(), source, document.baseName() + suffix, pattern)
                .ifPresent(file -> new LatestJob(row, "Saving " + file.getFileName())
                        .start(
                                progress -> {
                                    try (OutputFiles files = new OutputFiles(List.of(source))) {
                                        files.announce(file);
                                        files.add(file, content.apply(model, file));
                                        progress.checkCancelled();
                                        Saving.commit(files);
                                    }
                                    return file;
                                },
                                Workspace::refresh,
                                message -> Messages.failure("The file was not saved", new InputException(message))));
    }
}
