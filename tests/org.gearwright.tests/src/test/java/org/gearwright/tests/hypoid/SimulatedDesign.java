package org.gearwright.tests.hypoid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.metrology.internal.correction.FreeSetting;
import org.gearwright.metrology.internal.correction.MeasuredFlank;

/** A simulated gear or pinion of random size, hand and settings, with a grid on each of the flanks that are cut together. */
record SimulatedDesign(List<ReferenceFlank> flanks, List<Grid<AxialPoint>> places, double size) {
    private static final double GRID_FRACTION = 0.8;

    /** Draws again where the closed form finds the tooth undercut in or near the grid. */
    static SimulatedDesign random(Random random) {
        try {
            return drawn(random);
        } catch (IllegalStateException undercut) {
            return random(random);
        }
    }

    private static SimulatedDesign drawn(Random random) {
        String part = random.nextInt(3) == 0 ? "gear" : "pinion";
        List<String> sides = part.equals("gear")
                ? List.of("concave", "convex")
                : List.of(random.nextBoolean() ? "concave" : "convex");
        double size = 0.3 * Math.pow(10, random.nextDouble());
        Map<String, Double> settings = ReferenceFlank.nasa(part, sides.get(0))
                .changed((name, value) -> ReferenceFlank.isLength(name)
                        ? size * (value + random.nextDouble(-1, 1) * Math.min(3, Math.abs(value) / 5))
                        : value + random.nextDouble(-1, 1) * (name.equals("ratio") ? 0.008 : 0.04))
                .settings();
        boolean leftHand = random.nextBoolean();
        List<ReferenceFlank> flanks = sides.stream()
                .map(side -> new ReferenceFlank(
                        part.equals("pinion"), side.equals("concave"), leftHand, settings, random.nextDouble(-3, 3)))
                .toList();
        return new SimulatedDesign(
                flanks,
                flanks.stream()
                        .map(flank -> placesOn(flank, Nasa.nominal(part, flank.side()), size))
                        .toList(),
                size);
    }

    /** The printed grid's pattern, scaled, and moved to where this flank is at a like depth. */
    private static Grid<AxialPoint> placesOn(ReferenceFlank flank, Grid<SurfacePoint> printed, double size) {
        AxialPoint middle = AxialPoint.of(printed.centre().position());
        AxialPoint moved = AxialPoint.of(flank.solve(
                        point -> point.alongBlade() - 6.5 * size,
                        point -> flank.pinion()
                                ? point.surface().position().z() - size * middle.z()
                                : point.surface().position().radius() - size * middle.radius())
                .surface()
                .position());
        Grid<AxialPoint> full = printed.map(point -> new AxialPoint(
                moved.radius() + size * (point.position().radius() - middle.radius()),
                moved.z() + size * (point.position().z() - middle.z())));
        full.values().forEach(place -> flank.locate(place.radius(), place.z()));
        return full.map(place -> moved.towards(place, GRID_FRACTION));
    }

    List<FreeSetting> usualSettings() {
        return flanks.get(0).settings().keySet().stream()
                .filter(name -> !name.matches("slidingBase|ratio|point.*|bladeAngle|cutterDiameter"))
                .map(name -> ReferenceFlank.isLength(name)
                        ? FreeSetting.length(flanks.get(0).prefix() + name)
                        : FreeSetting.angle(flanks.get(0).prefix() + name))
                .toList();
    }

    /** Errors of up to 0.1 mm (at size 1) and 1 mrad in the usual settings. */
    Map<String, Double> randomErrors(Random random) {
        return usualSettings().stream()
                .collect(Collectors.toMap(
                        FreeSetting::name,
                        setting -> random.nextDouble(-0.1, 0.1) * (setting.scale() == 1 ? size : setting.scale())));
    }

    List<MeasuredFlank> cutAndMeasure(Map<String, Double> errors, double probeRadius, DoubleSupplier noiseMm) {
        return cutAndMeasure(Map.of(), errors, probeRadius, noiseMm);
    }

    /** Cuts a part with known corrections and unknown errors, and measures it at the grid's radii and heights. */
    List<MeasuredFlank> cutAndMeasure(
            Map<String, Double> corrections, Map<String, Double> errors, double probeRadius, DoubleSupplier noiseMm) {
        Map<String, Double> both = new HashMap<>(errors);
        corrections.forEach((name, amount) -> both.merge(name, amount, Double::sum));
        return IntStream.range(0, flanks.size())
                .mapToObj(i -> MeasuredFlank.of(
                        plus(i, corrections).generated(),
                        surface(i, Map.of()).map(SurfacePoint::position),
                        surface(i, both)
                                .map(point -> point.offset(probeRadius + noiseMm.getAsDouble())
                                        .position()),
                        probeRadius))
                .toList();
    }

    private ReferenceFlank plus(int flankIndex, Map<String, Double> changes) {
        ReferenceFlank flank = flanks.get(flankIndex);
        return flank.changed((name, value) -> value + changes.getOrDefault(flank.prefix() + name, 0.0));
    }

    private Grid<SurfacePoint> surface(int flankIndex, Map<String, Double> errors) {
        ReferenceFlank wrong = plus(flankIndex, errors);
        return places.get(flankIndex)
                .map(place -> wrong.locate(place.radius(), place.z()).surface());
    }
}
