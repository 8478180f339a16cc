package org.gearwright.tests.fiveaxis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.base.internal.Progress;
import org.gearwright.fiveaxis.internal.Angles;
import org.gearwright.fiveaxis.internal.MachineAxis;
import org.gearwright.fiveaxis.internal.Mill;
import org.gearwright.fiveaxis.internal.Orientation;
import org.gearwright.fiveaxis.internal.Stance;
import org.gearwright.fiveaxis.internal.errors.CompensationMethod;
import org.gearwright.fiveaxis.internal.errors.ErrorModel;
import org.gearwright.fiveaxis.internal.errors.ErrorName;
import org.gearwright.fiveaxis.internal.errors.MachineErrors;
import org.gearwright.fiveaxis.internal.post.Post;
import org.gearwright.fiveaxis.internal.post.PostSettings;
import org.gearwright.geometry.internal.Axis;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.chain.BoundChain;
import org.gearwright.geometry.internal.chain.Chain;
import org.gearwright.geometry.internal.chain.Formula;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.nc.internal.Move;
import org.gearwright.nc.internal.ToolPath;
import org.gearwright.nc.internal.dialect.Dialect;
import org.gearwright.nc.internal.dialect.ProgramHead;
import org.gearwright.tasks.machining.internal.ErrorRows;
import org.gearwright.tasks.machining.internal.MachineSetup;
import org.gearwright.tasks.machining.internal.model.Layout;
import org.gearwright.tasks.machining.internal.model.Machine;
import org.gearwright.tasks.machining.internal.model.RotaryAxis;
import org.junit.jupiter.api.Test;

/** Simulated machines of every layout, with random pivots, senses, tools and errors. */
class RandomMachinesTest {
    private static Machine machine(String layout, Random random) {
        Machine machine = (Machine) Kind.named("machine").create();
        Attribute.named(machine, "layout").enter(layout);
        Stream.of("originX", "originY", "originZ")
                .forEach(name -> Attribute.named(machine, name).enter("" + random.nextInt(-80, 80)));
        machine.setToolLength(random.nextInt(50, 200));
        machine.getAxes().stream()
                .filter(RotaryAxis.class::isInstance)
                .map(RotaryAxis.class::cast)
                .forEach(axis -> {
                    axis.setPivotX(random.nextDouble(-20, 20));
                    axis.setPivotY(random.nextDouble(-20, 20));
                    axis.setPivotZ(axis.getPivotZ() + random.nextDouble(-20, 20));
                    axis.setReversed(random.nextBoolean());
                });
        return machine;
    }

    private static Stream<String> layouts() {
        return Layout.VALUES.stream().map(Layout::getLiteral);
    }

    private static Angles angles(Mill mill, Random random) {
        return new Angles(
                mill.rotaries().isEmpty() ? 0 : random.nextDouble(-7, 7),
                mill.rotaries().size() < 2 ? 0 : random.nextDouble(-1.5, 1.5) * (random.nextInt(5) == 0 ? 1e-4 : 1));
    }

    private static MachineErrors errors(Mill mill, Random random) {
        ErrorRows rows = new ErrorRows(mill);
        for (char component : "XYZABC".toCharArray()) {
            rows.add("E" + component + "0S", OptionalDouble.empty(), random.nextDouble(-100, 100));
            for (MachineAxis axis : mill.chain()) {
                if (axis.isRotary() || component < 'X' && component - 'A' != axis.letter() - 'X') {
                    rows.add(
                            "E" + component + "0" + axis.letter(),
                            OptionalDouble.empty(),
                            random.nextDouble(-200, 200));
                }
                IntStream.rangeClosed(-3, 3)
                        .forEach(i -> rows.add(
                                "E" + component + axis.letter(),
                                OptionalDouble.of(i * (axis.isRotary() ? 50 : 300)),
                                random.nextDouble(-30, 30)));
            }
        }
        return rows.errors();
    }

