package org.gearwright.ui.process.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.base.internal.Decimals;
import org.gearwright.fiveaxis.internal.post.Proof;
import org.gearwright.io.internal.LineIndex;
import org.gearwright.report.internal.chart.Plot;
import org.gearwright.tasks.machining.internal.ProgramReport;
import org.gearwright.tasks.machining.internal.ProgramScenes;
import org.gearwright.ui.internal.widgets.Forms;
import org.gearwright.ui.internal.widgets.JobSetting;
import org.gearwright.ui.internal.widgets.PlotsCanvas;
import org.gearwright.ui.internal.widgets.ScenePane;

/** A posted program's path, plots and text, with one selected block. */
final class ProgramViews {
    private static final double PLAYING_SECONDS = 20;

    /** What is shown of a program. It is made off the UI thread. */
    record Shown(
            List<Proof.Sample> samples,
            List<Plot> plots,
            ProgramScenes uncompensated,
            ProgramScenes written,
            Optional<LineIndex> text) {
        static Shown of(ProgramReport report, Optional<LineIndex> text) {
            return new Shown(
                    report.program().post().proof().samples(),
                    report.plots(),
                    report.scenes(true),
                    report.scenes(false),
                    text);
        }
    }

    private final Combo colouring;
    private final Combo view;
    private final ScenePane scene;
    private final PlotsCanvas plots;
    private final Label readout;
    private final ProgramText text;
    private Optional<Shown> shown = Optional.empty();
    private int sample;

    /** The parent has one column. */
    ProgramViews(Composite parent, FormToolkit toolkit) {
        SashForm sides = JobSetting.viewOnly(new SashForm(parent, SWT.HORIZONTAL));
        toolkit.adapt(sides);
        Forms.filling().hint(600, 280).applyTo(sides);
        Composite left = toolkit.createComposite(sides);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(left);
        Composite lists = Forms.group(left, toolkit, 4, Forms.wide());
        view = Forms.choice(lists, toolkit, "Show", List.of("tool", "machine", "path"), this::showScene);
        colouring = Forms.choice(lists, toolkit, "Colour", List.of("uncompensated", "as written"), this::showScene);
        scene = new ScenePane(left, toolkit, index -> select(index, true));
        Forms.named("scene", scene.canvas());
        Forms.filling().applyTo(scene);
        SashForm right = new SashForm(sides, SWT.VERTICAL);
        plots = Forms.named("plots", new PlotsCanvas(right, block -> select(Proof.Sample::block, block, true)));
        text = new ProgramText(right, line -> select(Proof.Sample::programLine, line, false));
        right.setWeights(7, 3);
        sides.setWeights(58, 42);
        readout = Forms.named("readout", toolkit.createLabel(parent, ""));
        Forms.wide().hint(300, SWT.DEFAULT).applyTo(readout);
    }

    void show(Optional<Shown> next) {
        shown = next;
        sample = 0;
        text.show(next.flatMap(Shown::text));
        plots.show(next.map(Shown::plots).orElse(List.of()));
        plots.moveCursor(OptionalDouble.empty());
        scene.select(OptionalInt.empty());
        scene.setTimeline(next.map(all -> all.samples.size()).orElse(0), PLAYING_SECONDS, index -> select(index, true));
        scene.setPosition(0);
        readout.setText("");
        showScene();
    }

    private void showScene() {
        scene.show(shown.map(all -> colouring.getSelectionIndex() == 0 ? all.uncompensated : all.written)
                .map(scenes -> switch (scenes.size() == 0 ? "path" : view.getText()) {
                    case "tool" -> scenes.withTool(sample);
                    case "machine" -> scenes.onMachine(sample);
                    default -> scenes.path();
                }));
    }

    private void select(ToDoubleFunction<Proof.Sample> key, double wanted, boolean inText) {
        shown.map(Shown::samples)
                .flatMap(samples -> IntStream.range(0, samples.size())
                        .boxed()
                        .min(Comparator.comparingDouble(i -> Math.abs(key.applyAsDouble(samples.get(i)) - wanted))))
                .ifPresent(index -> select(index, inText));
    }

    private void select(int index, boolean inText) {
        // A pick may arrive after its program has gone.
        shown.map(Shown::samples)
                .filter(samples -> index < samples.size())
                .map(samples -> samples.get(index))
                .ifPresent(at -> {
                    sample = index;
                    showScene();
                    scene.select(OptionalInt.of(index));
                    scene.setPosition(index);
                    plots.moveCursor(OptionalDouble.of(at.block()));
                    readout.setText("Block " + at.block() + ", CL line " + at.sourceLine() + ": tip off by "
                            + Decimals.fixed(1000 * at.tipErrorMm(), 2) + " µm (uncompensated "
                            + Decimals.fixed(1000 * at.uncompensatedTipErrorMm(), 1) + ")");
                    if (inText) {
                        text.select(at.programLine());
                    }
                });
    }
}
