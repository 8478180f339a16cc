package org.gearwright.tests.kinds;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.io.internal.points.PointFiles;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;

/** Slopes, crownings, a twist and a wrong thickness on both flanks, which a probing run must give back. */
record PlantedForm(Specimen gear, Map<String, double[]> um) {
    static PlantedForm on(Specimen gear, long seed) {
        Random random = new Random(seed);
        Map<String, double[]> um = new HashMap<>();
        for (String flank : gear.part().flankNames()) {
            double[] size = random.doubles(5, -12, 12).toArray();
            um.put(
                    flank,
                    IntStream.range(0, 45)
                            .mapToDouble(i -> {
                                double u = i / 5 / 4.0 - 1;
                                double v = i % 5 / 2.0 - 1;
                                return 6
                                        + size[0] * u
                                        + size[1] * v
                                        + size[2] * u * v
                                        + size[3] * u * u
                                        + size[4] * v * v;
                            })
                            .toArray());
        }
        return new PlantedForm(gear, um);
    }

    List<String> flags() {
        List<String> flags = new ArrayList<>();
        um.forEach((flank, values) -> flags.add("--form=" + flank + "="
                + Repository.write(
                        gear.fresh(".csv"),
                        IntStream.range(0, 45)
                                .mapToObj(i -> (i / 5 + 1) + "," + (i % 5 + 1) + "," + values[i] + "\n")
                                .collect(Collectors.joining("", "section,point,deviation\n", "")))));
        return flags;
    }

    /** The RMS of found less planted. No datum fixes the turn about the axis, so the best one for all flanks is taken out. */
    double missUm(JsonObject evaluation) {
        Map<String, List<SurfacePoint>> nominal = new HashMap<>();
        um.keySet()
                .forEach(flank -> nominal.put(
                        flank,
                        PointFiles.inMillimetres()
                                .readNominal(gear.output(".csv", "grid", gear.asPart(), "--flank", flank))
                                .grid()
                                .values()));
        double squares = 0;
        double along = 0;
        double levers = 0;
        int count = 0;
        for (JsonElement found : evaluation.getAsJsonArray("flanks")) {
            String flank = Cli.at(found, "flank").getAsString();
            for (int i = 0; i < 45; i++, count++) {
                SurfacePoint point = nominal.get(flank).get(i);
                double lever = point.position().x() * point.normal().y()
                        - point.position().y() * point.normal().x();
                double miss = Cli.number(found, "deviations_um", i) - um.get(flank)[i];
                squares += miss * miss;
                along += miss * lever;
                levers += lever * lever;
            }
        }
        return Math.sqrt((squares - along * along / levers) / count);
    }
}
