package org.gearwright.tasks.internal.part;

import java.util.List;
import org.eclipse.jdt.annotation.NonNull;
import org.gearwright.envelope.internal.GeneratedFlank;
import org.gearwright.envelope.internal.grid.GridArea;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.envelope.internal.hypoid.ConeBlank;
import org.gearwright.envelope.internal.hypoid.Side;
import org.gearwright.envelope.internal.hypoid.SpiralHand;
import org.gearwright.geometry.internal.chain.Settings;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.model.internal.hypoid.Blank;
import org.gearwright.model.internal.hypoid.Hand;
import org.gearwright.model.internal.hypoid.HypoidGrid;

/** A hypoid gear or pinion. */
record HypoidPart(@NonNull Model model, Hand hand, Blank blank, HypoidGrid grid, Generator generator) implements Part {
    /** The way the part is cut. */
    @FunctionalInterface
    interface Generator {
        GeneratedFlank flank(Settings settings, Side side, SpiralHand hand);
    }

    @Override
    public List<String> flankNames() {
        return List.of(Side.CONCAVE.label(), Side.CONVEX.label());
    }

    @Override
    public GeneratedFlank flank(String name) {
        Side side = flankNamed(name).equals(Side.CONCAVE.label()) ? Side.CONCAVE : Side.CONVEX;
        return generator.flank(
                settingValues(side.label()), side, hand == Hand.RIGHT ? SpiralHand.RIGHT : SpiralHand.LEFT);
    }

    @Override
    public GridArea outline() {
        return cones().area(ConeBlank.Margins.NONE);
    }

    @Override
    public GridArea gridArea() {
        return cones().area(new ConeBlank.Margins(
                grid.getToeMargin(), grid.getHeelMargin(), grid.getRootMargin(), grid.getTipMargin()));
    }

    @Override
    public GridShape gridShape() {
        return GridShape.of(grid.getSections(), grid.getPoints());
    }

    private ConeBlank cones() {
        return new ConeBlank(
                Math.toRadians(blank.getPitchAngle()),
                Math.toRadians(blank.getFaceAngle()),
                Math.toRadians(blank.getRootConeAngle()),
                blank.getMeanConeDistance(),
                blank.getFaceWidth(),
                blank.getMeanDedendum(),
                blank.getMeanWholeDepth(),
                blank.getApexBeyondCrossing());
    }
}
