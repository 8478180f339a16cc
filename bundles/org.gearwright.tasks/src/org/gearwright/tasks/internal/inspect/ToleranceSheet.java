package org.gearwright.tasks.internal.inspect;

import java.util.List;
import org.gearwright.envelope.internal.involute.Teeth;
import org.gearwright.metrology.internal.iso.Allowed;
import org.gearwright.metrology.internal.iso.Item;
import org.gearwright.metrology.internal.iso.Standard;
import org.gearwright.report.internal.Report;

/** The tolerances of one class for one gear. */
public record ToleranceSheet(Teeth teeth, Standard standard, int toleranceClass) {
    public double um(Item item) {
        return standard.tolerance(item, teeth, toleranceClass);
    }

    public Report report() {
        return new Report(
                "Tolerances of class " + toleranceClass + ", " + standard.title(),
                List.of(new Report.Tabular(
                        List.of("Deviation", "Tolerance, µm"),
                        Item.CLASSED.stream()
                                .map(item -> List.of(
                                        item.symbol() + "  " + item.label(),
                                        Allowed.upTo(um(item)).textFor(item)))
                                .toList())));
    }
}
