package org.gearwright.tasks.internal.correct;

import java.util.List;
import java.util.Optional;
import org.gearwright.envelope.internal.grid.GridIndex;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.metrology.internal.correction.MeasuredFlank;
import org.gearwright.tasks.internal.part.Part;

/** How much too thick a tooth is at the middle of its grids, along the circle there: as measured, and as predicted after a correction. */
public record ThicknessChange(double beforeUm, double afterUm) {

    /** Empty unless both flanks were measured, in one frame. */
    static Optional<ThicknessChange> of(Part part, List<CorrectedSetup> setups) {
        int flanks = 0;

        double before = 0;
        double after = 0;
        for (CorrectedSetup setup : setups) {
            for (int i = 0; i < setup.setup().flanks().size(); i++) {
                MeasuredFlank flank = setup.setup().flanks().get(i).onModel();
                flanks += flank.inOneFrame() || !part.isAlignedOnEachFlank() ? 1 : 0;
                GridIndex middle = flank.shape().indexAt(flank.shape().centre());
                SurfacePoint point = flank.measuredFeet().centre().surface();
                double measured = setup.correction().before().get(i).um(middle);

                before += ToothFlank.thickening(point, measured);
                after += ToothFlank.thickening(
                        point, setup.correction().after().get(i).um(middle));
            }
        }
        return flanks == 2 ? Optional.of(new ThicknessChange(before, after)) : Optional.empty();
    }
}
