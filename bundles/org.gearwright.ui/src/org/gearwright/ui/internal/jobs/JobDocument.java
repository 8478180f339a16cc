package org.gearwright.ui.internal.jobs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.io.internal.InputFile;
import org.gearwright.io.internal.JobFile;
import org.gearwright.io.internal.OutputFiles;
import org.gearwright.ui.internal.Saving;
import org.gearwright.ui.internal.Workspace;
import org.gearwright.ui.internal.widgets.JobSetting;

/**
 * The files and settings of one page, and whether its result is saved. They are remembered as they change, and can be saved as a
 * file of their own, which the page then follows. UI thread only.
 */
public final class JobDocument {
    private static final String KEY = "org.gearwright.job";
    private static final int KEEP_AFTER_MILLISECONDS = 300;

    /** A result that would be lost with the editor, and the way to save it. */
    private record Unsaved(String what, Runnable save) {}

    private final Composite page;
    private final String kind;
    private final Supplier<Path> subject;
    /** Values are compared with their files named from here. */
    private final Path folder;

    private final Runnable onState;
    private final Runnable keep = this::keep;
    private Map<String, String> usual = Map.of();
    private Map<String, String> remembered = Map.of();
    private Map<String, String> asSaved = Map.of();
    private Optional<InputFile> onDisk = Optional.empty();
    private Optional<Unsaved> unsaved = Optional.empty();

    /** Made before the page is filled, and started after. {@code onState} runs when the name or the need to save may have changed. */
    JobDocument(Composite page, String kind, Supplier<Path> subject, Runnable onState) {
        this.page = page;
        this.kind = kind;
        this.subject = subject;
        folder = subject.get().getParent();
        this.onState = onState;
        page.setData(KEY, this);
    }

    /** The job of the page that holds this control. */
    public static JobDocument around(Control control) {
        return Stream.iterate(control, Objects::nonNull, Control::getParent)
                .map(each -> each.getData(KEY))
                .filter(Objects::nonNull)
                .map(JobDocument.class::cast)
                .findFirst()
                .orElseThrow();
    }

    /** Puts back the settings that the page was left with. Throws if they no longer fit it. */
    void start() {
        usual = values(folder);
        remembered = usual;
        JobSetting.controlsIn(page)
                .forEach(control -> IntStream.of(SWT.Selection, SWT.Modify, SWT.FocusIn)
                        .forEach(type -> control.addListener(
                                type, event -> page.getDisplay().timerExec(KEEP_AFTER_MILLISECONDS, keep))));
        page.addListener(SWT.Dispose, event -> remember());
        JobMemory.recall(kind, subject()).ifPresent(last -> {
            Map<String, String> settings = new LinkedHashMap<>(last.settings());
            Optional<Path> savedAs =
                    Optional.ofNullable(settings.remove(JobMemory.SAVED_AS)).map(name -> JobFile.pathOf(name, folder));
            savedAs.filter(Files::exists).ifPresentOrElse(this::load, () -> enter(settings, folder));
            keep();
        });
    }

    public Optional<Path> file() {
        return onDisk.map(InputFile::path);
    }

    public Path subject() {
        return subject.get();
    }

    /** Whether the job has a file, and differs from it. */
    public boolean isChanged() {
        return file().isPresent() && !page.isDisposed() && !asSaved.equals(values(folder));
    }

    /** Says that the page holds a result that took time or a machine to make. Closing the editor then asks first. */
    public void holdUnsaved(String what, Runnable save) {
        unsaved = Optional.of(new Unsaved(what, save));
        onState.run();
    }

    /** The result is saved, or withdrawn. */
    public void release() {
        unsaved = Optional.empty();
        onState.run();
    }

    Optional<String> unsavedResult() {
        return unsaved.map(Unsaved::what);
    }

    /** Saves what differs from the job's file, and offers to save the result. */
    void saveAll() {
        file().filter(path -> isChanged()).ifPresent(this::saveTo);
        unsaved.ifPresent(result -> result.save.run());
    }

    /** Whether another job may take this one's place. It asks if that would lose typed settings or a result. */
    public boolean mayBeReplaced() {
        boolean typed = file().isPresent() ? isChanged() : !usual.equals(values(folder));
        return OpenJobs.confirmsDiscarding(
                page.getShell(),
                Stream.concat(
                                unsavedResult().stream(),
                                Stream.of("The job that the page holds").filter(what -> typed))
                        .toList());
    }

