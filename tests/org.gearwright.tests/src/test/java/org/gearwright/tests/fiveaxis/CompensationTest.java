package org.gearwright.tests.fiveaxis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import org.gearwright.fiveaxis.internal.Angles;
import org.gearwright.fiveaxis.internal.Stance;
import org.gearwright.fiveaxis.internal.errors.CompensationMethod;
import org.gearwright.fiveaxis.internal.errors.Compensator;
import org.gearwright.fiveaxis.internal.errors.ErrorModel;
import org.gearwright.fiveaxis.internal.errors.ErrorName;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.tasks.machining.internal.ErrorRows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values come from a separate implementation. */
class CompensationTest {
    private static final ErrorModel MODEL = new ErrorModel(Hemisphere.MILL, Hemisphere.exactErrors());

    private static Compensator.Command compensated(CompensationMethod method, OptionalInt passes, Stance nominal) {
        Vec3 tip = nominal.toolAxis().times(50);
        return new Compensator(MODEL, method, passes, UnaryOperator.identity())
                .compensate(tip, nominal, MODEL.actual(nominal.linear(tip), nominal));
    }

    /** Tip in µm, axis in degrees and the turn of C in degrees, over the spiral's points up to the given one. */
    private static double[] worst(CompensationMethod method, OptionalInt passes, int lastPoint) {
        double[] worst = new double[3];
        for (int point = 0; point <= lastPoint; point++) {
            Compensator.Command command = compensated(
                    method, passes, new Stance(Hemisphere.MILL, Hemisphere.angles(point), Hemisphere.TOOL_LENGTH));
            ErrorModel.ToolPose actual = MODEL.actual(command.linear(), command.stance());
            worst[0] = Math.max(
                    worst[0],
                    1000 * actual.tip().distanceTo(Hemisphere.axis(point).times(50)));
            worst[1] = Math.max(worst[1], Math.toDegrees(actual.axis().angleTo(Hemisphere.axis(point))));
            worst[2] = Math.max(
                    worst[2],
                    Math.toDegrees(Math.abs(command.stance().angles().first()
                            - Hemisphere.angles(point).first())));
        }
        return worst;
    }

    @Test
    void oneWorkedPose() {
        Stance nominal =
                new Stance(Hemisphere.MILL, new Angles(Math.toRadians(40), Math.toRadians(30)), Hemisphere.TOOL_LENGTH);
        Vec3 tip = nominal.toolAxis().times(50);
        assertEquals(0, nominal.linear(tip).distanceTo(new Vec3(10.125581, 10.031609, 136.584291)), 1e-5);
        ErrorModel.ToolPose actual = MODEL.actual(nominal.linear(tip), nominal);
        assertEquals(0, actual.tip().minus(tip).distanceTo(new Vec3(-0.174951, -0.077359, -0.006850)), 1e-5);
        assertEquals(
                0,
                actual.axis().minus(nominal.toolAxis()).times(1e6).distanceTo(new Vec3(-528.954, -158.930, 125.826)),
                0.01);
        Compensator.Command exact = compensated(CompensationMethod.DECOUPLE, OptionalInt.empty(), nominal);
        assertEquals(0, exact.linear().distanceTo(new Vec3(10.248839, 10.014461, 136.619365)), 1e-5);
        assertEquals(30.014420, Math.toDegrees(exact.stance().angles().second()), 1e-5);
        assertEquals(40.058133, Math.toDegrees(exact.stance().angles().first()), 1e-5);
    }

    @Test
    void theSpiralUncompensatedAndCompensated() {
        double[] before = worst(CompensationMethod.NONE, OptionalInt.empty(), 180);
        assertEquals(245.0, before[0], 0.05);
        assertEquals(0.0382, before[1], 0.00005);
        double[] after = worst(CompensationMethod.DAMPED, OptionalInt.empty(), 180);
        System.out.println("Hemisphere, damped: " + Arrays.toString(after));
        assertEquals(0, after[0], 0.01);
        assertEquals(0, after[1], 0.026);
        assertEquals(0, after[2], 1.5);
    }

    /** Upper bounds, with a factor of two. Point 160 has A = 10°, and 179 has 0.5°. */
    @ParameterizedTest
    @CsvSource({
        "PAPER,1,160,0.30,4.2e-5",
        "PAPER,1,179,100,8.5e-4",
        "DECOUPLE,1,160,0.14,4.2e-5",
        "DECOUPLE,1,179,0.14,8.5e-4",
        "DECOUPLE,2,160,1.1e-4,5.6e-9",
        "DECOUPLE,2,179,1.1e-4,6.7e-7",
        "DECOUPLE,3,179,1e-6,3.3e-8",
        "NEWTON,1,160,0.52,6e-5",
        "NEWTON,2,179,0.10,1.4e-6",
        "DAMPED,2,160,1.1e-4,7.1e-5",
        "DAMPED,2,179,1.1e-4,0.013",
        "DAMPED,2,180,1.1e-4,0.025"
    })
    void eachMethodIsAsGoodAsItShouldBe(
            CompensationMethod method, int passes, int lastPoint, double tipUm, double axisDegrees) {
        double[] worst = worst(method, OptionalInt.of(passes), lastPoint);
        assertEquals(0, worst[0], 2 * tipUm);
        assertEquals(0, worst[1], 2 * axisDegrees);
    }

    @Test
    void theComparisonMethodsFailAtThePole() {
        assertTrue(worst(CompensationMethod.PAPER, OptionalInt.empty(), 180)[0] > 10_000);
        assertTrue(worst(CompensationMethod.DECOUPLE, OptionalInt.empty(), 180)[2] > 50);
    }

    @Test
    void curvesAreLinearWrapOnAnEndlessAxisAndHoldBeyondTheirEnds() {
        ErrorRows rows = new ErrorRows(Hemisphere.MILL);
        Map.of(0.0, 10.0, 100.0, 20.0, 270.0, 40.0)
                .forEach((position, micro) ->
                        List.of("EZC", "EZX").forEach(name -> rows.add(name, OptionalDouble.of(position), micro)));
        ErrorModel model = new ErrorModel(Hemisphere.MILL, rows.errors());
        ToDoubleBiFunction<Double, Double> liftUm = (x, c) -> 1000
                * (model.actual(new Vec3(x, 0, 80), new Stance(Hemisphere.MILL, new Angles(Math.toRadians(c), 0), 0))
                        .tip()
                        .z());
        assertEquals(15 + 30, liftUm.applyAsDouble(50.0, 185.0), 1e-6);
        assertEquals(40 + 25, liftUm.applyAsDouble(999.0, -45.0 - 720), 1e-6);
        assertEquals(
                List.of(ErrorName.parse("EZX")),
                rows.errors().notMeasuredOver(Hemisphere.MILL.axes().get(0), 0, 300));
    }
}
