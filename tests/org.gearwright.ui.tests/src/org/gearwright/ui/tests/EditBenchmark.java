package org.gearwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.gearwright.tasks.internal.ModelSummary;
import org.gearwright.ui.internal.widgets.DrawingCanvas;
import org.junit.jupiter.api.Test;

/** Times a gear's Design page from Enter in a field to the painted picture. Its name keeps it out of the tests: run it with releng/test. */
class EditBenchmark extends WorkbenchCase {
    private static final int WARM_UP = 20;
    private static final int ROUNDS = 41;

    @Test
    void fromAFieldToThePicture() {
        User.tool("Design");
        for (String example : List.of("cylindrical/spur.gw", "cylindrical/helical.gw", "hypoid/pinion.gw")) {
            User.openExample(example);
            double[] times = IntStream.range(0, WARM_UP + ROUNDS)
                    .mapToDouble(round -> example.startsWith("hypoid")
                            ? milliseconds("concave.radial", "109.6" + round % 10)
                            : milliseconds("teeth", "" + (30 + round % 20)))
                    .toArray();
            double[] warm = Arrays.stream(times).skip(WARM_UP).sorted().toArray();
            System.out.printf(
                    Locale.ROOT,
                    "%s, ms from Enter to the picture: first %.0f, median %.0f, nine in ten within %.0f%n",
                    example,
                    times[0],
                    warm[ROUNDS / 2],
                    warm[ROUNDS * 9 / 10]);
        }
    }

    private static double milliseconds(String attribute, String typed) {
        Text field = User.find(Text.class, attribute);
        DrawingCanvas picture = User.find(DrawingCanvas.class, "picture");
        Optional<ModelSummary> before = User.document().result(ModelSummary.class);
        field.setText(typed);
        User.settle();
        long[] painted = {0};
        // The canvas's own listener comes first, so it has painted by now.
        Listener listener = event -> {
            if (painted[0] == 0 && User.document().result(ModelSummary.class).orElseThrow() != before.orElseThrow()) {
                painted[0] = System.nanoTime();
            }
        };
        picture.addListener(SWT.Paint, listener);
        long start = System.nanoTime();
        field.notifyListeners(SWT.DefaultSelection, new Event());
        User.waitUntil("the picture is painted", () -> painted[0] != 0);
        picture.removeListener(SWT.Paint, listener);
        assertEquals(Double.parseDouble(typed), value(attribute));
        return (painted[0] - start) / 1e6;
    }
}
