package org.gearwright.ui.metrology.internal;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.gearwright.base.internal.Product;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.tasks.internal.part.Part;
import org.gearwright.ui.internal.Workspace;
import org.gearwright.ui.internal.jobs.JobLauncher;
import org.gearwright.ui.internal.widgets.FileCombo;

/** Takes a pair of grids to the Correction page of their model. Names such as pinion-concave-measured.csv tell the model and the flank. */
final class CorrectionStart {
    private CorrectionStart() {}

    static void offer(Shell shell, Path nominal, Path measured) {
        String name = String.valueOf(nominal.getFileName()).toLowerCase(Locale.ROOT);
        FileCombo.modelsIn(nominal.getParent(), new CorrectionPage()::appliesTo).stream()
                .filter(model -> name.matches(Pattern.quote(String.valueOf(model.getFileName())
                                .toLowerCase(Locale.ROOT)
                                .replaceFirst("\\.gw$", ""))
                        + "[-_ ].*"))
                .max(Comparator.comparingInt(model -> model.toString().length()))
                .or(() -> Workspace.askForInput(
                        shell, nominal, "The model (*.gw) with the settings that the part was cut with"))
                .ifPresent(model -> flankOf(
                                shell, Part.of(ModelFiles.read(model)).flankNames(), name)
                        .ifPresent(flank -> JobLauncher.start(
                                model,
                                "correction",
                                Map.of(flank + " nominal", nominal, flank + " measured", measured))));
    }

    private static Optional<String> flankOf(Shell shell, List<String> flanks, String name) {
        List<String> named =
                flanks.stream().filter(List.of(name.split("[-_ .]"))::contains).toList();
        int chosen = named.size() == 1
                ? flanks.indexOf(named.get(0))
                : MessageDialog.open(
                        MessageDialog.QUESTION,
                        shell,
                        Product.NAME,
                        "Which flank was measured?",
                        SWT.NONE,
                        flanks.toArray(String[]::new));
        return chosen < 0 ? Optional.empty() : Optional.of(flanks.get(chosen));
    }
}
