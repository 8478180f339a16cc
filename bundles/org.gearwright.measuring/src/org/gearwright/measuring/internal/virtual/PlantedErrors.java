package org.gearwright.measuring.internal.virtual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gearwright.base.internal.ConvergenceException;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.geometry.internal.ClosedWall;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.measuring.internal.part.Alignment;
import org.gearwright.measuring.internal.part.ArborLoad;
import org.gearwright.measuring.internal.part.MountedPart;
import org.gearwright.measuring.internal.part.MountedWall;
import org.gearwright.measuring.internal.part.WallPiece;
import org.gearwright.measuring.internal.part.Workpiece;

/** Faults given to a virtual part. They change its surfaces and its seat; the machine and the evaluation never see them. */
public record PlantedErrors(Map<Fault, Double> amounts) {
    public static final PlantedErrors NONE = new PlantedErrors(Map.of());

    /** In micrometres, unless said otherwise. */
    public enum Fault {
        PROFILE_SLOPE("fHa", 100),
        /** Two waves, along the profile or round a closed wall. */
        PROFILE_FORM("ffa", 100),
        HELIX_SLOPE("fHb", 100),
        /** Two waves. */
        HELIX_FORM("ffb", 100),
        /** Tooth 2 stands ahead. */
        SINGLE_PITCH("fp", 100),
        /** One wave round the gear. */
        TOTAL_PITCH("Fp", 200),
        /** The teeth or walls are off the arbor by half of it, towards +x. */
        RUNOUT("Fr", 200),
        /** The part and its arbor are off the table's axis, towards the table's +x. */
        ECCENTRICITY("eccentricity", 400),
        /** They lean towards the table's +y, in µm per 100 mm, about the part's origin. */
        WOBBLE("wobble", 100),
        /** They are turned counter-clockwise, in degrees. */
        TURN("turn", 360);

        private final String symbol;
        private final int largest;

        Fault(String symbol, int largest) {
            this.symbol = symbol;
            this.largest = largest;
        }
    }

    /** Reads entries such as "fHa=8". */
    public static PlantedErrors parse(List<String> entries) {
        Map<Fault, Double> amounts = new EnumMap<>(Fault.class);
        for (String entry : entries) {
            String[] sides = entry.replace('α', 'a').replace('β', 'b').split("=", 2);
            Fault fault = Arrays.stream(Fault.values())
                    .filter(known -> sides.length == 2 && known.symbol.equals(sides[0].strip()))
                    .findAny()
                    .orElseThrow(() -> new InputException("the part error " + Texts.quoted(entry)
                            + " must be like fHa=8; in this letter case, there are "
                            + Texts.listed(Arrays.stream(Fault.values())
                                    .map(known -> known.symbol)
                                    .toList())));
            double amount = Decimals.parseTyped(sides[1]).orElse(Double.NaN);
            if (!(Math.abs(amount) <= fault.largest) || amounts.put(fault, amount) != null) {
                throw new InputException("the part error " + Texts.quoted(entry) + " must be given once, and be from -"
                        + fault.largest + " to " + fault.largest);
            }
        }
        return new PlantedErrors(amounts);
    }

    /** The part with these faults, on its arbor. */
    public VirtualPart on(ArborLoad mounted) {
        Alignment seat = new Alignment(
                        Pose.of(
                                        mounted.lift().plus(new Vec3(mm(Fault.ECCENTRICITY), 0, 0)),
                                        new Vec3(-mm(Fault.WOBBLE) / 100, 0, 0))
                                .times(Pose.shift(mounted.lift().times(-1))),
                        0)
                .turned(Math.toRadians(amounts.getOrDefault(Fault.TURN, 0.0)));
        Pose partOnTable =
                mounted.partFromTable(seat).inverse().times(Pose.shift(new Vec3(mm(Fault.RUNOUT) / 2, 0, 0)));
        List<VirtualPart.Surface> surfaces = new ArrayList<>();
        (mounted instanceof MountedPart toothed ? flanksOf(toothed.part()) : wallsOf(((MountedWall) mounted).part()))
                .forEach(surface -> surfaces.add(placed(partOnTable, surface)));
        surfaces.add(placed(seat.motion(), (centre, radius) -> {
            if (centre.z() > mounted.shoulder()) {
                throw new ConvergenceException("the ball is above the arbor's shaft");
            }
            Vec3 outwards = new Vec3(centre.x(), centre.y(), 0).unit();
            return new SurfacePoint(outwards.times(mounted.arborRadius()).plus(new Vec3(0, 0, centre.z())), outwards);
        }));
        surfaces.add(placed(
                seat.motion(),
                (centre, radius) -> new SurfacePoint(
                        new Vec3(centre.x(), centre.y(), ArborLoad.FLANGE_HEIGHT), new Vec3(0, 0, 1))));
        double displacement = EnumSet.range(Fault.PROFILE_SLOPE, Fault.RUNOUT).stream()
                .mapToDouble(fault -> Math.abs(mm(fault)) * (fault == Fault.SINGLE_PITCH ? 1.2 : 0.7))
                .sum();
        return new VirtualPart(mounted.obstacles(seat, true), surfaces, mounted.slack() + displacement);
    }

    private List<VirtualPart.Surface> flanksOf(Workpiece part) {
        if (part.cylindrical().isEmpty() && hasAny(Fault.PROFILE_FORM, Fault.HELIX_FORM, Fault.RUNOUT)) {
            throw new InputException("ffa, ffb and Fr can be planted only in a spur or helical gear");
        }
        return part.flanks().stream()
                .<VirtualPart.Surface>map(flank -> new FaultyFlank(part, flank, this))
                .toList();
    }

    /** As on a flank, the waves' own tilt of the normal is neglected. */
    private List<VirtualPart.Surface> wallsOf(WallPiece part) {
        if (hasAny(Fault.PROFILE_SLOPE, Fault.HELIX_SLOPE, Fault.HELIX_FORM, Fault.SINGLE_PITCH, Fault.TOTAL_PITCH)) {
            throw new InputException(
                    "fHa, fHb, ffb, fp and Fp need teeth; a closed wall takes ffa, Fr, eccentricity, wobble and turn");
        }
        return part.walls().stream()
                .<VirtualPart.Surface>map(wall -> (centre, radius) -> {
                    ClosedWall.Foot foot = wall.footOf(centre, radius);
                    if (Math.abs(foot.acrossMm()) > wall.halfWidthMm()) {
                        throw new ConvergenceException("the ball is beside the " + wall.name() + " wall");
                    }
                    return foot.point().offset(mm(Fault.PROFILE_FORM) / 2 * Math.cos(2 * foot.angle()));
                })
                .toList();
    }

    private boolean hasAny(Fault... faults) {
        return Stream.of(faults).anyMatch(amounts::containsKey);
    }

    double mm(Fault fault) {
        return amounts.getOrDefault(fault, 0.0) / 1000;
    }

    private static VirtualPart.Surface placed(Pose onTable, VirtualPart.Surface surface) {
        Pose fromTable = onTable.inverse();
        return (centre, radius) -> {
            SurfacePoint foot = surface.footOf(fromTable.point(centre), radius);
            return new SurfacePoint(onTable.point(foot.position()), onTable.direction(foot.normal()));
        };
    }

    @Override
    public String toString() {
        return amounts.isEmpty()
                ? "none"
                : amounts.entrySet().stream()
                        .map(entry -> entry.getKey().symbol + "=" + Decimals.exact(entry.getValue()))
                        .collect(Collectors.joining(" "));
    }
}
