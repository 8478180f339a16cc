package org.gearwright.ui.internal.workbench;

import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.jface.preference.PreferenceManager;
import org.eclipse.jface.preference.PreferenceNode;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.nc.internal.dialect.Dialect;
import org.gearwright.tasks.internal.reports.Templates;
import org.gearwright.ui.internal.Messages;
import org.gearwright.ui.internal.Theme;
import org.gearwright.ui.internal.UserPreferences;
import org.gearwright.ui.internal.Workspace;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.Reports;

/** The preferences. They have a dialog of their own, which keeps out the pages that the explorer's bundles bring. */
final class SettingsPage extends PreferencePage {
    private static final List<String> THEMES = List.of("as the desktop", "light", "dark");

    /** One preference on the page. */
    private record Setting(Runnable check, Runnable store, Runnable reset) {}

    private final List<Setting> settings = new ArrayList<>();

    private SettingsPage() {
        super("Gearwright");
    }

    static void openDialog(Shell parent) {
        PreferenceManager pages = new PreferenceManager();
        pages.addToRoot(new PreferenceNode("org.gearwright.ui.settings", new SettingsPage()));
        new PreferenceDialog(parent, pages).open();
    }

    @Override
    protected Control createContents(@Nullable Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(page);
        Composite work = group(page, "Workbench");
        List<LengthUnit> units = List.of(LengthUnit.values());
        choice(
                work,
                "Lengths in forms",
                UserPreferences.LENGTH_UNIT,
                units.stream().map(LengthUnit::plural).toList(),
                units.stream().map(LengthUnit::symbol).toList(),
                "Files keep their own units.");
        choice(work, "Default dialect", UserPreferences.DIALECT, Dialect.BUILT_IN, Dialect.BUILT_IN, "");
        choice(
                work,
                "Theme",
                UserPreferences.THEME,
                THEMES,
                Arrays.stream(Theme.Wish.values()).map(Theme.Wish::key).toList(),
                "From the next start.");
        Composite reports = group(page, "Reports");
        text(reports, "Operator", UserPreferences.OPERATOR);
        text(reports, "Company", UserPreferences.COMPANY);
        file(
                reports,
                "Logo",
                UserPreferences.logo(),
                Templates::storedPicture,
                file -> UserPreferences.store()
                        .setValue(UserPreferences.LOGO, file.map(Path::toString).orElse("")));
        file(
                reports,
                "Report template",
                Reports.template(),
                file -> Templates.read(ModelFiles.open(file)),
                Reports::useTemplate);
        return page;
    }

    /** Stores all or nothing. */
    @Override
    public boolean performOk() {
        try {
            settings.forEach(setting -> setting.check.run());
            setErrorMessage(null);
            settings.forEach(setting -> setting.store.run());
            UserPreferences.save();
            return true;
        } catch (InputException | UncheckedIOException | InvalidPathException fault) {
            Messages.failure("The preferences were not saved", fault);
            return false;
        }
    }

    @Override
    protected void performDefaults() {
        settings.forEach(setting -> setting.reset.run());
    }

    private static Composite group(Composite page, String title) {
        Group group = new Group(page, SWT.NONE);
        group.setText(title);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(group);
        Forms.wide().applyTo(group);
        return group;
    }

    private void choice(
            Composite parent, String label, String key, List<String> words, List<String> values, String note) {
        new Label(parent, SWT.NONE).setText(label);
        Combo combo = Forms.named(label, new Combo(parent, SWT.READ_ONLY));
        GridDataFactory.fillDefaults().applyTo(combo);
        combo.setItems(words.toArray(String[]::new));
        new Label(parent, SWT.NONE).setText(note);
        IPreferenceStore store = UserPreferences.store();
        combo.select(Math.max(0, values.indexOf(store.getString(key))));
        settings.add(new Setting(
                () -> {}, () -> store.setValue(key, values.get(combo.getSelectionIndex())), () -> combo.select(0)));
    }

    private void text(Composite parent, String label, String key) {
        Text field = field(parent, label, UserPreferences.store().getString(key), 2);
        settings.add(new Setting(
                () -> {},
                () -> UserPreferences.store().setValue(key, field.getText().strip()),
                () -> field.setText("")));
    }

    private void file(
            Composite parent, String label, Optional<Path> now, Consumer<Path> check, Consumer<Optional<Path>> store) {
        Text field = field(parent, label, now.map(Path::toString).orElse(""), 1);
        field.setMessage("none");
        Path beside =
                now.orElse(Workspace.currentFolder().getLocation().toPath().resolve("file"));
        Forms.named(
                "Browse for " + label,
                Forms.button(
                        parent,
                        "Browse…",
                        () -> Workspace.askForInput(getShell(), beside, label)
                                .map(Path::toString)
                                .ifPresent(field::setText)));
        Supplier<Optional<Path>> typed = () -> Optional.of(field.getText().strip())
                .filter(name -> !name.isEmpty())
                .map(name -> Path.of(name).toAbsolutePath());
        settings.add(new Setting(
                () -> typed.get().ifPresent(check), () -> store.accept(typed.get()), () -> field.setText("")));
    }

    private static Text field(Composite parent, String label, String initial, int columns) {
        new Label(parent, SWT.NONE).setText(label);
        Text field = Forms.named(label, new Text(parent, SWT.BORDER));
        field.setText(initial);
        Forms.wide()
                .align(SWT.FILL, SWT.CENTER)
                .span(columns, 1)
                .hint(260, SWT.DEFAULT)
                .applyTo(field);
        return field;
    }
}
