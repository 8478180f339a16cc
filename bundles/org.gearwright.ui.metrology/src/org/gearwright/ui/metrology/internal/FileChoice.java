package org.gearwright.ui.metrology.internal;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.InputException;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.widgets.FileCombo;

/** One point file. A file beside the model that is named like pinion-concave-measured.csv is chosen at the start. */
public final class FileChoice {
    private final String what;
    private final FileCombo files;

    public FileChoice(
            Composite parent, FormToolkit toolkit, ModelDocument document, String flank, String role, Runnable onPick) {
        what = flank + " " + role;
        files = new FileCombo(
                        parent,
                        toolkit,
                        role.substring(0, 1).toUpperCase(Locale.ROOT) + role.substring(1),
                        document.file(),
                        FileCombo.TABLES,
                        onPick)
                .named(what)
                .preferring(Pattern.quote(document.baseName()) + "[-_ ]" + flank + "[-_ ]" + role + ".*");
    }

    public Optional<Path> file() {
        return files.file();
    }

    public Path required() {
        return files.savedFile().orElseThrow(() -> new InputException("Pick the " + what + " file."));
    }
}
