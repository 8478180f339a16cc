package org.gearwright.contact.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.envelope.internal.part.ToothedPair;
import org.gearwright.envelope.internal.part.ToothedPart;
import org.gearwright.geometry.internal.SurfacePoint;

/**
 * The two flanks of one side of a pair, made ready for unloaded contact in any mounting. Making it costs a few analyses, so keep it
 * while only the mounting changes.
 *
 * <p>Teeth are rigid and all alike. A flank is the part of its blank's outline that the tool cuts, or the involute between its form
 * circles; top lands and roots are not tried. Leads are good to about 0.01 µrad. Throws {@link InputException} if a flank is missing
 * from a whole section, or the teeth do not meet. Immutable.
 */
public final class FlankPair {
    private static final GridShape MAP = GridShape.of(49, 25);
    private static final double AZIMUTH_PITCHES = 1e-4;

    /** A place with such a gap as it passes through the mesh is far from the pattern, and its least gap is not searched for. */
    private static final double WIDE_GAP_MM = 3 * Contact.MARKING_MM;

    /** A place on the wheel's map, turned onto y = 0 from its own azimuth. */
    private record Node(SurfacePoint point, double azimuth) {
        double arm() {
            return Math.abs(ToothFlank.heightPerTurn(point));
        }
    }

    private final ToothedPair pair;
    private final MeshSide side;
    private final FlankTable pinion;
    private final FlankTable wheel;
    private final Grid<Node> nodes;
    private final Grid<SurfacePoint> points;

    /** As designed. */
    public FlankPair(ToothedPair pair, MeshSide side) {
        this(pair, side, Optional.empty(), Optional.empty());
    }

    /** As made, where that is known. */
    public FlankPair(ToothedPair pair, MeshSide side, Optional<MadeFlank> madePinion, Optional<MadeFlank> madeWheel) {
        this.pair = pair;
        this.side = side;
        pinion = table("pinion", pair.pinion(), side.pinionFlank(pair), madePinion);
        wheel = table("wheel", pair.wheel(), side.wheelFlank(pair), madeWheel);
        nodes = Grid.generate(MAP, i -> {
            FlankTable.Spot spot = new FlankTable.Spot();
            wheel.place(i / MAP.points() / (MAP.sections() - 1.0), i % MAP.points() / (MAP.points() - 1.0), spot);
            return new Node(wheel.pointOnSection(spot.along, spot.up), spot.angle);
        });
        points = nodes.map(node -> node.point.turnedAboutZ(node.azimuth));
    }

    private static FlankTable table(String member, ToothedPart part, ToothFlank flank, Optional<MadeFlank> made) {
        try {
            return new FlankTable(part, flank, made);
        } catch (InputException fault) {
            throw fault.at(member);
        }
    }

    public ToothedPair pair() {
        return pair;
    }

    /** Without the maps. */
    public MotionCurve motion(Misalignment errors) {
        Engagement engagement = new Engagement(errors.applyTo(pair), pinion, wheel);
        return motion(engagement, meetings(engagement, azimuths(engagement)));
    }

    public Contact contact(Misalignment errors) {
        ToothedPair mounted = errors.applyTo(pair);
        Engagement engagement = new Engagement(mounted, pinion, wheel);
        double[] azimuths = azimuths(engagement);
        List<Engagement.Meeting> meetings = meetings(engagement, azimuths);
        MotionCurve motion = motion(engagement, meetings);
        double[] easeOff = new double[MAP.size()];
        double[] gaps = new double[MAP.size()];
        for (int i = 0; i < MAP.size(); i++) {
            easeOff[i] = meetings.get(i).isOnFlank()
                    ? (motion.peak().lead() - meetings.get(i).lead())
                            * nodes.get(i).arm()
                    : Double.NaN;
            double inMesh = easeOff[i]
                    - (motion.peak().lead() - motion.leadAt(meetings.get(i).roll()))
                            * nodes.get(i).arm();
            gaps[i] = inMesh > WIDE_GAP_MM || Double.isNaN(azimuths[i])
                    ? inMesh
                    : leastGap(engagement, motion, nodes.get(i), azimuths[i]);
        }
        return new Contact(mounted, side, motion, new GapMap(points, easeOff), new GapMap(points, gaps));
    }

    private double[] azimuths(Engagement engagement) {
        return nodes.values().stream()
                .mapToDouble(node -> engagement.meshingAzimuth(node.point))
                .toArray();
    }

    private List<Engagement.Meeting> meetings(Engagement engagement, double[] azimuths) {
        return IntStream.range(0, MAP.size())
                .mapToObj(i -> Double.isNaN(azimuths[i])
                        ? Engagement.Meeting.NONE
                        : engagement.meet(nodes.get(i).point.position(), nodes.get(i).azimuth, azimuths[i]))
                .toList();
    }

    private MotionCurve motion(Engagement engagement, List<Engagement.Meeting> meetings) {
        return new MotionCurve(
                engagement,
                meetings.stream().filter(Engagement.Meeting::isOnFlank).toList(),
                pair.pinion().pitchAngle(),
                nodes.centre().arm());
    }

    /** It comes near where the place meets the equation of meshing, or where the pinion's edge passes it. */
    private double leastGap(Engagement engagement, MotionCurve motion, Node node, double meshing) {
        DoubleUnaryOperator closeness = azimuth -> {
            Engagement.Meeting meeting = engagement.meet(node.point.position(), node.azimuth, azimuth);
            return meeting.lead() - motion.leadAt(meeting.roll());
        };
        double pitch = pair.wheel().pitchAngle();
        Summit closest = Summit.climb(
                closeness,
                Summit.of(closeness, meshing - pitch / 2),
                Summit.of(closeness, meshing),
                Summit.of(closeness, meshing + pitch / 2),
                AZIMUTH_PITCHES * pitch);
        return engagement
                        .meet(node.point.position(), node.azimuth, closest.at())
                        .isAtFlank()
                ? Math.max(0, -closest.height() * node.arm())
                : Double.NaN;
    }
}
