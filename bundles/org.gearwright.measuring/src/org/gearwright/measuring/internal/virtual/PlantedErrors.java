package org.gearwright.measuring.internal.virtual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.measuring.internal.part.Alignment;
import org.gearwright.measuring.internal.part.MountedPart;
import org.gearwright.measuring.internal.part.Workpiece;

/** Faults given to a virtual part. They change its surfaces and its seat; the machine and the evaluation never see them. */
public record PlantedErrors(Map<Fault, Double> amounts) {
    public static final PlantedErrors NONE = new PlantedErrors(Map.of());

    /** In micrometres, unless said otherwise. */
    public enum Fault {
        PROFILE_SLOPE("fHa", 100),
        /** Two waves. */
        PROFILE_FORM("ffa", 100),
        HELIX_SLOPE("fHb", 100),
        /** Two waves. */
        HELIX_FORM("ffb", 100),
        /** Tooth 2 stands ahead. */
        SINGLE_PITCH("fp", 100),
        /** One wave round the gear. */
        TOTAL_PITCH("Fp", 200),
        /** The teeth are off the arbor by half of it, towards +x. */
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
    public VirtualPart on(MountedPart mounted) {
        Workpiece part = mounted.part();
        if (part.cylindrical().isEmpty()
                && Stream.of(Fault.PROFILE_FORM, Fault.HELIX_FORM, Fault.RUNOUT).anyMatch(amounts::containsKey)) {
            throw new InputException("ffa, ffb and Fr can be planted only in a spur or helical gear");
        }
        Alignment seat = new Alignment(
                        Pose.of(
                                        mounted.lift().plus(new Vec3(mm(Fault.ECCENTRICITY), 0, 0)),
                                        new Vec3(-mm(Fault.WOBBLE) / 100, 0, 0))
                                .times(Pose.shift(mounted.lift().times(-1))),
                        0)
                .turned(Math.toRadians(amounts.getOrDefault(Fault.TURN, 0.0)));
        Pose teethOnTable =
                mounted.partFromTable(seat).inverse().times(Pose.shift(new Vec3(mm(Fault.RUNOUT) / 2, 0, 0)));
        List<VirtualPart.Surface> surfaces = new ArrayList<>();
        part.flanks().forEach(flank -> surfaces.add(placed(teethOnTable, new FaultyFlank(part, flank, this))));
        surfaces.add(placed(seat.motion(), (centre, radius) -> {
            Vec3 outwards = new Vec3(centre.x(), centre.y(), 0).unit();
            return new SurfacePoint(outwards.times(mounted.arborRadius()).plus(new Vec3(0, 0, centre.z())), outwards);
        }));
        surfaces.add(placed(
                seat.motion(),
                (centre, radius) -> new SurfacePoint(
                        new Vec3(centre.x(), centre.y(), MountedPart.FLANGE_HEIGHT), new Vec3(0, 0, 1))));
        double displacement = EnumSet.range(Fault.PROFILE_SLOPE, Fault.RUNOUT).stream()
                .mapToDouble(fault -> Math.abs(mm(fault)) * (fault == Fault.SINGLE_PITCH ? 1.2 : 0.7))
                .sum();
        return new VirtualPart(mounted.obstacles(seat, true), surfaces, part.slack() + displacement);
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
