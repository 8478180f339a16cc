package org.gearwright.ui.internal.widgets;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.gearwright.base.internal.Progress;
import org.gearwright.ui.internal.Messages;

/** Runs work off the UI thread. A new request cancels the one before and waits for it to end, so that two never share a file or a machine. Only the latest one's outcome is shown. */
public final class LatestJob {
    /** All such jobs belong to this family, so that they can be waited for. */
    public static final Object FAMILY = new Object();

    private final Control owner;
    private final String name;
    private final Object turn = new Object();
    private @Nullable Job current;
    private boolean unlisted;

    public LatestJob(Control owner, String name) {
        this.owner = owner;
        this.name = name;
        owner.addListener(SWT.Dispose, event -> cancel());
    }

    /** Keeps it out of the progress display, for work that is short and frequent. */
    public LatestJob unlisted() {
        unlisted = true;
        return this;
    }

    /** Both consumers are called on the UI thread. Cancelling by the user counts as a failure. */
    public <T> void start(Function<Progress, T> work, Consumer<T> onResult, Consumer<String> onFailure) {
        start(work, step -> {}, onResult, onFailure);
    }

    /** {@code onStep} hears, on the UI thread, what the work is doing. */
    public <T> void start(
            Function<Progress, T> work, Consumer<String> onStep, Consumer<T> onResult, Consumer<String> onFailure) {
        cancel();
        Display display = owner.getDisplay();
        Job job = new Job(name) {
            @Override
            protected IStatus run(@Nullable IProgressMonitor monitor) {
                Runnable outcome = attempt(
                        progress -> {
                            synchronized (turn) {
                                progress.checkCancelled();
                                return work.apply(progress);
                            }
                        },
                        SubMonitor.convert(monitor, name, IProgressMonitor.UNKNOWN),
                        step -> ifLatest(() -> onStep.accept(step)),
                        onResult,
                        onFailure);
                ifLatest(() -> {
                    current = null;
                    outcome.run();
                });
                return Status.OK_STATUS;
            }

            private void ifLatest(Runnable update) {
                if (!display.isDisposed()) {
                    display.asyncExec(() -> {
                        if (current == this && !owner.isDisposed()) {
                            update.run();
                        }
                    });
                }
            }

            @Override
            public boolean belongsTo(@Nullable Object family) {
                return family == FAMILY;
            }
        };
        current = job;
        job.setSystem(unlisted);
        job.schedule();
    }

    /** Stops the work without a word. */
    public void cancel() {
        Job job = current;
        current = null;
        if (job != null) {
            job.cancel();
        }
    }

    private static <T> Runnable attempt(
            Function<Progress, T> work,
            IProgressMonitor monitor,
            Consumer<String> onStep,
            Consumer<T> onResult,
            Consumer<String> onFailure) {
        try {
            T result = work.apply(new Progress() {
                @Override
                public boolean isCancelled() {
                    return monitor.isCanceled();
                }

                @Override
                public void step(String description) {
                    checkCancelled();
                    monitor.subTask(description);
                    onStep.accept(description);
                }
            });
            return () -> onResult.accept(result);
        } catch (CancellationException cancelled) {
            return () -> onFailure.accept("Cancelled.");
        } catch (RuntimeException failure) {
            String message = Messages.describe(failure);
            return () -> onFailure.accept(message);
        }
    }
}
