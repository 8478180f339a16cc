package org.gearwright.cam.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.gearwright.cam.internal.motion.CamMotion;
import org.gearwright.cam.internal.motion.Lift;
import org.gearwright.geometry.internal.Axis;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.chain.BoundChain;
import org.gearwright.geometry.internal.chain.Chain;

/**
 * The cam as the conjugate of its follower's surface: at each angle, the follower's points whose velocity relative to
 * the cam is at right angles to their normal (Litvin's equation of meshing, on the mechanism's chain).
 *
 * <p>That equation is linear along a face and sinusoidal round a roller, so two values solve it exactly. Rates come
 * from central differences of the motion carried on locally, and so hold on either side of a joint; they are good to
 * 1e-7 of their size. An undercut cam still gives points, which then loop: see {@link CamChecks}. Immutable.
 */
public final class CamProfile {
    private static final double STEP = 1e-4;

    /**
     * One line that the follower runs on.
     *
     * @param side +1 for the surface that pushes the follower out, −1 for the other wall of a groove
     */
    public record Track(double height, int side) {}

    private final Mechanism mechanism;
    private final CamMotion motion;
    private final BoundChain chain;

    public CamProfile(Mechanism mechanism, CamMotion motion) {
        this.mechanism = mechanism;
        this.motion = motion;
        // A half turn about z, either side of the mirror in y, makes it the mirror in x.
        Chain mirrored = Chain.EMPTY
                .turn(Axis.Z, Math.PI)
                .then(mechanism.chain().mirroredInY())
                .turn(Axis.Z, Math.PI);
        chain = new BoundChain(
                mechanism.clockwise() || mechanism.isBarrel() ? mechanism.chain() : mirrored,
                List.of(),
                List.of(Mechanism.ANGLE, Mechanism.LIFT),
                new double[0]);
    }

    public Mechanism mechanism() {
        return mechanism;
    }

    public CamMotion motion() {
        return motion;
    }

    /** A disc has one; a barrel has the bottom and the top of each wall. */
    public List<Track> tracks() {
        return IntStream.of(1, -1)
                .limit(mechanism.isBarrel() ? 2 : 1)
                .boxed()
                .flatMap(side -> mechanism.heights().stream().map(height -> new Track(height, side)))
                .toList();
    }

    /** A disc's profile. */
    public SurfacePoint at(double angle) {
        return at(angle, new Track(0, 1));
    }

    public SurfacePoint at(double angle, Track track) {
        Lift lift = liftAt(angle);
        return carry(solve(angle, lift, track), track, angle, lift.value());
    }

    public Contact contactAt(double angle, Track track) {
        Lift lift = liftAt(angle);
        double u = solve(angle, lift, track);
        SurfacePoint point = carry(u, track, angle, lift.value());
        Lift later = lift.continued(STEP);
        Lift earlier = lift.continued(-STEP);
        double uAfter = solve(angle + STEP, later, track);
        double uBefore = solve(angle - STEP, earlier, track);
        SurfacePoint after = carry(uAfter, track, angle + STEP, later.value());
        SurfacePoint before = carry(uBefore, track, angle - STEP, earlier.value());
        Vec3 sliding = rate(
                carry(u, track, angle + STEP, later.value()).position(),
                carry(u, track, angle - STEP, earlier.value()).position());
        Vec3 line = mechanism.isBarrel()
                ? carry(solve(angle, lift, higher(track)), higher(track), angle, lift.value())
                        .position()
                        .minus(point.position())
                        .unit()
                : Pose.IDENTITY.z();
        Vec3 across = line.cross(point.normal()).unit();
        Vec3 forwards =
                across.times(mechanism.isBarrel() ? Math.signum(across.dot(sliding)) : mechanism.clockwise() ? 1 : -1);
        double surfaceSpeed = rate(after.position(), before.position()).dot(forwards);
        // A roller pushes through its centre, so that is the point whose direction of travel counts.
        Vec3 travel = rate(
                carry(u, track, angle, lift.value() + STEP)
                        .offset(mechanism.rollerRadius())
                        .position(),
                carry(u, track, angle, lift.value() - STEP)
                        .offset(mechanism.rollerRadius())
                        .position());
        return new Contact(
                point,
                u,
                travel.angleTo(point.normal().times(track.side)),
                surfaceSpeed,
                rate(after.normal(), before.normal()).dot(forwards),
                travel.dot(point.normal()) * mechanism.enginePerLift(),
                mechanism.isFlat() ? surfaceSpeed - sliding.dot(forwards) / 2 : surfaceSpeed,
                Math.atan2(Math.abs(sliding.dot(line)), Math.abs(sliding.dot(across))));
    }

    /** The follower's frame in the cam's, with this much added to the lift, in the motion's own unit. */
    public Pose followerAt(double angle, double extraLift) {
        double[] variables = {angle, (motion.at(angle).value() + extraLift) * mechanism.enginePerLift()};
        double[] rates = new double[chain.jointCount()];
        SurfacePoint x = chain.carry(new SurfacePoint(Vec3.ZERO, Pose.IDENTITY.x()), variables, rates);
        Vec3 y = chain.carry(new SurfacePoint(Vec3.ZERO, Pose.IDENTITY.y()), variables, rates)
                .normal();
        return new Pose(x.normal(), y, x.normal().cross(y), x.position());
    }

    private Lift liftAt(double angle) {
        return motion.at(angle).times(mechanism.enginePerLift());
    }

    private double solve(double angle, Lift lift, Track track) {
        double[] variables = {angle, lift.value()};
        double[] rates = new double[chain.jointCount()];
        double[] meshing = new double[2];
        double[] giving = new double[2];
        for (int i = 0; i < 2; i++) {
            chain.carry(
                    mechanism.surfaceAt(i * (mechanism.isFlat() ? 1 : Math.PI / 2), track.height), variables, rates);
            giving[i] = chain.normalRate(1, variables, rates);
            meshing[i] = chain.normalRate(0, variables, rates) + lift.velocity() * giving[i];
        }
        if (mechanism.isFlat()) {
            return meshing[0] / (meshing[0] - meshing[1]);
        }
        // Of the two roots, the track's own is the one that a rising lift draws away from, or towards.
        double sign = track.side * Math.signum(meshing[1] * giving[0] - meshing[0] * giving[1]);
        return Math.atan2(-sign * meshing[0], sign * meshing[1]);
    }

    private SurfacePoint carry(double u, Track track, double angle, double lift) {
        return chain.carry(
                mechanism.surfaceAt(u, track.height), new double[] {angle, lift}, new double[chain.jointCount()]);
    }

    private static Track higher(Track track) {
        return new Track(track.height + 0.01, track.side);
    }

    private static Vec3 rate(Vec3 after, Vec3 before) {
        return after.minus(before).times(1 / (2 * STEP));
    }
}