    /** The same machine as a general chain, which knows nothing of tables and heads. */
    private static SurfacePoint byChain(Mill mill, Vec3 linear, Angles angles, double toolLength) {
        Chain chain = shifted(Chain.EMPTY, mill.origin().times(-1));
        for (MachineAxis axis : mill.chain()) {
            if (axis.isRotary()) {
                double polar = axis.direction().angleTo(new Vec3(0, 0, 1));
                chain = shifted(
                        shifted(chain, axis.pivot())
                                .turn(Axis.Z, axis.direction().azimuth())
                                .turn(Axis.Y, polar)
                                .turn(Axis.Z, angles.get(mill.rotaries().indexOf(axis)))
                                .turn(Axis.Y, -polar)
                                .turn(Axis.Z, -axis.direction().azimuth()),
                        axis.pivot().times(-1));
            } else {
                chain = shifted(
                        chain,
                        axis.direction().times(linear.dot(axis.direction()) + (axis.letter() == 'Z' ? toolLength : 0)));
            }
        }
        return new BoundChain(chain, List.of(), List.of(), new double[0])
                .carry(
                        new SurfacePoint(new Vec3(0, 0, -toolLength), new Vec3(0, 0, 1)),
                        new double[0],
                        new double[chain.joints().size()]);
    }

    private static Chain shifted(Chain chain, Vec3 by) {
        return chain.slide(Axis.X, Formula.constant(by.x()))
                .slide(Axis.Y, Formula.constant(by.y()))
                .slide(Axis.Z, Formula.constant(by.z()));
    }

    @Property(seed = "11", tries = 60)
    void inverseKinematicsComeBackThroughTheGeneralChain(@ForAll long seed) {
        Random random = new Random(seed);
        layouts().map(layout -> MachineSetup.of(machine(layout, random)).mill()).forEach(mill -> {
            Vec3 linear =
                    new Vec3(random.nextDouble(-200, 200), random.nextDouble(-200, 200), random.nextDouble(-200, 200));
            Angles angles = angles(mill, random);
            SurfacePoint tool = byChain(mill, linear, angles, 120);
            Stance stance = new Stance(mill, angles, 120);
            assertEquals(0, stance.tip(linear).distanceTo(tool.position()), 1e-9);
            assertEquals(
                    0,
                    new ErrorModel(mill, MachineErrors.NONE)
                            .actual(linear, stance)
                            .tip()
                            .distanceTo(tool.position()),
                    1e-9);
            Orientation orientation = Orientation.of(mill, tool.normal());
            assertEquals(0, orientation.nearest(angles).distanceTo(angles), 1e-7);
            for (Angles branch : orientation.branches()) {
                SurfacePoint again = byChain(mill, stance.at(branch).linear(tool.position()), branch, 120);
                assertEquals(
                        0,
                        again.position().distanceTo(tool.position())
                                + again.normal().distanceTo(tool.normal()),
                        1e-9);
            }
        });
    }

    /** A location error of an axis that does not carry the part is the same machine with that axis's line moved. */
    @Property(seed = "12", tries = 30)
    void aLocationErrorMovesTheAxisLine(@ForAll long seed) {
        Random random = new Random(seed);
        layouts()
                .map(layout -> MachineSetup.of(machine(layout, random)).mill())
                .filter(mill -> mill.rotaries().size() == 2)
                .forEach(mill -> {
                    MachineAxis axis = mill.rotaries().get(1);
                    MachineAxis moved = new MachineAxis(
                            axis.letter(),
                            axis.carriesWork(),
                            axis.direction().turnedAboutZ(3e-4),
                            axis.pivot().plus(new Vec3(0, 0, 0.07)),
                            axis.least(),
                            axis.most(),
                            0,
                            false,
                            false);
                    Angles angles = angles(mill, random);
                    ErrorModel model = new ErrorModel(
                            mill,
                            MachineErrors.NONE
                                    .with(ErrorName.location('Z', axis.letter()), 0.07)
                                    .with(ErrorName.location('C', axis.letter()), 3e-4));
                    Vec3 expected = byChain(
                                    new Mill(
                                            mill.chain().stream()
                                                    .map(each -> each == axis ? moved : each)
                                                    .toList(),
                                            mill.origin()),
                                    new Vec3(10, 20, 30),
                                    angles,
                                    90)
                            .position();
                    assertEquals(
                            0,
                            model.actual(new Vec3(10, 20, 30), new Stance(mill, angles, 90))
                                    .tip()
                                    .distanceTo(expected),
                            1e-9);
                });
    }

