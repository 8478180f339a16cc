package org.gearwright.ui.metrology.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gearwright.base.internal.Decimals;
import org.gearwright.envelope.internal.grid.GridIndex;
import org.gearwright.metrology.internal.Topography;
import org.gearwright.report.internal.Report;
import org.gearwright.tasks.internal.correct.SettingCorrection;
import org.gearwright.ui.internal.editor.DocumentTableView;
import org.gearwright.ui.internal.editor.ModelDocument;

/** Each point's deviation in micrometres, as measured and as predicted, from the active Correction page. */
public final class DeviationsView extends DocumentTableView {
    static final String ID = "org.gearwright.ui.metrology.deviations";

    @Override
    protected Optional<Report.Tabular> content(ModelDocument active) {
        return active.result(SettingCorrection.class).map(result -> {
            List<String> flanks = result.setups().stream()
                    .flatMap(setup -> setup.setup().flankNames().stream())
                    .toList();
            List<List<String>> rows = new ArrayList<>();
            for (int i = 0; i < flanks.size(); i++) {
                Topography before = result.before().get(i);
                Topography after = result.after().get(i);
                for (GridIndex index : before.shape().indices()) {
                    rows.add(List.of(
                            flanks.get(i) + " " + index.section() + ", " + index.point(),
                            Decimals.signed(before.um(index), 1),
                            Decimals.signed(after.um(index), 1)));
                }
            }
            return new Report.Tabular(List.of("Section, point", "Before", "After"), rows);
        });
    }

    @Override
    protected String hint() {
        return "Pick a measurement to correct.";
    }
}
