package org.gearwright.ui.process.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.nc.internal.dialect.Dialect;
import org.gearwright.ui.internal.widgets.Forms;

/** The built-in dialects, and the .dialect files beside a model. It takes two columns. */
public final class DialectChoice {
    private final Combo combo;
    private final Path model;

    public DialectChoice(Composite parent, FormToolkit toolkit, Path model, Runnable onChange) {
        this.model = model;
        String[] files = Objects.requireNonNullElse(
                model.toFile().getParentFile().list((folder, name) -> name.endsWith(".dialect")), new String[0]);
        combo = Forms.choice(
                parent,
                toolkit,
                "Dialect",
                Stream.concat(Dialect.BUILT_IN.stream(), Arrays.stream(files).sorted())
                        .toList(),
                onChange);
    }

    public String chosen() {
        return Dialect.BUILT_IN.contains(combo.getText())
                ? combo.getText()
                : model.resolveSibling(combo.getText()).toString();
    }
}
