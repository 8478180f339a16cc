package org.gearwright.ui.internal.widgets;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.gearwright.report.internal.drawing.Drawing;

/** The list that picks one of a canvas's charts by its name. It takes two columns, and is greyed unless there is a choice. */
public final class ChartChoice {
    private static final String ALL = "all";

    private final Combo list;
    private Optional<DrawingCanvas> canvas = Optional.empty();

    public ChartChoice(Composite parent, FormToolkit toolkit) {
        list = JobSetting.viewOnly(Forms.choice(parent, toolkit, "Chart", List.of(ALL), this::pick));
        list.setToolTipText(ChartCanvas.HELP);
        GridDataFactory.swtDefaults().hint(190, SWT.DEFAULT).applyTo(list);
    }

    public void show(DrawingCanvas shown, List<Drawing> charts) {
        canvas = Optional.of(shown);
        shown.show(charts);
        Runnable follow = () -> list.select(shown.alone().orElse(-1) + 1);
        shown.onAlone(follow);
        list.setItems(Stream.concat(Stream.of(ALL), shown.titles().stream()).toArray(String[]::new));
        list.setEnabled(charts.size() > 1);
        follow.run();
    }

    private void pick() {
        canvas.ifPresent(shown -> shown.showAlone(IntStream.of(list.getSelectionIndex() - 1)
                .filter(index -> index >= 0)
                .findAny()));
    }
}
