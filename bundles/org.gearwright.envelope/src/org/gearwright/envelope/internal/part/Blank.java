package org.gearwright.envelope.internal.part;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.grid.GridArea;

/**
 * The turned body that teeth are cut into, in the axial section.
 *
 * @param backZ of the face that it stands on
 * @param boreRadius zero for none; not used for internal teeth
 */
public record Blank(GridArea outline, double backZ, double boreRadius) {
    /** Tips that point this much towards the axis make an internal gear. */
    private static final double INTERNAL_BELOW = -0.5;

    /** In shares of the depth, from the root towards the tip. Saved measuring plans count heights from this back. */
    private static final double ASSUMED_BACK = 0.05 - 1.5 * 0.95;

    private static final double SAME_PLACE_MM = 1e-6;

    /** For a part of which only the teeth are known. */
    public static Blank assumedUnder(GridArea outline) {
        return new Blank(
                outline,
                Math.min(
                        outline.at(0, ASSUMED_BACK).z(),
                        outline.at(1, ASSUMED_BACK).z()),
                0);
    }

    public boolean isInternal() {
        return outline.tipDirection().x() < INTERNAL_BELOW;
    }

    public TurnedFace tips() {
        return TurnedFace.of(outline, outline.toeTip(), outline.heelTip());
    }

    /** The teeth's ends at the toe and at the heel, each from root to tip. */
    public List<TurnedFace> ends() {
        return List.of(
                TurnedFace.of(outline, outline.toeRoot(), outline.toeTip()),
                TurnedFace.of(outline, outline.heelRoot(), outline.heelTip()));
    }

    /** The body's line from the heel round to the toe, between the places on the teeth's two ends at this share of the depth. */
    List<AxialPoint> bodyLine(double share) {
        AxialPoint toe = outline.at(0, share);
        AxialPoint heel = outline.at(1, share);
        if (isInternal()) {
            return List.of(heel, outline.at(1, ASSUMED_BACK), outline.at(0, ASSUMED_BACK), toe);
        }
        if (boreRadius >= Math.min(toe.radius(), heel.radius())) {
            throw new InputException("the bore of " + Decimals.upTo(2 * boreRadius, 3)
                    + " mm leaves no metal under the root; its diameter must be less than "
                    + Decimals.fixed(2 * Math.min(toe.radius(), heel.radius()), 3) + " mm");
        }
        if (backZ > Math.min(toe.z(), heel.z()) + SAME_PLACE_MM) {
            throw new InputException("the back face at z = " + Decimals.upTo(backZ, 3)
                    + " mm leaves no metal under the root; it must lie under z = "
                    + Decimals.fixed(Math.min(toe.z(), heel.z()), 3) + " mm");
        }
        boolean toeIsUpper = Math.abs(toe.z() - heel.z()) > 0.1 * toe.distanceTo(heel)
                ? toe.z() > heel.z()
                : toe.radius() < heel.radius();
        AxialPoint upper = toeIsUpper ? toe : heel;
        AxialPoint lower = toeIsUpper ? heel : toe;
        List<AxialPoint> line = new ArrayList<>(List.of(lower));
        for (AxialPoint next : List.of(
                new AxialPoint(lower.radius(), backZ),
                new AxialPoint(boreRadius, backZ),
                new AxialPoint(boreRadius, upper.z()),
                upper)) {
            if (next.distanceTo(line.get(line.size() - 1)) > SAME_PLACE_MM) {
                line.add(next);
            }
        }
        if (!toeIsUpper) {
            Collections.reverse(line);
        }
        return line;
    }
}
