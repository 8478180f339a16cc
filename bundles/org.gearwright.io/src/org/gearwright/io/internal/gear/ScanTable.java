package org.gearwright.io.internal.gear;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.base.internal.Texts;
import org.gearwright.envelope.internal.involute.GearBody;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.io.internal.points.PointFiles;
import org.gearwright.io.internal.points.PointLayout;
import org.gearwright.io.internal.table.Column;
import org.gearwright.io.internal.table.Table;
import org.gearwright.io.internal.table.TableForm;
import org.gearwright.metrology.internal.Points;
import org.gearwright.metrology.internal.iso.Span;
import org.gearwright.metrology.internal.iso.TraceKind;
import org.gearwright.metrology.internal.scan.GearScan;

/** A gear's measurement as bare points, whose teeth and flanks are found from the geometry. */
record ScanTable(GearBody gear, OptionalDouble probeRadius, Vec3 origin) {
    /** A single section needs no z. */
    static TableForm form(LengthUnit unit) {
        List<Column> axes = PointFiles.coordinates(unit);
        return TableForm.of(List.of(axes.get(0), axes.get(1), axes.get(2).optional()))
                .inferring(new PointLayout(true));
    }

    TraceTables.Content read(Table table, Map<TraceKind, Span> ranges) {
        Points points = PointFiles.points(table).minus(origin);
        GearScan scan;
        try {
            scan = GearScan.of(gear, points, probeRadius.orElse(0), ranges);
            scan.traces().traces().forEach(trace -> {
                if (trace.size() > TraceTables.MOST_POINTS
                        || scan.traces().traces().size() > TraceTables.MOST_TRACES) {
                    throw new InputException("the " + trace.place() + TraceTables.OVER_LIMIT);
                }
            });
        } catch (InputException fault) {
            throw fault.at(table.file().path().toString());
        }
        List<String> warnings = new ArrayList<>(scan.warnings());
        if (!scan.strays().isEmpty()) {
            warnings.add("points between root and tip that lie on no flank are left out: "
                    + Texts.listed(scan.strays().stream()
                            .map(index -> table.line(table.rows().get(index)))
                            .toList()));
        }
        return new TraceTables.Content(
                table.file().warnedOf(warnings),
                scan.traces(),
                List.of(assumptions(scan, points.size(), table.has("z"))));
    }

    private String assumptions(GearScan scan, int points, boolean hasHeights) {
        return "The points have no labels, so teeth, flanks and traces are found from the geometry. They are taken as "
                + (probeRadius.orElse(0) > 0
                        ? "centres of a ball of radius " + Decimals.exact(probeRadius.orElse(0)) + " mm"
                        : "surface points")
                + (hasHeights ? ", with the gear's axis along z and mid-face at z = 0" : " of the section at mid-face")
                + ". The gear stands " + Decimals.signed(Math.toDegrees(scan.turn()), 3)
                + "° from the model's place, and tooth 1 is the first counter-clockwise from +x. Of " + points
                + " points, " + scan.pointsInTraces() + " make "
                + scan.traces().traces().size()
                + " traces; tips, roots and fillets are left out."
                + (scan.traces().pitch().isEmpty() ? "" : " The pitch comes from the same scan.");
    }
}
