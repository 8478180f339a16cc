package org.gearwright.kind.bevel.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.hypoid.CradleMachine;
import org.gearwright.envelope.internal.hypoid.CutterMotion;
import org.gearwright.envelope.internal.hypoid.Side;
import org.gearwright.envelope.internal.part.ToothedPart;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.kind.bevel.internal.model.BevelGear;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.part.Part;

/** The five-axis motion that cuts a bevel gear, as a table or a CL file. */
public final class CutterPath {
    private static final double TOLERANCE_MM = 0.001;
    private static final double CLEARANCE_MM = 5;
    private static final int RETURN_STEPS = 60;
    private static final int MOST_ROWS = 100_000;

    private final BevelPart part;

    private CutterPath(BevelPart part) {
        this.part = part;
    }

    public static CutterPath of(Model model) {
        if (!(model instanceof BevelGear gear)) {
            throw new InputException("the model is a " + Kind.of(model).name()
                    + "; this needs a bevel-gear, or a member of a bevel-pair");
        }
        return new CutterPath(new BevelPart(gear));
    }

    /** One for duplex cutting, or one for each flank. */
    public List<CutterMotion> motions() {
        CradleMachine machine = part.machine();
        return Stream.of(Side.CONCAVE, Side.CONVEX)
                .limit(machine.duplex() ? 1 : 2)
                .map(side -> CutterMotion.of(machine, side, part.outline()))
                .toList();
    }

    /**
     * In the frame of the settings, with no index between the flanks.
     *
     * @param roll none for all that the flanks need, or its two ends in radians
     */
    public String table(List<Double> roll, int steps) {
        if (steps < 1 || steps > MOST_ROWS) {
            throw new InputException("the number of steps is " + steps + "; it must be from 1 to " + MOST_ROWS);
        }
        if (!roll.isEmpty()
                && (roll.size() != 2
                        || !(-Math.PI <= roll.get(0) && roll.get(0) < roll.get(1) && roll.get(1) <= Math.PI))) {
            throw new InputException("the roll needs two ends between −π and π, in radians, with the lower first");
        }
        StringBuilder text = new StringBuilder("flank,psi,X,Y,Z,A,B\n");
        for (CutterMotion whole : motions()) {
            CutterMotion motion = roll.isEmpty() || whole.fromRoll() == whole.toRoll()
                    ? whole
                    : new CutterMotion(whole.machine(), whole.sides(), roll.get(0), roll.get(1));
            for (CutterMotion.Axes axes : motion.table(steps)) {
                text.append(nameOf(motion))
                        .append(',')
                        .append(numbers(
                                6,
                                axes.roll(),
                                axes.slides().x(),
                                axes.slides().y(),
                                axes.slides().z(),
                                Math.toDegrees(axes.a()),
                                Math.toDegrees(axes.b())))
                        .append('\n');
            }
        }
        return text.toString();
    }

    public static String nameOf(CutterMotion motion) {
        return motion.sides().size() == 1 ? motion.sides().get(0).label() : "both";
    }

    /** In the frame of the solid, so that single flanks are indexed to the tooth's thickness. It sets no feed or spindle speed. */
    public String clFile(OptionalInt spaces) {
        List<CutterMotion> motions = motions();
        ToothedPart toothed = part.toothed(Part.Given.NOTHING, doubt -> {
            throw new InputException(
                    "the tooth's thickness is not known, so the flanks cannot be indexed; set spaceWidth");
        });
        int count = spaces.orElse(toothed.teeth());
        if (count < 1 || count > toothed.teeth()) {
            throw new InputException("the number of spaces is " + count + "; it must be from 1 to " + toothed.teeth());
        }
        StringBuilder text = new StringBuilder("PARTNO BEVEL GEAR, " + toothed.teeth() + " TEETH\nUNITS/MM\nMULTAX\n");
        AxialPoint middle = toothed.gridArea().meanPoint();
        for (int tool = 0; tool < motions.size(); tool++) {
            CutterMotion motion = motions.get(tool);
            String flank = motion.sides().get(0).label();
            text.append("PPRINT FACE-MILL CUTTER FOR FLANK: ")
                    .append(nameOf(motion).toUpperCase(Locale.ROOT))
                    .append("\nLOADTL/")
                    .append(tool + 1)
                    .append('\n');
            double turn =
                    toothed.flank(flank).orElseThrow().at(middle).position().azimuth()
                            - part.flank(flank).locate(middle).position().azimuth();
            addSpaces(text, motion, turn, toothed.pitchAngle(), count);
        }
        return text.append("FINI\n").toString();
    }

    /** The cutter plunges, rolls and rises. It then rolls back above the teeth while the part is indexed. */
    private void addSpaces(StringBuilder text, CutterMotion motion, double first, double pitch, int count) {
        int steps = motion.fromRoll() == motion.toRoll() ? 0 : motion.stepsWithin(TOLERANCE_MM);
        double rise = CLEARANCE_MM
                + IntStream.rangeClosed(0, RETURN_STEPS)
                        .mapToDouble(i -> motion.riseOver(part.outline(), motion.rollAt((double) i / RETURN_STEPS)))
                        .max()
                        .orElseThrow();
        move(text.append("RAPID\n"), motion, 0, first, rise);
        for (int space = 0; space < count; space++) {
            double turn = first + space * pitch;
            for (int i = 0; i <= steps; i++) {
                move(text, motion, (double) i / Math.max(1, steps), turn, 0);
            }
            move(text.append("RAPID\n"), motion, 1, turn, rise);
            int back = space == count - 1
                    ? 0
                    : steps == 0 ? (int) Math.ceil(pitch * RETURN_STEPS / Math.PI) : RETURN_STEPS;
            for (int i = 1; i <= back; i++) {
                move(text.append("RAPID\n"), motion, 1 - (double) i / back, turn + pitch * i / back, rise);
            }
        }
    }

    private static void move(StringBuilder text, CutterMotion motion, double share, double turn, double rise) {
        SurfacePoint tip = motion.tipAt(motion.rollAt(share)).offset(rise).turnedAboutZ(turn);
        text.append("GOTO/")
                .append(numbers(
                        6,
                        tip.position().x(),
                        tip.position().y(),
                        tip.position().z()))
                .append(',')
                .append(numbers(
                        9, tip.normal().x(), tip.normal().y(), tip.normal().z()))
                .append('\n');
    }

    private static String numbers(int decimals, double... values) {
        return Arrays.stream(values)
                .mapToObj(value -> Decimals.fixed(value, decimals))
                .collect(Collectors.joining(","));
    }
}
