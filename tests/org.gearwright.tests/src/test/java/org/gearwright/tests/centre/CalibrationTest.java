package org.gearwright.tests.centre;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.tasks.centre.internal.ProbeCalibration;
import org.gearwright.tasks.centre.internal.model.MeasuringCentre;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CalibrationTest {
    @TempDir
    Path folder;

    /** A probe in the paper's form, with a product of two signals besides. */
    private static Vec3 deflection(Vec3 s, double crossTerm) {
        return new Vec3(
                0.2 * s.x()
                        + 0.04 * s.y()
                        - 0.02 * s.z()
                        + 0.004 * s.x() * s.x()
                        - 0.0007 * Math.pow(s.z(), 3)
                        + crossTerm * s.x() * s.y(),
                -0.03 * s.x() + 0.19 * s.y() + 0.03 * s.z() - 0.003 * s.z() * s.z() + 0.0005 * Math.pow(s.y(), 3),
                0.01 * s.x() - 0.02 * s.y() + 0.22 * s.z() + 0.002 * s.y() * s.y());
    }

    private Path samples(double crossTerm, double noiseMm, boolean onAxesOnly) {
        Random random = new Random(2);
        StringBuilder text = new StringBuilder("a,b,c,x,y,z\n");
        for (int i = 0; i < 200; i++) {
            int axis = i % 3;
            double[] s = IntStream.range(0, 3)
                    .mapToDouble(k -> onAxesOnly && k != axis ? 0 : 4 * random.nextDouble() - 2)
                    .toArray();
            Vec3 d = deflection(new Vec3(s[0], s[1], s[2]), crossTerm);
            text.append(DoubleStream.concat(
                            Arrays.stream(s),
                            DoubleStream.of(d.x(), d.y(), d.z()).map(value -> value + noiseMm * random.nextGaussian()))
                    .mapToObj(value -> Decimals.fixed(value, 9))
                    .collect(Collectors.joining(",", "", "\n")));
        }
        return Repository.write(folder.resolve("samples.csv"), text.toString());
    }

    @ParameterizedTest
    @CsvSource({
        "0,0,false,matrices,0.001",
        "0,0.0002,false,matrices,0.2",
        "0.003,0.0002,false,cubic,0.2",
        "0,0,true,matrices,0.001"
    })
    void theMapPredictsAFreshPointAndTheCubicIsTakenOnlyWhereItIsBetter(
            double crossTerm, double noise, boolean onAxes, String model, double toleranceUm) {
        Path map = folder.resolve("map.csv");
        JsonObject json = Cli.json("calibrate-probe", samples(crossTerm, noise, onAxes), "-o", map);
        assertEquals(model, json.get("model").getAsString());
        assertEquals(onAxes, json.get("cubic_rms_um").isJsonNull());
        Vec3 fresh = new Vec3(1.1, -0.9, 0.6);
        assertEquals(
                0,
                1000 * ProbeCalibration.readMap(map).deflection(fresh).distanceTo(deflection(fresh, crossTerm)),
                toleranceUm);
    }

    @Test
    void aBadCellIsNamedOnce() {
        Path bad = Repository.write(folder.resolve("bad.csv"), "a,b,c,x,y,z\n1,2,3,0.1,n/a,0\n");
        assertEquals(
                "gearwright: " + bad + ": line 2: y is 'n/a', which is not a number",
                Cli.run("calibrate-probe", bad).err().strip());
    }

    @Test
    void samplesAlongOneLineAreRefused() {
        Path line = Repository.write(
                folder.resolve("line.csv"),
                "a,b,c,x,y,z\n"
                        + IntStream.range(1, 40)
                                .mapToObj(i -> i + "," + 2 * i + ",0,0.1,0,0\n")
                                .collect(Collectors.joining()));
        Cli.run("calibrate-probe", line).assertRefused("line.csv", "do not determine");
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 6, 25})
    void theSphereGivesItsCentreAndTheBall(int points) {
        JsonObject json = Cli.json(
                "calibrate-centre",
                "sphere",
                "--virtual",
                "--at",
                "60:10:100",
                "--points",
                points,
                "--stylus",
                "2x40x1.2");
        Map.of("ball_diameter_mm", 2, "centre_x_mm", 60, "centre_y_mm", 10, "centre_z_mm", 100)
                .forEach((key, mm) -> assertEquals(mm, Cli.number(json, key), 1e-6));
    }

    @Test
    void theTablesCentreIsFoundFromTwoPositions() {
        Path errors = Repository.write(folder.resolve("true.csv"), "error,position,value\nEX0C,,40\nEY0C,,-25\n");
        Path centre = folder.resolve("centre.gw");
        JsonObject json = Cli.json(
                "calibrate-centre",
                "table",
                "--virtual",
                "--at",
                "60:0:100",
                "--points",
                5,
                "--machine-errors",
                errors,
                "-o",
                centre);
        assertEquals(0.040, Cli.number(json, "table_x_mm"), 1e-6);
        assertEquals(-0.025, Cli.number(json, "table_y_mm"), 1e-6);
        assertEquals(0.040, ((MeasuringCentre) ModelFiles.read(centre)).getTableX(), 1e-6);
    }

    @Test
    void repeatabilityShowsTheProbesNoise() {
        JsonObject json = Cli.json(
                "calibrate-centre", "repeatability", "--virtual", "--at", "60:0:100", "--points", 200, "--noise", 0.4);
        Stream.of("x_minus", "x_plus", "y_minus", "z_minus")
                .forEach(way -> assertEquals(0.4, Cli.number(json, way + "_deviation_um"), 0.06));
    }

    @Test
    void aPatternThatWouldHitThePostIsRefused() {
        Cli.run("calibrate-centre", "sphere", "--virtual", "--at", "60:0:100", "--points", 5, "--head", "90:0")
                .assertFailed(1, "would hit the post");
    }
}
