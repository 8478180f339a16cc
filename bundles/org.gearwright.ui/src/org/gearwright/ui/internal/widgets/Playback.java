package org.gearwright.ui.internal.widgets;

import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** The play button and the slider of a 3D view. It keeps to the clock, so a slow computer skips positions and does not slow down. */
final class Playback {
    private static final int FRAME_MILLISECONDS = 25;

    private final Composite row;
    private final SceneCanvas canvas;
    private final Button play;
    private final Scale slider;
    private final Runnable nextFrame = this::advance;
    private IntConsumer onPosition = position -> {};
    private int steps;
    private double stepsPerSecond;
    private double position;
    private long lastFrameNanos;
    private boolean playing;

    Playback(Composite row, FormToolkit toolkit, SceneCanvas canvas) {
        this.row = row;
        this.canvas = canvas;
        play = Forms.button(row, "Play", () -> setPlaying(!playing));
        // As wide as its longer text needs, so that the slider stays put.
        play.setText("Pause");
        Forms.wide()
                .grab(false, false)
                .align(SWT.FILL, SWT.CENTER)
                .hint(play.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
                .applyTo(play);
        play.setText("Play");
        slider = Forms.named("position", new Scale(row, SWT.HORIZONTAL));
        toolkit.adapt(slider, false, false);
        Forms.wide().align(SWT.FILL, SWT.CENTER).hint(60, SWT.DEFAULT).applyTo(slider);
        slider.addListener(SWT.Selection, event -> {
            position = slider.getSelection();
            onPosition.accept(position());
        });
        row.setVisible(false);
    }

    void setTimeline(int count, double seconds, IntConsumer listener) {
        steps = count;
        stepsPerSecond = count / seconds;
        onPosition = listener;
        row.setVisible(count > 1);
        slider.setMaximum(Math.max(1, count - 1));
        slider.setPageIncrement(Math.max(1, count / 20));
        setPosition(position() < count ? position() : 0);
        if (count < 2 && playing) {
            setPlaying(false);
        }
    }

    /** The listener may echo the position that it was given, which must not lose the fraction of a step. */
    void setPosition(int next) {
        position = next == position() ? position : next;
        slider.setSelection(next);
    }

    int position() {
        return (int) position;
    }

    private void setPlaying(boolean next) {
        playing = next;
        play.setText(next ? "Pause" : "Play");
        canvas.setPlaying(next);
        lastFrameNanos = System.nanoTime();
        row.getDisplay().timerExec(next ? FRAME_MILLISECONDS : -1, nextFrame);
    }

    private void advance() {
        if (row.isDisposed()) {
            return;
        }
        if (!row.isVisible()) {
            setPlaying(false);
            return;
        }
        row.getDisplay().timerExec(FRAME_MILLISECONDS, nextFrame);
        if (!canvas.isBusy()) {
            int before = position();
            long now = System.nanoTime();
            position = (position + stepsPerSecond * (now - lastFrameNanos) / 1e9) % steps;
            lastFrameNanos = now;
            if (position() != before) {
                slider.setSelection(position());
                onPosition.accept(position());
            }
        }
    }
}
