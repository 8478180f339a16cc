package org.gearwright.ui.centre.internal;

import java.nio.file.InvalidPathException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.gearwright.base.internal.InputException;
import org.gearwright.tasks.centre.internal.ServedCentre;
import org.gearwright.tasks.centre.internal.Simulation;
import org.gearwright.ui.internal.Messages;
import org.gearwright.ui.internal.widgets.LatestJob;
import org.gearwright.ui.internal.widgets.StatusText;

/** Offers the virtual centre, with the page's part on it, to I++ DME clients on this computer. */
final class CentreServer {
    private final Button button;
    private final MeasureOptions options;
    private final StatusText status;
    private final LatestJob job;
    /** A server that starts after it was called off must not stay. */
    private final AtomicInteger round = new AtomicInteger();

    private Optional<ServedCentre> server = Optional.empty();

    /** It serves while the button is down. */
    CentreServer(Button button, MeasureOptions options, StatusText status) {
        this.button = button;
        this.options = options;
        this.status = status;
        job = new LatestJob(button, "Starting the server");
        button.setToolTipText(
                "Offer the virtual centre, with this part on it, to an I++ DME client on this computer, at port "
                        + ServedCentre.USUAL_PORT);
        button.addListener(SWT.Selection, event -> {
            stop();
            if (button.getSelection()) {
                start();
            } else {
                status.showNote("The server has stopped.");
            }
        });
        button.addListener(SWT.Dispose, event -> stop());
    }

    private void start() {
        try {
            MeasureOptions.Chosen chosen = options.read(false);
            Simulation simulation =
                    chosen.simulation().orElseThrow(() -> new InputException("Only the virtual centre can be served."));
            int mine = round.get();
            job.start(
                    progress -> keep(chosen.serving().apply(simulation), mine),
                    words -> status.showNote(words + "."),
                    this::fail);
        } catch (InputException | InvalidPathException fault) {
            fail(Messages.describe(fault));
        }
    }

    private synchronized String keep(ServedCentre started, int startedIn) {
        if (startedIn == round.get()) {
            server = Optional.of(started);
        } else {
            started.close();
        }
        return started.announcement();
    }

    private synchronized void stop() {
        round.incrementAndGet();
        job.cancel();
        server.ifPresent(ServedCentre::close);
        server = Optional.empty();
    }

    private void fail(String message) {
        button.setSelection(false);
        status.showError(message);
    }
}
