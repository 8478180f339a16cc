package org.gearwright.ui.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Display;

/**
 * Types a path into the next native file dialog. It polls from a timer, since the dialog blocks the test. It holds the
 * UI thread while it types, so the dialog cannot close in between and let a key through to the workbench.
 */
final class FilePicker implements Runnable {
    private static final int POLL_MILLISECONDS = 200;

    private final String workbench = xdotool("getactivewindow");
    private final Optional<Path> file;
    private String dialog;
    private boolean done;

    private FilePicker(Optional<Path> file) {
        this.file = file;
    }

    static FilePicker expecting(Path file) {
        return start(Optional.of(file));
    }

    /** Presses Escape instead. */
    static FilePicker cancelling() {
        return start(Optional.empty());
    }

    private static FilePicker start(Optional<Path> file) {
        FilePicker picker = new FilePicker(file);
        Display.getCurrent().timerExec(POLL_MILLISECONDS, picker);
        return picker;
    }

    boolean isDone() {
        return done;
    }

    void stop() {
        Display.getCurrent().timerExec(-1, this);
    }

    @Override
    public void run() {
        String focused = xdotool("getwindowfocus");
        if (dialog == null) {
            if (!focused.isEmpty() && !focused.equals(workbench) && focused.equals(xdotool("getactivewindow"))) {
                dialog = focused;
                file.ifPresent(path -> xdotool("key", "ctrl+a", "type", "--", path.toString()));
            }
        } else if (focused.equals(dialog)) {
            // GTK ignores this key until it has looked the path up.
            xdotool("key", file.isPresent() ? "Return" : "Escape");
        } else {
            done = focused.equals(workbench);
        }
        if (!done) {
            Display.getCurrent().timerExec(POLL_MILLISECONDS, this);
        }
    }

    private static String xdotool(String... words) {
        try {
            Process process = new ProcessBuilder(Stream.concat(Stream.of("xdotool"), Stream.of(words))
                            .toList())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
