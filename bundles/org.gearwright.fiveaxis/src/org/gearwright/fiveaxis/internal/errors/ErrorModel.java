package org.gearwright.fiveaxis.internal.errors;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gearwright.fiveaxis.internal.MachineAxis;
import org.gearwright.fiveaxis.internal.Mill;
import org.gearwright.fiveaxis.internal.Stance;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;

/**
 * Where the tool really is, for given axis values: the machine's chain with every error in its place.
 *
 * <p>With L an axis's location and E(q) its component errors, both as {@link Pose#of}, a point goes from the tool to
 * the part through Trans(q e) E for a linear axis of the spindle's side and E Trans(q e) for one of the table's, where
 * e is the axis's direction turned by L. A rotary axis gives L E R(q) L⁻¹ in the head and L R(q) E L⁻¹ in the table,
 * about its pivot. The part rides on the real table, so the rotary axis nearest it lacks the leading L. All errors
 * count tool relative to work. Rigid bodies only: no load, heat or backlash. Exact to rounding for component tilts
 * under 1 mrad. Immutable.
 */
public final class ErrorModel {
    /** The tip and one direction of the tool, in the part's frame. */
    public record ToolPose(Vec3 tip, Vec3 axis) {}

    /** One step from the tool towards the part. It moves a point (0 to 2) and a direction (3 to 5) in place. */
    private interface Link {
        void carry(double[] tool, double[] positions, Stance stance);
    }

    private final Mill mill;
    private final MachineErrors errors;
    private final List<Link> building = new ArrayList<>();
    private final Link[] links;
    private Pose pending = Pose.IDENTITY;

    public ErrorModel(Mill mill, MachineErrors errors) {
        this.mill = mill;
        this.errors = errors;
        errors.curves().keySet().forEach(name -> name.requireOn(mill));
        then(errors.location('S'));
        for (int i = mill.chain().size() - 1; i >= 0; i--) {
            MachineAxis axis = mill.chain().get(i);
            if (axis.isRotary()) {
                addRotary(axis, i == 0);
            } else {
                addLinear(axis);
            }
        }
        then(Pose.shift(mill.origin()).times(errors.location('W')).inverse());
        flush();
        links = building.toArray(Link[]::new);
    }

    public Mill mill() {
        return mill;
    }

    public boolean isIdeal() {
        return errors.isEmpty();
    }

    public ToolPose actual(Vec3 linear, Stance stance) {
        return actual(linear, stance, Pose.IDENTITY.z());
    }

    /** With any direction of the spindle's own frame in place of its axis. */
    ToolPose actual(Vec3 linear, Stance stance, Vec3 direction) {
        double[] tool = {0, 0, -stance.toolLength(), direction.x(), direction.y(), direction.z()};
        double[] positions = {
            linear.x(),
            linear.y(),
            linear.z() + stance.toolLength(),
            stance.angles().first(),
            stance.angles().second()
        };
        for (Link link : links) {
            link.carry(tool, positions, stance);
        }
        return new ToolPose(new Vec3(tool[0], tool[1], tool[2]), new Vec3(tool[3], tool[4], tool[5]));
    }

    private void addLinear(MachineAxis axis) {
        int index = MachineAxis.indexOf(axis.letter());
        Vec3 along = errors.location(axis.letter()).direction(axis.direction());
        addWithErrorMotion(
                axis,
                index,
                (tool, positions, stance) -> {
                    tool[0] += along.x() * positions[index];
                    tool[1] += along.y() * positions[index];
                    tool[2] += along.z() * positions[index];
                },
                !axis.carriesWork());
    }

    private void addRotary(MachineAxis axis, boolean carriesPart) {
        int rotary = mill.rotaries().indexOf(axis);
        Pose line = Pose.shift(axis.pivot()).times(errors.location(axis.letter()));
        then(line.inverse());
        addWithErrorMotion(
                axis,
                3 + rotary,
                (tool, positions, stance) -> {
                    for (int at = 0; at < tool.length; at += 3) {
                        store(
                                tool,
                                at,
                                load(tool, at).turned(axis.direction(), stance.cos(rotary), stance.sin(rotary)));
                    }
                },
                axis.carriesWork());
        then(carriesPart ? Pose.shift(axis.pivot()) : line);
    }

    private void addWithErrorMotion(MachineAxis axis, int index, Link motion, boolean errorFirst) {
        flush();
        Optional<Link> error = errorMotion(axis, index);
        error.filter(link -> errorFirst).ifPresent(building::add);
        building.add(motion);
        error.filter(link -> !errorFirst).ifPresent(building::add);
    }

    private Optional<Link> errorMotion(MachineAxis axis, int index) {
        String letters = "ABCXYZ"
                .chars()
                .filter(letter -> errors.curves().containsKey(new ErrorName((char) letter, axis.letter(), false)))
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
        ErrorCurve[] curves = letters.chars()
                .mapToObj(letter -> errors.curves().get(new ErrorName((char) letter, axis.letter(), false)))
                .toArray(ErrorCurve[]::new);
        boolean[] wraps = new boolean[curves.length];
        IntStream.range(0, curves.length).forEach(i -> wraps[i] = MachineErrors.wraps(axis, curves[i]));
        char[] components = letters.toCharArray();
        return curves.length == 0
                ? Optional.empty()
                : Optional.of((tool, positions, stance) -> {
                    for (int i = 0; i < curves.length; i++) {
                        double value = wraps[i] ? curves[i].atAngle(positions[index]) : curves[i].at(positions[index]);
                        if (components[i] >= 'X') {
                            tool[components[i] - 'X'] += value;
                        } else {
                            tilt(tool, components[i] - 'A', value);
                        }
                    }
                });
    }

    private static void tilt(double[] tool, int about, double angle) {
        double cos = 1 - angle * angle / 2;
        double sin = angle - angle * angle * angle / 6;
        for (int at = 0; at < tool.length; at += 3) {
            int a = at + (about == 2 ? 0 : about + 1);
            int b = at + (about == 0 ? 2 : about - 1);
            double first = tool[a];
            tool[a] = first * cos - tool[b] * sin;
            tool[b] = first * sin + tool[b] * cos;
        }
    }

    /** Fixed motions in a row are multiplied out once. */
    private void then(Pose next) {
        pending = next.times(pending);
    }

    private void flush() {
        Pose fixed = pending;
        pending = Pose.IDENTITY;
        if (fixed.shift().length()
                        + fixed.x().distanceTo(Pose.IDENTITY.x())
                        + fixed.y().distanceTo(Pose.IDENTITY.y())
                > 0) {
            building.add((tool, positions, stance) -> {
                store(tool, 0, fixed.point(load(tool, 0)));
                store(tool, 3, fixed.direction(load(tool, 3)));
            });
        }
    }

    private static Vec3 load(double[] tool, int at) {
        return new Vec3(tool[at], tool[at + 1], tool[at + 2]);
    }

    private static void store(double[] tool, int at, Vec3 vector) {
        tool[at] = vector.x();
        tool[at + 1] = vector.y();
        tool[at + 2] = vector.z();
    }
}
