package org.gearwright.envelope.internal.part;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.Flank;
import org.gearwright.envelope.internal.grid.GridArea;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.envelope.internal.involute.GearBody;
import org.gearwright.envelope.internal.involute.GearSolid;
import org.gearwright.geometry.internal.mesh.TriangleMesh;

/**
 * A gear of any kind, in its own frame: z is its axis, and the middle of a tooth space lies on +x. Solids, probing and measuring are
 * written against this.
 *
 * @param flanks of that space: the one that faces counter-clockwise, then the other
 * @param involute present for spur and helical gears
 * @param solid closed, with fillets and root, to a tolerance in millimetres
 */
public record ToothedPart(
        int teeth,
        List<ToothFlank> flanks,
        Blank blank,
        GridArea gridArea,
        Optional<GearBody> involute,
        DoubleFunction<TriangleMesh> solid) {
    private static final double NARROWEST_SHARE = 0.1;

    public static ToothedPart of(GearBody body, Function<FlankSide, Flank> flankOf) {
        return new ToothedPart(
                body.teeth().count(),
                ToothFlank.ordered(Arrays.stream(FlankSide.values())
                        .map(side -> ToothFlank.of(side.label(), flankOf.apply(side), body.gridArea()))
                        .toList()),
                new Blank(
                        body.toothArea(),
                        -body.teeth().faceWidth() / 2,
                        body.teeth().internal() ? 0 : body.backRadius()),
                body.gridArea(),
                Optional.of(body),
                tolerance -> GearSolid.of(body, tolerance));
    }

    /**
     * A gear that is known only by its flanks, which are turned into place.
     *
     * @param spaceArc the space's width at the grid's middle; empty if the flanks bound one space as they stand
     */
    public static ToothedPart swept(
            int teeth, List<ToothFlank> given, Blank blank, GridArea gridArea, OptionalDouble spaceArc) {
        List<ToothFlank> flanks = ToothFlank.ordered(given);
        AxialPoint middle = gridArea.meanPoint();
        double arc = spaceArc.orElse(middle.radius() * ToothFlank.angleBetween(flanks, middle));
        if (!isPlausibleSpace(arc / middle.radius(), teeth)) {
            throw new InputException("the tooth space is " + Decimals.fixed(arc, 3) + " mm wide, and " + teeth
                    + " teeth have a pitch of " + Decimals.fixed(2 * Math.PI * middle.radius() / teeth, 3)
                    + " mm there; check teeth" + (spaceArc.isPresent() ? " and spaceWidth" : " and the settings"));
        }
        List<ToothFlank> placed = flanks.stream()
                .map(flank -> flank.turned(-flank.facing() * arc / middle.radius() / 2
                        - flank.at(middle).position().azimuth()))
                .toList();
        return new ToothedPart(
                teeth,
                placed,
                blank,
                gridArea,
                Optional.empty(),
                tolerance -> SweptSolid.of(teeth, placed, blank, gridArea, tolerance));
    }

    public static boolean isPlausibleSpace(double angle, int teeth) {
        double share = angle * teeth / (2 * Math.PI);
        return share > NARROWEST_SHARE && share < 1 - NARROWEST_SHARE;
    }

    /** The guess for a space whose width nothing tells. */
    public static double halfPitchArc(int teeth, AxialPoint place, Consumer<String> warnings) {
        double half = Math.PI * place.radius() / teeth;
        warnings.accept("the tooth space is taken as half the pitch, " + Decimals.fixed(half, 3)
                + " mm; set the plan's spaceWidth if it is not");
        return half;
    }

    public double pitchAngle() {
        return 2 * Math.PI / teeth;
    }

    public GridArea outline() {
        return blank.outline();
    }

    public Optional<ToothFlank> flank(String name) {
        return flanks.stream().filter(flank -> flank.name().equals(name)).findAny();
    }

    /** The azimuth of the space's middle, which a helix or a spiral moves off +x. */
    public double middleOfSpace(AxialPoint place) {
        return flanks.get(0).at(place).position().azimuth() + ToothFlank.angleBetween(flanks, place) / 2;
    }

    /** A flank may end under the tip, or short of the teeth's end; the grid's nearest place then stands in. */
    public double middleOfSpaceNear(AxialPoint place) {
        double[] shares = Arrays.stream(gridArea.sharesOf(place))
                .map(share -> Math.max(0, Math.min(1, share)))
                .toArray();
        return middleOfSpace(
                flanks.stream().allMatch(flank -> flank.ifCut(place).isPresent())
                        ? place
                        : gridArea.at(shares[0], shares[1]));
    }

    /** Of a tooth, along the circle through this place. */
    public double thicknessArc(AxialPoint place) {
        return place.radius() * (pitchAngle() - ToothFlank.angleBetween(flanks, place));
    }
}
