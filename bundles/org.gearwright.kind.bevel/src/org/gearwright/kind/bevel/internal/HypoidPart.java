package org.gearwright.kind.bevel.internal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNull;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.GeneratedFlank;
import org.gearwright.envelope.internal.grid.GridArea;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.envelope.internal.hypoid.ConeBlank;
import org.gearwright.envelope.internal.hypoid.Side;
import org.gearwright.envelope.internal.hypoid.SpiralHand;
import org.gearwright.envelope.internal.part.Blank;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.envelope.internal.part.ToothedPart;
import org.gearwright.geometry.internal.chain.Settings;
import org.gearwright.kind.bevel.internal.model.Hand;
import org.gearwright.kind.bevel.internal.model.HypoidBlank;
import org.gearwright.kind.bevel.internal.model.HypoidGrid;
import org.gearwright.kind.bevel.internal.model.HypoidPinion;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.part.Part;

/** A hypoid gear or pinion. */
record HypoidPart(@NonNull Model model, Hand hand, HypoidBlank cones, HypoidGrid grid, Generator generator)
        implements Part {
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
        return coneBlank().area(ConeBlank.Margins.NONE);
    }

    @Override
    public GridArea gridArea() {
        return coneBlank()
                .area(new ConeBlank.Margins(
                        grid.getToeMargin(), grid.getHeelMargin(), grid.getRootMargin(), grid.getTipMargin()));
    }

    @Override
    public GridShape gridShape() {
        return GridShape.of(grid.getSections(), grid.getPoints());
    }

    @Override
    public Blank blank() {
        Blank assumed = Blank.assumedUnder(outline());
        return new Blank(
                outline(),
                cones.isSetMountingDistance() ? -cones.getMountingDistance() : assumed.backZ(),
                cones.getBoreDiameter() / 2);
    }

    /** A pinion's flanks are cut one at a time, so its settings leave open how far the work was turned between the cuts. */
    @Override
    public OptionalDouble spaceArc(int teeth, List<ToothFlank> flanks, Consumer<String> warnings) {
        if (!(model instanceof HypoidPinion pinion)) {
            return OptionalDouble.empty();
        }
        AxialPoint middle = gridArea().meanPoint();
        if (!pinion.isSetTeeth() && !pinion.isSetMeanThickness()) {
            return OptionalDouble.of(ToothedPart.halfPitchArc(teeth, middle, warnings));
        }
        double pitch = 2 * Math.PI / teeth;
        double spaceAngle = ToothFlank.angleBetween(flanks, middle);
        spaceAngle -= pitch * Math.floor(spaceAngle / pitch);
        AxialPoint mean = coneBlank().pitchPoint();
        double toothAngle =
                pitch - spaceAngle - ToothFlank.angleBetween(flanks, mean) + ToothFlank.angleBetween(flanks, middle);
        double normalPerAngle = mean.radius()
                * flanks.stream()
                        .mapToDouble(flank -> Math.cos(coneBlank().spiralAngle(flank.at(mean))))
                        .average()
                        .orElseThrow();
        if (pinion.isSetMeanThickness()) {
            spaceAngle += toothAngle - pinion.getMeanThickness() / normalPerAngle;
        } else {
            warnings.accept("the tooth is taken to be " + Decimals.fixed(toothAngle * normalPerAngle, 3)
                    + " mm thick, as it is if both flanks are cut from one index; set meanThickness to the drawing's");
        }
        if (!ToothedPart.isPlausibleSpace(spaceAngle, teeth)) {
            throw new InputException(
                    "the flanks leave no tooth or no space; check teeth, and set meanThickness to the drawing's, which is less than the normal pitch of "
                            + Decimals.fixed(pitch * normalPerAngle, 3) + " mm");
        }
        return OptionalDouble.of(spaceAngle * middle.radius());
    }

    private ConeBlank coneBlank() {
        return new ConeBlank(
                Math.toRadians(cones.getPitchAngle()),
                Math.toRadians(cones.getFaceAngle()),
                Math.toRadians(cones.getRootConeAngle()),
                cones.getMeanConeDistance(),
                cones.getFaceWidth(),
                cones.getMeanDedendum(),
                cones.getMeanWholeDepth(),
                cones.getApexBeyondCrossing());
    }
}
