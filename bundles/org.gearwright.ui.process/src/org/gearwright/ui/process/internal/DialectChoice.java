package org.gearwright.ui.process.internal;

import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.InputException;
import org.gearwright.io.internal.InputFile;
import org.gearwright.nc.internal.dialect.Dialect;
import org.gearwright.ui.internal.Messages;
import org.gearwright.ui.internal.Saving;
import org.gearwright.ui.internal.UserPreferences;
import org.gearwright.ui.internal.Workspace;
import org.gearwright.ui.internal.widgets.FileCombo;
import org.gearwright.ui.internal.widgets.Forms;

/** The built-in dialects, and the .dialect files beside a model. It starts on the one of the preferences, and takes three columns. */
public final class DialectChoice {
    private static final String ENDING = ".dialect";

    private final Combo combo;
    private final Path model;

    public DialectChoice(Composite parent, FormToolkit toolkit, Path model, Runnable onChange) {
        this.model = model;
        combo = Forms.choice(parent, toolkit, "Dialect", Dialect.BUILT_IN, onChange);
        offerNewFiles();
        combo.select(combo.indexOf(UserPreferences.dialect()));
        combo.addListener(SWT.MouseEnter, event -> offerNewFiles());
        Forms.button(parent, "Copy…", this::copy)
                .setToolTipText("Copy this dialect to a file, to edit it for your controller");
    }

    public String chosen() {
        return Dialect.BUILT_IN.contains(combo.getText())
                ? combo.getText()
                : model.resolveSibling(combo.getText()).toString();
    }

    private void offerNewFiles() {
        FileCombo.filesIn(model.getParent()).stream()
                .map(file -> String.valueOf(file.getFileName()))
                .filter(name -> name.endsWith(ENDING) && combo.indexOf(name) < 0)
                .forEach(combo::add);
    }

    private void copy() {
        String source = chosen();
        Workspace.askForOutput(
                        combo.getShell(), model, "my-" + combo.getText().replace(ENDING, "") + ENDING, "*" + ENDING)
                .ifPresent(file -> {
                    try {
                        Saving.write(
                                file,
                                Dialect.BUILT_IN.contains(source)
                                        ? Dialect.builtInText(source).getBytes(StandardCharsets.UTF_8)
                                        : InputFile.read(Path.of(source), 1).bytes(),
                                List.of(model));
                        offerNewFiles();
                        Workspace.open(file);
                    } catch (InputException | UncheckedIOException | PartInitException failure) {
                        Messages.failure("The dialect was not copied", failure);
                    }
                });
    }
}
