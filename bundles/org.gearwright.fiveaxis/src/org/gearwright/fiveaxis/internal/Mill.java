package org.gearwright.fiveaxis.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;

/**
 * A milling machine with X, Y, Z and up to two rotary axes.
 *
 * <p>X, Y and Z count where the tool's tip would be with the head's rotary axes at zero, from the machine's datum.
 * Z's limits and errors count the spindle nose instead, so that they hold for every tool.
 */
public final class Mill {
    private final List<MachineAxis> chain;
    private final List<MachineAxis> rotaries;
    private final List<MachineAxis> linears;
    private final Vec3 origin;
    private final Vec3[] directions = {Pose.IDENTITY.z(), Pose.IDENTITY.z()};
    private final Optional<AxisPair> pair;
    private final int tableRotaries;
    private final boolean tiltsSpindle;

    /**
     * Checks that the chain is one that can be solved.
     *
     * @param chain from the work, through the base, to the tool
     * @param origin the part's origin from the machine's datum, with the table's rotary axes at zero
     */
    public Mill(List<MachineAxis> chain, Vec3 origin) {
        this.chain = List.copyOf(chain);
        this.origin = origin;
        rotaries = chain.stream().filter(MachineAxis::isRotary).toList();
        linears = chain.stream()
                .filter(axis -> !axis.isRotary())
                .sorted(Comparator.comparing(MachineAxis::letter))
                .toList();
        if (linears.size() != 3
                || rotaries.size() > 2
                || chain.stream().map(MachineAxis::letter).distinct().count() < chain.size()) {
            throw new InputException("a machine needs X, Y and Z, and at most two of A, B and C, each once");
        }
        String order = chain.stream()
                .map(axis -> axis.isRotary() ? axis.carriesWork() ? "R" : "r" : axis.carriesWork() ? "L" : "l")
                .collect(Collectors.joining());
        if (!order.matches("R*L*l*r*")) {
            throw new InputException(
                    "the linear axes must stand next to the base, and the rotary axes next to the work or the spindle");
        }
        if (rotaries.size() == 2
                && rotaries.get(1)
                                .direction()
                                .cross(rotaries.get(0).direction())
                                .length()
                        < 0.05) {
            throw new InputException(
                    rotaries.get(0).letter() + " and " + rotaries.get(1).letter() + " are nearly parallel");
        }
        if (rotaries.size() == 2 && rotaries.get(1).direction().radius() < 0.05) {
            throw new InputException(rotaries.get(1).letter()
                    + " lies along the spindle and cannot tilt it; it must be the rotary axis nearer the work");
        }
        for (MachineAxis axis : rotaries) {
            if (axis.rollover() && axis.isLimited()) {
                throw new InputException(
                        axis.letter()
                                + " rolls over, so the controller would take the shorter way and never rewind; remove its limits, or turn rollover off");
            }
        }
        IntStream.range(0, rotaries.size())
                .forEach(i -> directions[i] = rotaries.get(i).direction());
        pair = rotaries.size() == 2 ? Optional.of(AxisPair.of(directions[0], directions[1])) : Optional.empty();
        tableRotaries = (int) rotaries.stream().filter(MachineAxis::carriesWork).count();
        tiltsSpindle = tableRotaries < rotaries.size();
    }

    public List<MachineAxis> chain() {
        return chain;
    }

    /** The one nearer the work first. */
    public List<MachineAxis> rotaries() {
        return rotaries;
    }

    /** X, Y, Z and then the rotaries: the order of axis values everywhere. */
    public List<MachineAxis> axes() {
        return Stream.concat(linears.stream(), rotaries.stream()).toList();
    }

    public Vec3 origin() {
        return origin;
    }

    public boolean isLimited() {
        return chain.stream().anyMatch(MachineAxis::isLimited);
    }

    /** Whether the tool's length changes the axis values. */
    public boolean tiltsSpindle() {
        return tiltsSpindle;
    }

    /** Empty with fewer than two rotary axes. */
    Optional<AxisPair> pair() {
        return pair;
    }

    /** How many of the rotary axes carry the work. */
    int tableRotaries() {
        return tableRotaries;
    }

    /** A rotary axis's; the spindle's where there is none. */
    Vec3 direction(int rotary) {
        return directions[rotary];
    }

    public boolean allows(Angles angles) {
        for (int i = 0; i < rotaries.size(); i++) {
            if (!rotaries.get(i).allows(angles.get(i))) {
                return false;
            }
        }
        return true;
    }

    public boolean allows(Vec3 linear, double toolLength) {
        return linears.get(0).allows(linear.x())
                && linears.get(1).allows(linear.y())
                && linears.get(2).allows(linear.z() + toolLength);
    }

    /** Of the slide that is nearest to a limit, in millimetres. */
    public double room(Vec3 linear, double toolLength) {
        return Math.min(
                linears.get(0).room(linear.x()),
                Math.min(linears.get(1).room(linear.y()), linears.get(2).room(linear.z() + toolLength)));
    }

    public Angles clamp(Angles angles) {
        return new Angles(
                rotaries.isEmpty() ? 0 : rotaries.get(0).clamp(angles.first()),
                rotaries.size() < 2 ? 0 : rotaries.get(1).clamp(angles.second()));
    }

    /** Names each axis that is out of its travel, with its value and the limit. */
    public String overTravel(Vec3 linear, Angles angles, double toolLength) {
        List<MachineAxis> axes = axes();
        double[] values = {linear.x(), linear.y(), linear.z() + toolLength, angles.first(), angles.second()};
        return Texts.listed(IntStream.range(0, axes.size())
                .filter(i -> !axes.get(i).allows(values[i]))
                .mapToObj(i -> axes.get(i).letter() + (i == 2 ? " (spindle nose)" : "") + " would be "
                        + axes.get(i).text(values[i]) + ", beyond its limit of "
                        + axes.get(i).text(axes.get(i).clamp(values[i])))
                .toList());
    }
}
