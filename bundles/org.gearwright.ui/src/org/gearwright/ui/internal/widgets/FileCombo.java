package org.gearwright.ui.internal.widgets;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.InputException;
import org.gearwright.io.internal.JobFile;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.ui.internal.Workspace;

/** A label, a list of the files beside a model, and a button to find one elsewhere. It takes three columns. */
public final class FileCombo implements JobSetting {
    /** The names of files that may hold a table. */
    public static final String TABLES = ".*\\.(csv|tsv|txt|dat|asc|xyz|pts|xlsx|xlsm)";

    private final List<Path> files = new ArrayList<>();
    private final Combo combo;
    private final Button browse;
    private final Path folder;
    private final Predicate<Path> listed;

    /** The first entry is "no file". {@code names} says which of the folder's files are listed. */
    public FileCombo(Composite parent, FormToolkit toolkit, String label, Path beside, String names, Runnable onPick) {
        this(
                parent,
                toolkit,
                label,
                beside,
                file -> String.valueOf(file.getFileName()).matches("(?i)" + names),
                onPick);
    }

    private FileCombo(
            Composite parent, FormToolkit toolkit, String label, Path beside, Predicate<Path> listed, Runnable onPick) {
        folder = beside.getParent();
        combo = Forms.choice(parent, toolkit, label, List.of("(none)"), onPick);
        Forms.wide().hint(150, SWT.DEFAULT).applyTo(combo);
        this.listed = listed;
        offerNewFiles();
        IntStream.of(SWT.MouseEnter, SWT.FocusIn).forEach(type -> combo.addListener(type, event -> offerNewFiles()));
        browse = Forms.button(
                parent,
                "Browse…",
                () -> Workspace.askForInput(parent.getShell(), beside, (String) combo.getData(Forms.NAME_KEY))
                        .ifPresent(file -> pick(Optional.of(file))));
        combo.setData(KEY, this);
        named(label);
    }

    /** Lists the models of the kinds that pass the test, whatever their files are called. */
    public static FileCombo ofModels(
            Composite parent, FormToolkit toolkit, String label, Path beside, Predicate<Model> fits, Runnable onPick) {
        return new FileCombo(parent, toolkit, label, beside, isModel(fits), onPick);
    }

    /** The folder's models of the kinds that pass the test. */
    public static List<Path> modelsIn(Path folder, Predicate<Model> fits) {
        return filesIn(folder).stream().filter(isModel(fits)).toList();
    }

    /** By name; none if the folder cannot be read. */
    public static List<Path> filesIn(Path folder) {
        return Arrays.stream(Objects.requireNonNullElse(folder.toFile().listFiles(File::isFile), new File[0]))
                .sorted()
                .map(File::toPath)
                .toList();
    }

    private static Predicate<Path> isModel(Predicate<Model> fits) {
        List<Kind> kinds =
                Kind.all().stream().filter(kind -> fits.test(kind.create())).toList();
        return file -> String.valueOf(file.getFileName()).matches("(?i).*\\.gw")
                && ModelFiles.kindOf(file).filter(kinds::contains).isPresent();
    }

    /** For a label that does not tell this file from others on the page. */
    public FileCombo named(String name) {
        Forms.named(name, combo);
        Forms.named("Browse for " + name, browse);
        return this;
    }

    /** Chooses the file whose name matches, if there is exactly one. */
    public FileCombo preferring(String name) {
        List<Path> matching = files.stream()
                .filter(file -> String.valueOf(file.getFileName()).matches("(?i)" + name))
                .toList();
        if (matching.size() == 1) {
            combo.select(1 + files.indexOf(matching.get(0)));
        }
        return this;
    }

    public Optional<Path> file() {
        return combo.getSelectionIndex() < 1 ? Optional.empty() : Optional.of(files.get(combo.getSelectionIndex() - 1));
    }

    /** As {@link #file}, but throws if an editor holds changes that the file lacks, such as a clamp that has just been entered. */
    public Optional<Path> savedFile() {
        file().filter(Workspace::hasUnsavedChanges).ifPresent(file -> {
            throw new InputException(file.getFileName() + " has changes that are not saved; save it first.");
        });
        return file();
    }

    @Override
    public String text(Path from) {
        return file().map(file -> JobFile.textOf(file, from)).orElse("");
    }

    /** A file that has gone is still chosen: the job then says so, and never runs on another. */
    @Override
    public Runnable entering(String text, Path from) {
        Optional<Path> file = Optional.of(text).filter(name -> !name.isEmpty()).map(name -> JobFile.pathOf(name, from));
        return () -> pick(file);
    }

    @Override
    public boolean isFile() {
        return true;
    }

    private void pick(Optional<Path> file) {
        file.filter(picked -> !files.contains(picked)).ifPresent(this::offer);
        combo.select(file.map(picked -> 1 + files.indexOf(picked)).orElse(0));
        combo.notifyListeners(SWT.Selection, new Event());
    }

    private void offerNewFiles() {
        filesIn(folder).stream()
                .filter(file -> !files.contains(file) && listed.test(file))
                .forEach(this::offer);
    }

    /** Files from another folder show it, as their names may be the same. */
    private void offer(Path file) {
        files.add(file);
        combo.add(file.getFileName() + (folder.equals(file.getParent()) ? "" : "  (" + file.getParent() + ")"));
    }
}
