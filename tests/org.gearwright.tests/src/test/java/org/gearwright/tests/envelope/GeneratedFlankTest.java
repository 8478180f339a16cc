package org.gearwright.tests.envelope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.BiFunction;
import org.gearwright.base.internal.ConvergenceException;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.FlankPoint;
import org.gearwright.envelope.internal.GeneratedFlank;
import org.gearwright.envelope.internal.Motion;
import org.gearwright.envelope.internal.ToolSurface;
import org.gearwright.geometry.internal.Axis;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.chain.Chain;
import org.gearwright.geometry.internal.chain.Formula;
import org.gearwright.geometry.internal.chain.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The general engine against envelopes that are known in closed form. */
class GeneratedFlankTest {
    private static final double PITCH_RADIUS = 50;
    private static final double PRESSURE_ANGLE = Math.toRadians(20);
    private static final double BASE_RADIUS = PITCH_RADIUS * Math.cos(PRESSURE_ANGLE);

    /** A tool without settings of its own. */
    private record Tool(BiFunction<Double, Double, SurfacePoint> surface, double scale) implements ToolSurface {
        @Override
        public ToolSurface withSettings(Settings settings) {
            return this;
        }

        @Override
        public SurfacePoint at(double u, double v) {
            return surface.apply(u, v);
        }

        @Override
        public double normalRate(int settingIndex, double u, double v) {
            return 0;
        }

        @Override
        public double[] parameterScales() {
            return new double[] {scale, scale};
        }

        @Override
        public List<double[]> samples() {
            return List.of(new double[] {0.1, 0.1});
        }

        @Override
        public double distanceFromTip(double u, double v) {
            return 1;
        }

        @Override
        public boolean isNearWorkingPart(double u, double v) {
            return true;
        }
    }

    private static GeneratedFlank cutByRack() {
        double sin = Math.sin(PRESSURE_ANGLE);
        double cos = Math.cos(PRESSURE_ANGLE);
        Tool rack = new Tool((u, v) -> new SurfacePoint(new Vec3(u * cos, -u * sin, v), new Vec3(sin, cos, 0)), 2);
        Formula roll = Formula.of("roll");
        Chain chain = Chain.EMPTY
                .turn(Axis.Z, roll.negated())
                .slide(Axis.X, Formula.of("distance"))
                .slide(Axis.Y, roll.times(PITCH_RADIUS));
        return new GeneratedFlank(
                rack, chain, List.of(new Motion("roll", 0.1)), Settings.NONE.with("distance", PITCH_RADIUS));
    }

    @ParameterizedTest
    @ValueSource(doubles = {47.5, 50, 53, 58})
    void aRackGeneratesAnInvolute(double radius) {
        GeneratedFlank flank = cutByRack();
        FlankPoint point = flank.locate(new AxialPoint(radius, 7), flank.locate(new AxialPoint(PITCH_RADIUS, 0)));
        double angle = Math.acos(BASE_RADIUS / radius);
        assertEquals(
                Math.tan(PRESSURE_ANGLE) - PRESSURE_ANGLE - Math.tan(angle) + angle,
                point.position().azimuth(),
                1e-10);
        assertEquals(Math.sin(PRESSURE_ANGLE), flank.sensitivities(point)[0], 1e-10);
        assertEquals(
                0,
                flank.footOf(point.surface().offset(0.8).position(), point)
                        .position()
                        .distanceTo(point.position()),
                1e-8);
    }

    @Test
    void thereIsNoPointInsideTheBaseCircle() {
        GeneratedFlank flank = cutByRack();
        ConvergenceException failure = assertThrows(
                ConvergenceException.class,
                () -> flank.locate(new AxialPoint(46, 0), flank.locate(new AxialPoint(50, 0))));
        assertTrue(failure.getMessage().contains("radius 46.000 mm"), failure.getMessage());
    }

    @Test
    void aBallWithTwoMotionsGeneratesTheParallelPlane() {
        Tool ball = new Tool(
                (u, v) -> {
                    Vec3 outwards = new Vec3(Math.sin(v), -Math.cos(u) * Math.cos(v), Math.sin(u) * Math.cos(v));
                    return new SurfacePoint(outwards.times(3), outwards.times(-1));
                },
                0.3);
        Chain chain = Chain.EMPTY
                .slide(Axis.X, Formula.of("p").plus(Formula.constant(40)))
                .slide(Axis.Z, Formula.of("q"))
                .slide(Axis.Y, Formula.of("slope").times(Formula.of("q")));
        GeneratedFlank flank = new GeneratedFlank(
                ball, chain, List.of(new Motion("p", 5), new Motion("q", 5)), Settings.NONE.with("slope", 0.75));
        Vec3 point = flank.locate(new AxialPoint(43, 4)).position();
        assertEquals(0.75 * 4 - 3 * 1.25, point.y(), 1e-9);
    }
}