    /** The program's text is read back, so rounding, word order and suppression are all inside the check. */
    @Property(seed = "13", tries = 8)
    void programsLandWithinHalfAMicrometre(@ForAll long seed) {
        Random random = new Random(seed);
        layouts().map(layout -> machine(layout, random)).forEach(machine -> {
            Mill mill = MachineSetup.of(machine).mill();
            MachineErrors errors = errors(mill, random);
            boolean toolTipMode = random.nextBoolean();
            List<Move> path = IntStream.rangeClosed(0, 180)
                    .mapToObj(i -> {
                        Vec3 axis = new Stance(mill, mill.clamp(Hemisphere.angles(i)), 0).toolAxis();
                        return new Move(i, Hemisphere.axis(i).times(50), axis, 1000, null);
                    })
                    .toList();
            Dialect dialect = Dialect.builtIn("linuxcnc");
            ByteArrayOutputStream text = new ByteArrayOutputStream();
            Post post = Post.run(
                    (ToolPath) sink -> path.forEach(sink::move),
                    new PostSettings(
                            mill,
                            errors,
                            CompensationMethod.DAMPED,
                            OptionalInt.empty(),
                            dialect,
                            dialect.resolution(LengthUnit.MILLIMETRE, OptionalInt.of(4)),
                            toolTipMode,
                            0,
                            tool -> machine.getToolLength(),
                            50,
                            3600,
                            true,
                            new ProgramHead("test", OptionalInt.empty(), 1),
                            List.of()),
                    writing -> {
                        text.reset();
                        return writing.apply(text);
                    },
                    Progress.NONE);
            assertEquals(0, post.proof().worst().exactTipErrorMm().value(), 1e-5);
            assertEquals(0, Math.toDegrees(post.proof().worst().rotaryShift().value()), 3);
            List<Map<Character, Double>> blocks = GCode.moves(text.toString(StandardCharsets.US_ASCII)).stream()
                    .filter(block -> block.get('G') == 1)
                    .toList();
            assertEquals(path.size(), blocks.size());
            ErrorModel model = new ErrorModel(mill, errors);
            double worst = 0;
            for (int i = 0; i < path.size(); i++) {
                Map<Character, Double> block = blocks.get(i);
                IntToDoubleFunction angle = k -> k < mill.rotaries().size()
                        ? Math.toRadians(block.get(mill.rotaries().get(k).letter()))
                        : 0;
                Stance stance = new Stance(
                        mill, new Angles(angle.applyAsDouble(0), angle.applyAsDouble(1)), machine.getToolLength());
                Vec3 words = new Vec3(block.get('X'), block.get('Y'), block.get('Z'));
                worst = Math.max(
                        worst,
                        model.actual(toolTipMode ? stance.linear(words) : words, stance)
                                .tip()
                                .distanceTo(path.get(i).tip()));
            }
            assertEquals(0, worst, 5e-4);
            assertEquals(worst, post.proof().worst().tipErrorMm().value(), 1e-9);
        });
    }

    /** A LinuxCNC user's expectation for a B/C table, which that controller once got backwards. */
    @Test
    void rotaryDirectionsFollowIso841() {
        Model machine = Kind.named("machine").create();
        Attribute.named(machine, "layout").enter("table-bc");
        Mill mill = MachineSetup.of(machine).mill();
        assertEquals(
                0,
                new Stance(mill, new Angles(0, Math.PI / 2), 0)
                        .linear(new Vec3(1, 0, 2))
                        .distanceTo(new Vec3(-2, 0, 1)),
                1e-12);
        assertEquals(
                0,
                new Stance(mill, new Angles(Math.PI / 2, 0), 0)
                        .linear(new Vec3(1, 0, 2))
                        .distanceTo(new Vec3(0, -1, 2)),
                1e-12);
    }
}
