package org.gearwright.devices.ipp.internal;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gearwright.base.internal.Decimals;
import org.gearwright.devices.internal.DeviceFault;
import org.gearwright.devices.internal.TopSpeeds;
import org.gearwright.devices.ipp.internal.Term.Call;

/**
 * Sets the active tool's speeds and distances at the server. A server replaces a value that is outside its range, and not
 * every one says so by warning 0504. So each value is read back, and one that is less safe than planned is a fault.
 */
record ToolSettings(IppLink link, TopSpeeds speeds) {
    /** Servers answer with five or six digits. */
    private static final double ROUNDING = 1e-3;

    private static final double LONGEST_RETRACT_MM = 1;

    /** Speeds are only ever lowered, as the machine's owner may know better than the model. */
    void limitSpeeds() {
        limit(Parameter.MOVE_SPEED, speeds.rapid());
        limit(Parameter.TOUCH_SPEED, speeds.probing());
    }

    /** Returns whether the machine will search all the way. */
    boolean forTouch(double approach, double search) {
        Call taken = set(Map.of(Parameter.APPROACH, approach, Parameter.SEARCH, search, Parameter.TOUCH_RETRACT, -1.0));
        requireApproach(taken, approach, search);
        double retract = taken.number(Parameter.TOUCH_RETRACT.path());
        double room = approach / 2;
        if (retract == 0 || retract > room) {
            // It cannot go back to the start by itself. The ball must come free, and stay on the line that was checked.
            double wanted = Math.min(room, LONGEST_RETRACT_MM);
            retract = set(Map.of(Parameter.TOUCH_RETRACT, wanted)).number(Parameter.TOUCH_RETRACT.path());
            require(retract != 0 && retract <= room + ROUNDING, Parameter.TOUCH_RETRACT, wanted, retract);
        }
        return taken.number(Parameter.SEARCH.path()) >= search - ROUNDING;
    }

    /** False if the machine has no parameters for scans, which came with version 1.4.3. */
    boolean forScan(double approach, double lift) {
        Optional<Call> speed = link.askIfServed(reading(List.of(Parameter.SCAN_SPEED)));
        if (speed.isPresent()) {
            limit(Parameter.SCAN_SPEED, speeds.scanning(), speed.get());
            Call taken =
                    set(Map.of(Parameter.APPROACH, approach, Parameter.SEARCH, lift, Parameter.SCAN_RETRACT, lift));
            requireApproach(taken, approach, lift);
            requireSame(taken, Parameter.SCAN_RETRACT, lift);
        }
        return speed.isPresent();
    }

    /** A longer approach starts where nothing was checked, and a shorter one nears the surface at the speed of a move. */
    private static void requireApproach(Call taken, double approach, double search) {
        requireSame(taken, Parameter.APPROACH, approach);
        requireAtMost(taken, Parameter.SEARCH, search);
    }

    private void limit(Parameter speed, double most) {
        limit(speed, most, link.ask(reading(List.of(speed))));
    }

    private void limit(Parameter speed, double most, Call present) {
        if (present.number(speed.path()) > most) {
            requireAtMost(set(Map.of(speed, most)), speed, most);
        }
    }

    /** Returns the values that the server has taken. */
    private Call set(Map<Parameter, Double> values) {
        Map<Parameter, Double> ordered = new EnumMap<>(values);
        link.ask(new Call(
                "SetProp",
                ordered.entrySet().stream()
                        .<Term>map(entry -> Call.ofNumbers(entry.getKey().path(), entry.getValue()))
                        .toList()));
        return link.ask(reading(List.copyOf(ordered.keySet())));
    }

    private static Call reading(List<Parameter> wanted) {
        return new Call(
                "GetProp", wanted.stream().<Term>map(one -> Call.of(one.path())).toList());
    }

    private static void requireSame(Call taken, Parameter parameter, double planned) {
        double value = taken.number(parameter.path());
        require(Math.abs(value - planned) <= ROUNDING, parameter, planned, value);
    }

    private static void requireAtMost(Call taken, Parameter parameter, double planned) {
        double value = taken.number(parameter.path());
        require(value <= planned + ROUNDING, parameter, planned, value);
    }

    private static void require(boolean safe, Parameter parameter, double planned, double taken) {
        if (!safe) {
            throw new DeviceFault(
                    DeviceFault.Cause.REFUSED,
                    "the machine takes " + parameter.path() + " as " + Decimals.upTo(taken, 4) + ", which is less safe"
                            + " than the " + Decimals.upTo(planned, 4) + " planned; widen its range at the machine");
        }
    }
}
