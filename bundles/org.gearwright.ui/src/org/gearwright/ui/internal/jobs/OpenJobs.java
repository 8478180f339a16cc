package org.gearwright.ui.internal.jobs;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Product;
import org.gearwright.ui.internal.Messages;

/** The jobs of one editor, as far as saving and closing it go. */
public final class OpenJobs {
    private final Map<String, JobDocument> jobs = new LinkedHashMap<>();
    private final Runnable onState;

    /** {@code onState} runs when the need to save may have changed. */
    public OpenJobs(Runnable onState) {
        this.onState = onState;
    }

    /** Lets {@code fill} make the page's controls, and gives them the settings that they were left with. */
    public void add(ScrolledForm form, String kind, Supplier<Path> subject, Runnable fill) {
        JobBar bar = new JobBar(form, kind, subject, onState);
        fill.run();
        jobs.put(kind, bar.job());
        bar.start();
    }

    public Optional<JobDocument> named(String kind) {
        return Optional.ofNullable(jobs.get(kind));
    }

    public boolean isDirty() {
        return jobs.values().stream()
                .anyMatch(job -> job.isChanged() || job.unsavedResult().isPresent());
    }

    /** False if a job's file could not be written. */
    public boolean save() {
        try {
            jobs.values().forEach(JobDocument::saveAll);
            return true;
        } catch (InputException | UncheckedIOException failure) {
            Messages.failure("The job was not saved", failure);
            return false;
        }
    }

    /**
     * The answer for {@link ISaveablePart2#promptToSaveOnClose}. A result cannot be saved on the way out, as that is work for the
     * background, so the choice is to discard it or to stay.
     */
    public int askOnClose(Shell shell, boolean hasOtherChanges) {
        List<String> results = jobs.values().stream()
                .flatMap(job -> job.unsavedResult().stream())
                .toList();
        if (!confirmsDiscarding(shell, results)) {
            return ISaveablePart2.CANCEL;
        }
        jobs.values().forEach(JobDocument::release);
        return hasOtherChanges || isDirty() ? ISaveablePart2.DEFAULT : ISaveablePart2.NO;
    }

    static boolean confirmsDiscarding(Shell shell, List<String> losses) {
        return losses.isEmpty()
                || MessageDialog.open(
                                MessageDialog.QUESTION,
                                shell,
                                Product.NAME,
                                losses.stream()
                                        .map(what -> what + " has not been saved.")
                                        .collect(Collectors.joining("\n")),
                                SWT.NONE,
                                "Keep it",
                                "Discard")
                        == 1;
    }
}