    /** It asks if there is a result that is not saved. */
    public boolean mayLoseResult() {
        return OpenJobs.confirmsDiscarding(
                page.getShell(), unsavedResult().stream().toList());
    }

    /** Starts a job without a file of its own: the usual settings, and these files by their fields' labels. */
    public void startAnew(Map<String, Path> files) {
        Map<String, String> settings = new LinkedHashMap<>();
        enter(usual, folder);
        files.forEach((label, path) -> settings.put(JobFile.nameOf(label), JobFile.textOf(path, folder)));
        enter(settings, folder);
        onDisk = Optional.empty();
        keep();
    }

    /** Whether the fields with these labels name these files. */
    public boolean uses(Map<String, Path> files) {
        Map<String, String> now = values(folder);
        return files.entrySet().stream()
                .allMatch(entry ->
                        JobFile.textOf(entry.getValue(), folder).equals(now.get(JobFile.nameOf(entry.getKey()))));
    }

    /** Takes all of a job's settings, or none. */
    public void load(Path path) {
        JobFile job = JobFile.read(path);
        Map<String, String> settings = new LinkedHashMap<>();
        // What the file leaves out is as on a new page, and not as the job before left it.
        JobSetting.allIn(page).forEach((name, setting) -> settings.put(name, setting.isFile() ? "" : usual.get(name)));
        settings.putAll(job.settings());
        try {
            enter(settings, path.getParent());
        } catch (InputException fault) {
            throw fault.at(path.toString());
        }
        follow(path);
    }

    public void saveTo(Path path) {
        try (OutputFiles outputs = new OutputFiles(List.of(subject()))) {
            // Its own file is carried on. Any other, or one that was changed meanwhile, is kept as a copy.
            onDisk.filter(read -> read.path().equals(path)
                            && Files.exists(path)
                            && Arrays.equals(
                                    read.bytes(), InputFile.read(path, 1).bytes()))
                    .ifPresent(outputs::update);
            outputs.add(path, new JobFile(kind, subject(), values(path.getParent())).toBytes(path.getParent()));
            Saving.commit(outputs);
        }
        Workspace.refresh(path);
        follow(path);
    }

    String suggestedName() {
        return file().map(path -> String.valueOf(path.getFileName()))
                .orElse(String.valueOf(subject().getFileName()).replaceFirst("\\.[^.]*$", "") + "-" + kind
                        + JobFile.ENDING);
    }

    private void follow(Path path) {
        onDisk = Optional.of(InputFile.read(path, 1));
        asSaved = values(folder);
        keep();
    }

    private void enter(Map<String, String> values, Path from) {
        Map<String, JobSetting> settings = JobSetting.allIn(page);
        Map<String, Runnable> steps = new LinkedHashMap<>();
        values.forEach((name, text) -> {
            if (!settings.containsKey(name)) {
                throw new InputException("this job has no setting " + Texts.quoted(name) + "; it has "
                        + Texts.listed(settings.keySet()));
            }
            try {
                steps.put(name, settings.get(name).entering(text, from));
            } catch (InputException fault) {
                throw fault.at(name);
            }
        });
        steps.keySet().stream()
                .sorted(Comparator.comparing(name -> !settings.get(name).isFile()))
                .forEach(name -> {
                    if (!settings.get(name).text(from).equals(values.get(name))) {
                        steps.get(name).run();
                    }
                });
    }

    private void keep() {
        if (!page.isDisposed()) {
            remember();
            onState.run();
        }
    }

    /** A page that was never touched is not remembered, so it goes on picking new files by their names. */
    private void remember() {
        Path from = subject().getParent();
        Map<String, String> now = values(from);
        file().ifPresent(path -> now.put(JobMemory.SAVED_AS, JobFile.textOf(path, from)));
        if (!now.equals(remembered)) {
            remembered = now;
            JobMemory.keep(new JobFile(kind, subject(), now));
        }
    }

    private Map<String, String> values(Path from) {
        Map<String, String> values = new LinkedHashMap<>();
        JobSetting.allIn(page).forEach((name, setting) -> values.put(name, setting.text(from)));
        return values;
    }
}
