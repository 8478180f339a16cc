package org.gearwright.tasks.centre.internal;

import java.util.List;
import org.gearwright.devices.internal.MeasuringMachine;
import org.gearwright.measuring.internal.result.Readout;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.SheetFields;

/** A finished measurement of any part. */
public sealed interface CentreResult permits MeasureResult, WallResult {
    CentreJob job();

    boolean simulated();

    /** A sentence on where the readings came from. */
    String source();

    Readout evaluation();

    /** The machine's own description. */
    String machine();

    default Report report() {
        return report(SheetFields.NONE);
    }

    /** The tolerance holds for each point of a toothed part's grids, or for a wall's lift error. */
    Report report(SheetFields fields);

    /** What only a report file has room for. */
    default List<Report.Block> details() {
        return List.of();
    }

    /** The measured curves as a table. */
    byte[] tracesCsv();

    static String sourceOf(MeasuringMachine machine, String remark) {
        return ((machine.isSimulated() ? "Simulated on " : "Measured on ") + machine.description() + ". " + remark)
                .strip();
    }
}
