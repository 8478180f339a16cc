package org.gearwright.ui.metrology.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.InputException;
import org.gearwright.ui.internal.Workspace;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.widgets.Forms;

/**
 * One point file, from those beside the model or from anywhere. A file named like pinion-concave-measured.csv is
 * chosen at the start, if there is exactly one.
 */
final class FileChoice {
    private final List<Path> files = new ArrayList<>();
    private final String what;
    private final Combo combo;

    FileChoice(
            Composite parent, FormToolkit toolkit, ModelDocument document, String flank, String role, Runnable onPick) {
        what = flank + " " + role;
        combo = Forms.named(what, Forms.choice(parent, toolkit, role, List.of(), onPick));
        Forms.wide().hint(160, SWT.DEFAULT).applyTo(combo);
        File[] siblings = Objects.requireNonNullElse(
                document.file()
                        .toFile()
                        .getParentFile()
                        .listFiles((folder, name) -> name.matches("(?i).*\\.(csv|tsv|txt|dat|xlsx)")),
                new File[0]);
        Arrays.stream(siblings).sorted().map(File::toPath).forEach(this::offer);
        Pattern expected =
                Pattern.compile("(?i)" + Pattern.quote(document.baseName()) + "[-_ ]" + flank + "[-_ ]" + role + ".*");
        List<Path> matching = files.stream()
                .filter(file ->
                        expected.matcher(String.valueOf(file.getFileName())).matches())
                .toList();
        if (matching.size() == 1) {
            combo.select(files.indexOf(matching.get(0)));
        }
        Forms.named(
                "Browse for " + what,
                Forms.button(
                        parent,
                        toolkit,
                        "Browse…",
                        () -> Workspace.askForInput(parent.getShell(), document.file(), "The " + what + " points")
                                .ifPresent(file -> {
                                    if (!files.contains(file)) {
                                        offer(file);
                                    }
                                    combo.select(files.indexOf(file));
                                    onPick.run();
                                })));
    }

    Optional<Path> file() {
        return combo.getSelectionIndex() < 0 ? Optional.empty() : Optional.of(files.get(combo.getSelectionIndex()));
    }

    Path required() {
        return file().orElseThrow(() -> new InputException("Pick the " + what + " file."));
    }

    /** Files from another folder show it, as their names may be the same. */
    private void offer(Path file) {
        boolean elsewhere = !files.isEmpty() && !files.get(0).getParent().equals(file.getParent());
        files.add(file);
        combo.add(file.getFileName() + (elsewhere ? "  (" + file.getParent() + ")" : ""));
    }
}
