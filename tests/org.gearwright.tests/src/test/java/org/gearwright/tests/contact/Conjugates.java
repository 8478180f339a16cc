package org.gearwright.tests.contact;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.gearwright.base.internal.Decimals;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.GeneratedFlank;
import org.gearwright.envelope.internal.Motion;
import org.gearwright.envelope.internal.ToolSurface;
import org.gearwright.envelope.internal.grid.GridArea;
import org.gearwright.envelope.internal.part.Blank;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.envelope.internal.part.ToothedPair;
import org.gearwright.envelope.internal.part.ToothedPart;
import org.gearwright.geometry.internal.Axis;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.chain.Chain;
import org.gearwright.geometry.internal.chain.Formula;
import org.gearwright.geometry.internal.chain.Settings;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.model.internal.gw.Model;

/** Bevel pinions that are cut by their own wheels, and so are conjugate to them. */
final class Conjugates {
    /** A wheel's flank as a tool: u is the radius and v is z. */
    private record WheelTool(ToothFlank flank, double turn) implements ToolSurface {
        @Override
        public ToolSurface withSettings(Settings settings) {
            return this;
        }

        @Override
        public SurfacePoint at(double u, double v) {
            SurfacePoint point = flank.at(new AxialPoint(u, v)).turnedAboutZ(turn);
            return new SurfacePoint(point.position(), point.normal().times(-1));
        }

        @Override
        public double normalRate(int settingIndex, double u, double v) {
            return 0;
        }

        @Override
        public double[] parameterScales() {
            return new double[] {5, 2};
        }

        @Override
        public List<double[]> samples() {
            return List.of(new double[] {
                flank.middle().position().radius(), flank.middle().position().z()
            });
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

    private Conjugates() {}

    /** For a left-hand pinion at a right angle, with a formate wheel. */
    static ToothedPair hypoid(ToothedPair pair, double offset) {
        Chain chain = Chain.EMPTY
                .turn(Axis.Z, Formula.of("roll").negated())
                .turn(Axis.Y, -Math.PI / 2)
                .slide(Axis.Y, Formula.constant(-offset))
                .turn(
                        Axis.Z,
                        Formula.of("roll")
                                .times(-(double) pair.pinion().teeth()
                                        / pair.wheel().teeth()));
        GridArea area = pair.pinion().gridArea();
        GridArea inner = new GridArea(area.at(0, 0.3), area.at(0, 1), area.at(1, 0.3), area.at(1, 1));
        double mesh =
                Math.PI - Math.asin(offset / pair.wheel().gridArea().meanPoint().radius());
        List<ToothFlank> flanks = pair.wheel().flanks().stream()
                .map(flank -> ToothFlank.of(
                        flank.name().equals("convex") ? "concave" : "convex",
                        new GeneratedFlank(
                                new WheelTool(
                                        flank, mesh - flank.middle().position().azimuth()),
                                chain,
                                List.of(new Motion("roll", 0.2)),
                                Settings.NONE),
                        inner))
                .toList();
        ToothedPart pinion = ToothedPart.swept(
                pair.pinion().teeth(),
                flanks,
                Blank.assumedUnder(inner),
                inner,
                OptionalDouble.of(inner.meanPoint().radius() * pair.pinion().pitchAngle() / 2));
        return new ToothedPair(pinion, pair.wheel(), pair.pinionMount(), pair.wheelMount(), pair.sense());
    }

    /** Both members of spiral-14x39, rolled on their pitch cones with the two sides of one crown gear. */
    static ToothedPair spiralBevel() {
        Model model = ModelFiles.read(Pairs.example("spiral-14x39"));
        double depth = 5;
        Map.of("pinion", Math.atan(14.0 / 39), "wheel", Math.atan(39.0 / 14))
                .forEach((member, cone) -> Map.of("concave", 20.0, "convex", -20.0)
                        .forEach((flank, blade) -> Map.of(
                                        "radial",
                                        95.0,
                                        "cradleAngle",
                                        80.0,
                                        "offset",
                                        0.0,
                                        "centerToBack",
                                        0.0,
                                        "roll2C",
                                        0.0,
                                        "roll6D",
                                        0.0,
                                        "slidingBase",
                                        -depth,
                                        "rootAngle",
                                        Math.toDegrees(cone),
                                        "ratioOfRoll",
                                        1 / Math.sin(cone),
                                        "bladeAngle",
                                        blade)
                                .forEach((name, value) -> Attribute.named(model, member + "." + flank + "." + name)
                                        .set(Decimals.exact(value)))));
        // The mates of one side share a cone, with this radius in the pitch plane.
        double lean = depth * Math.tan(Math.toRadians(20));
        Map.of(
                        "pinion.concave",
                        112 - lean,
                        "wheel.convex",
                        112 + lean,
                        "pinion.convex",
                        117 + lean,
                        "wheel.concave",
                        117 - lean)
                .forEach((flank, radius) ->
                        Attribute.named(model, flank + ".pointRadius").set(Decimals.exact(radius)));
        return Pairs.of(model);
    }
}
