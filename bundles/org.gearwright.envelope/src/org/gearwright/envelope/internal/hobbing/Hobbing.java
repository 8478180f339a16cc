package org.gearwright.envelope.internal.hobbing;

import java.util.List;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.FlankPoint;
import org.gearwright.envelope.internal.GeneratedFlank;
import org.gearwright.envelope.internal.Motion;
import org.gearwright.envelope.internal.Mounting;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.envelope.internal.involute.GearBody;
import org.gearwright.envelope.internal.involute.Teeth;
import org.gearwright.geometry.internal.Axis;
import org.gearwright.geometry.internal.chain.Chain;
import org.gearwright.geometry.internal.chain.Formula;
import org.gearwright.geometry.internal.chain.Settings;

/**
 * A hobbing machine as a chain, with the hob's turn and the axial feed as its two motions.
 *
 * <p>At feed f the centre distance is E + radialOffset + taper f − a f², and the hob has shifted by c f along its own axis. That
 * axis points along +z when the crossing angle is zero. This c is minus the paper's. The table follows the turn, the feed and the
 * shift, so that with a = b = 0 the flank is the exact involute for any c.
 */
public record Hobbing(GearBody gear, Hob hob, HobMesh mesh) {
    public static final String A = "a";
    public static final String B = "b";
    public static final String C = "c";
    public static final String HOB_ANGLE = "hobAngleCorrection";

    private static final String RADIAL_OFFSET = "radialOffset";
    private static final String TAPER = "taper";
    private static final String HELIX = "helixCorrection";
    private static final String TURN = "hobTurn";
    private static final String FEED = "feed";

    public static Hobbing of(GearBody gear, Hob hob) {
        if (gear.teeth().internal()) {
            throw new InputException("an internal gear cannot be hobbed");
        }
        return new Hobbing(gear, hob, HobMesh.of(hob, gear.teeth()));
    }

    /** With every correction at zero. */
    public static Settings settings(double a, double b, double c) {
        return Settings.NONE
                .with(A, a)
                .with(B, b)
                .with(C, c)
                .with(RADIAL_OFFSET, 0)
                .with(TAPER, 0)
                .with(HELIX, 0)
                .with(HOB_ANGLE, 0);
    }

    /** The table's turn for each millimetre of feed, on top of its turn with the hob; positive is counter-clockwise. */
    public double differential(double c) {
        return (c * Math.sin(mesh.hobHelix()) - Math.sin(mesh.gearHelix()))
                / (mesh.gearRadius() * Math.cos(mesh.gearHelix()));
    }

    /** In the gear's frame, at table rotation zero. */
    public GeneratedFlank flank(FlankSide side, Settings settings) {
        Teeth teeth = gear.teeth();
        Formula feed = Formula.of(FEED);
        Formula differential = Formula.constant(differential(0))
                .plus(Formula.of(C).times(differential(1) - differential(0)))
                .plus(Formula.of(HELIX)
                        .times(-1 / (teeth.referenceRadius() * Math.pow(Math.cos(teeth.helixAngle()), 2))));
        Chain machine = Chain.EMPTY
                .turn(
                        Axis.Z,
                        Formula.of(TURN)
                                .times((double) hob.starts() / teeth.count())
                                .plus(differential.times(feed).negated()))
                .slide(
                        Axis.X,
                        Formula.constant(mesh.centreDistance())
                                .plus(Formula.of(RADIAL_OFFSET))
                                .plus(Formula.of(TAPER).times(feed))
                                .plus(Formula.of(A).times(feed).times(feed).negated()))
                .slide(Axis.Z, feed)
                .turn(Axis.X, -mesh.crossingAngle())
                .slide(Axis.Z, Formula.of(C).times(feed))
                .turn(Axis.Z, Formula.of(TURN).plus(Formula.constant(Math.PI)));
        // The contact runs along the thread as the hob turns back, which is nearly linear over many turns.
        double feedScale = Math.max(teeth.normalModule(), teeth.faceWidth() / 4);
        double threadScale = (teeth.normalModule() + Math.abs(settings.get(C)) * feedScale) / Math.cos(mesh.hobHelix());
        return Mounting.mount(
                all -> new HobThread(this, side.sign(), threadScale, all),
                machine,
                List.of(new Motion(TURN, threadScale / mesh.hobRadius()), new Motion(FEED, feedScale)),
                settings,
                "");
    }

    /** Deviations from the unrelieved involute in millimetres, section by section. */
    public double[] deviations(FlankSide side, Grid<FlankPoint> points) {
        return points.values().stream()
                .mapToDouble(point -> gear.teeth().heightOverInvolute(side, point.position()))
                .toArray();
    }

    /** The feed at which a point of a flank is cut. */
    public static double feedAt(FlankPoint point) {
        return point.parameters()[3];
    }

    /** Where along the hob's axis, from its thinnest place, a point of a flank is cut. */
    public double hobPlaceAt(FlankSide side, Settings settings, FlankPoint point) {
        return new HobThread(this, side.sign(), 1, settings)
                .at(point.parameters()[0], point.parameters()[1])
                .position()
                .z();
    }
}
