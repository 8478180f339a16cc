package org.gearwright.tasks.internal.correct;

import java.util.List;
import java.util.Optional;
import org.gearwright.envelope.internal.grid.GridIndex;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.metrology.internal.correction.MeasuredFlank;

/** How much too thick a tooth is at the middle of its grids, along the circle there: as measured, and as predicted after a correction. */
public record ThicknessChange(double beforeUm, double afterUm) {
    /** Grids that were each zeroed at their middle read less than this there. */
    private static final double ZEROED_UM = 0.05;

    /** Empty unless both flanks were measured, and not each zeroed by itself. */
    static Optional<ThicknessChange> of(List<CorrectedSetup> setups) {
        int flanks = 0;
        double largest = 0;
        double before = 0;
        double after = 0;
        for (CorrectedSetup setup : setups) {
            for (int i = 0; i < setup.setup().flanks().size(); i++, flanks++) {
                MeasuredFlank flank = setup.setup().flanks().get(i).onModel();
                GridIndex middle = flank.shape().indexAt(flank.shape().centre());
                SurfacePoint point = flank.measuredFeet().centre().surface();
                double measured = setup.correction().before().get(i).um(middle);
                largest = Math.max(largest, Math.abs(measured));
                before += ToothFlank.thickening(point, measured);
                after += ToothFlank.thickening(
                        point, setup.correction().after().get(i).um(middle));
            }
        }
        return flanks == 2 && largest > ZEROED_UM ? Optional.of(new ThicknessChange(before, after)) : Optional.empty();
    }
}
