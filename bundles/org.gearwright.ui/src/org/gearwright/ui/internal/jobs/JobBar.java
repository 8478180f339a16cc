package org.gearwright.ui.internal.jobs;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.gearwright.base.internal.InputException;
import org.gearwright.io.internal.JobFile;
import org.gearwright.ui.internal.Messages;
import org.gearwright.ui.internal.Workspace;

/** The job's name and its buttons, in the heading of its page. */
final class JobBar {
    private final ScrolledForm form;
    private final JobDocument job;
    private final Action name;

    JobBar(ScrolledForm form, String kind, Supplier<Path> subject, Runnable onState) {
        this.form = form;
        job = new JobDocument(form.getBody(), kind, subject, () -> {
            showName();
            onState.run();
        });
        add("New job", "Go back to the usual settings", () -> {
            if (job.mayBeReplaced()) {
                job.startAnew(Map.of());
            }
        });
        add(
                "Open job…",
                "Take the files and settings of a saved job",
                () -> Workspace.askForInput(
                                form.getShell(), job.file().orElseGet(subject), "A job (*" + JobFile.ENDING + ")")
                        .ifPresent(JobLauncher::openJob));
        name = add(
                "Save job…",
                "Keep this page's files and settings in a file, to run it again",
                () -> Workspace.askForOutput(
                                form.getShell(),
                                job.file().orElseGet(subject),
                                job.suggestedName(),
                                "*" + JobFile.ENDING)
                        .map(path -> path.toString().endsWith(JobFile.ENDING) ? path : Path.of(path + JobFile.ENDING))
                        .ifPresent(job::saveTo));
        form.updateToolBar();
    }

    JobDocument job() {
        return job;
    }

    /** Call it when the page is filled. */
    void start() {
        try {
            job.start();
        } catch (InputException fault) {
            form.setMessage("Check the settings: the last ones could not be put back", IMessageProvider.WARNING);
            form.getForm().setToolTipText(fault.getMessage());
        }
    }

    private void showName() {
        String text = job.file()
                .map(path -> "Save job " + (job.isChanged() ? "*" : "") + path.getFileName() + "…")
                .orElse("Save job…")
                .replace("&", "&&");
        if (!text.equals(name.getText())) {
            name.setText(text);
            form.updateToolBar();
        }
    }

    private Action add(String text, String help, Runnable work) {
        Action action = new Action(text) {
            @Override
            public void run() {
                try {
                    work.run();
                } catch (InputException | UncheckedIOException failure) {
                    Messages.failure("Nothing was changed", failure);
                }
            }
        };
        action.setToolTipText(help);
        form.getToolBarManager().add(new Separator());
        form.getToolBarManager().add(action);
        return action;
    }
}
