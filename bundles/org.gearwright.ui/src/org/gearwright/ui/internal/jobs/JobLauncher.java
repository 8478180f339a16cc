package org.gearwright.ui.internal.jobs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorLauncher;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.io.internal.JobFile;
import org.gearwright.ui.internal.Messages;
import org.gearwright.ui.internal.Workspace;
import org.gearwright.ui.internal.widgets.FileCombo;

/** Opens a job's file: its model or measured file, at the job's page, with the job's settings. */
public final class JobLauncher implements IEditorLauncher {
    @Override
    public void open(@Nullable IPath file) {
        openJob(Objects.requireNonNull(file).toPath());
    }

    static void openJob(Path file) {
        try {
            JobFile saved = JobFile.read(file);
            if (!Files.isRegularFile(saved.subject())) {
                throw new InputException(file + ": it is a job of " + saved.subject() + ", and there is no such file");
            }
            JobDocument job = show(saved.subject(), saved.kind());
            if (job.file().equals(Optional.of(file)) && !job.isChanged() || job.mayBeReplaced()) {
                job.load(file);
            }
        } catch (InputException | PartInitException failure) {
            Messages.failure("The job cannot be opened", failure);
        }
    }

    /** Opens the saved job of this kind that lies beside these files and names them all, if there is just one. */
    public static boolean openSaved(String kind, Map<String, Path> files) {
        List<Path> jobs = files.values().stream()
                .map(Path::getParent)
                .distinct()
                .flatMap(folder -> FileCombo.filesIn(folder).stream())
                .filter(file -> file.toString().endsWith(JobFile.ENDING) && names(file, kind, files))
                .toList();
        if (jobs.size() == 1) {
            openJob(jobs.get(0));
        }
        return jobs.size() == 1;
    }

    private static boolean names(Path file, String kind, Map<String, Path> files) {
        try {
            JobFile job = JobFile.read(file);
            return job.kind().equals(kind)
                    && files.entrySet().stream()
                            .allMatch(entry -> entry.getValue()
                                    .equals(JobFile.pathOf(
                                            job.settings().getOrDefault(JobFile.nameOf(entry.getKey()), ""),
                                            file.getParent())));
        } catch (InputException unreadable) {
            // It says why when it is opened itself.
            return false;
        }
    }

    /** Starts a job on these files, which are given by their fields' labels, unless the page has them already. */
    public static void start(Path subject, String kind, Map<String, Path> files) {
        try {
            JobDocument job = show(subject, kind);
            if (!job.uses(files) && job.mayBeReplaced()) {
                job.startAnew(files);
            }
        } catch (InputException | PartInitException failure) {
            Messages.failure("The job cannot be started", failure);
        }
    }

    /** A measured file has an editor for each kind of job, whose id ends in that kind. */
    private static JobDocument show(Path subject, String kind) throws PartInitException {
        Optional<String> own = Arrays.stream(
                        Platform.getExtensionRegistry().getConfigurationElementsFor("org.eclipse.ui.editors"))
                .map(editor -> editor.getAttribute("id"))
                .filter(id -> id.startsWith("org.gearwright.") && id.endsWith("." + kind))
                .findFirst();
        if (own.isEmpty()) {
            Workspace.open(subject);
        } else {
            IFile[] known = ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(subject.toUri());
            Workspace.page()
                    .openEditor(
                            known.length > 0
                                    ? new FileEditorInput(known[0])
                                    : new FileStoreEditorInput(
                                            EFS.getLocalFileSystem().getStore(subject.toUri())),
                            own.get(),
                            true,
                            IWorkbenchPage.MATCH_ID | IWorkbenchPage.MATCH_INPUT);
        }
        return (Workspace.page().getActiveEditor() instanceof JobHost host
                        ? host.showJob(kind)
                        : Optional.<JobDocument>empty())
                .orElseThrow(() -> new InputException(subject + ": this file has no job " + Texts.quoted(kind)));
    }
}
