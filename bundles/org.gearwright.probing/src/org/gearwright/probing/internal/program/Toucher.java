package org.gearwright.probing.internal.program;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.Product;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.probing.internal.ProbeMotion;

/** Moves and touches of the ball's centre, relative to an origin {x0}, {y0}, {z0} that the program itself refines. */
final class Toucher {
    static final int DECIMALS = 4;

    private final Macro macro;
    private final ProbeMotion motion;
    private final double safeZ;
    private Optional<Vec3> position = Optional.empty();

    /** Starts the program. At {@code safeZ} the ball can go anywhere. */
    Toucher(Macro macro, ProbeMotion motion, double safeZ, OptionalInt tool, String workOffset, List<String> columns) {
        this.macro = macro;
        this.motion = motion;
        this.safeZ = safeZ;
        int number = tool.orElse(ControlSetup.ASSUMED_TOOL);
        macro.comment("Never run on a real control by the makers of " + Product.NAME
                + ". Prove it in single block, at low feed.");
        macro.comment("Tool " + number + " is the probe, switched on, with its length set to the centre of the ball.");
        macro.load(number);
        if (tool.isEmpty()) {
            // Any other tool would never trip, and so be driven into the part.
            macro.comment("No tool was named. Go on only if tool " + number + " is the probe.");
            macro.pause();
        }
        macro.begin(number, workOffset, columns);
        Stream.of("x0", "y0", "z0").forEach(name -> macro.set(name, "0"));
    }

    /** Up, across and down. */
    void overTo(Vec3 target) {
        if (position.isEmpty()) {
            macro.rapid(words(target).get(0), words(target).get(1));
        }
        lift();
        straightTo(new Vec3(target.x(), target.y(), safeZ));
        straightTo(target);
    }

    void lift() {
        position.ifPresent(here -> straightTo(new Vec3(here.x(), here.y(), safeZ)));
    }

    /** A guarded move that goes nowhere is left out: LinuxCNC refuses it. */
    void straightTo(Vec3 target) {
        if (position.filter(here -> words(here).equals(words(target))).isEmpty()) {
            macro.move(Macro.Watch.GUARD, words(target), motion.traverse());
        }
        position = Optional.of(target);
    }

    /** {@code contact} is where the ball's centre should be as it touches. */
    Vec3 startOf(SurfacePoint contact) {
        return contact.offset(motion.approach()).position();
    }

    /** From the touch's start and back to it. {@code onTrip} writes the lines that use the result. */
    void touch(SurfacePoint contact, double speed, Runnable onTrip) {
        touch(startOf(contact), contact, speed, onTrip);
    }

    void touch(Vec3 start, SurfacePoint contact, double speed, Runnable onTrip) {
        straightTo(start);
        macro.move(Macro.Watch.TOUCH, words(contact.offset(-motion.overtravel()).position()), speed);
        onTrip.run();
        macro.move(Macro.Watch.NONE, words(start), motion.traverse());
    }

    /** Marks the results as whole, and returns the program. */
    String end(int columns) {
        lift();
        macro.log(Stream.concat(Stream.of(Steps.END), Stream.generate(() -> "0").limit(columns - 1))
                .toList());
        return macro.end();
    }

    static String number(double value) {
        return Decimals.upTo(value, DECIMALS);
    }

    static String plus(double value) {
        return (number(value).startsWith("-") ? "" : "+") + number(value);
    }

    private static List<String> words(Vec3 point) {
        return List.of("{x0}" + plus(point.x()), "{y0}" + plus(point.y()), "{z0}" + plus(point.z()));
    }
}
