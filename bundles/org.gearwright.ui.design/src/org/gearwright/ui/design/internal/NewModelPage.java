package org.gearwright.ui.design.internal;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.gearwright.model.internal.Kind;
import org.gearwright.ui.internal.Workspace;
import org.gearwright.ui.internal.widgets.Forms;

/** Asks for the new model's kind, folder and name. */
final class NewModelPage extends WizardPage {
    private Kind kind = DesignExtras.usualKind();
    private String folder;
    private String name = "";

    NewModelPage(String folder) {
        super("model", "New model", null);
        this.folder = folder;
        setDescription("The model starts with values that work. Change them in its form.");
        setPageComplete(false);
    }

    Kind kind() {
        return kind;
    }

    Path file() {
        return Path.of(folder, name.toLowerCase(Locale.ROOT).endsWith(".gw") ? name : name + ".gw");
    }

    @Override
    public void createControl(@Nullable Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(page);
        Composite kinds = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(18, 3).applyTo(kinds);
        Forms.wide().span(3, 1).applyTo(kinds);
        for (Kind offered : Kind.all()) {
            Button choice = Forms.named(offered.name(), new Button(kinds, SWT.RADIO));
            choice.setText(offered.label());
            choice.setSelection(offered.equals(kind));
            choice.addListener(SWT.Selection, event -> kind = choice.getSelection() ? offered : kind);
        }
        Text folderField = field(page, "Folder", folder, text -> folder = text);
        Button browse = new Button(page, SWT.PUSH);
        browse.setText("Browse…");
        browse.addListener(
                SWT.Selection,
                event -> Workspace.askForFolder(getShell()).map(Path::toString).ifPresent(folderField::setText));
        field(page, "File name", name, text -> name = text).setFocus();
        setControl(page);
    }

    private Text field(Composite page, String label, String initial, Consumer<String> store) {
        new Label(page, SWT.NONE).setText(label);
        Text field = Forms.named(label, new Text(page, SWT.BORDER));
        field.setText(initial);
        Forms.wide().hint(320, SWT.DEFAULT).applyTo(field);
        field.addListener(SWT.Modify, event -> {
            store.accept(field.getText().strip());
            Optional<String> fault = fault();
            setErrorMessage(fault.orElse(null));
            setPageComplete(fault.isEmpty());
        });
        return field;
    }

    private Optional<String> fault() {
        try {
            if (name.isEmpty()) {
                return Optional.of("Enter a file name.");
            }
            if (!Path.of(folder).isAbsolute() || !Files.isDirectory(Path.of(folder))) {
                return Optional.of("The folder does not exist.");
            }
            return Files.exists(file()) ? Optional.of("A file of this name exists.") : Optional.empty();
        } catch (InvalidPathException invalid) {
            return Optional.of("This is not a name that a file can have.");
        }
    }
}
