package org.gearwright.benchmarks;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.cam.internal.CamProfile;
import org.gearwright.cli.internal.Main;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.kind.cam.internal.CamDesign;
import org.gearwright.model.internal.ModelFiles;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Whole commands, from reading to writing, on simulated points and on ten times as many. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 4)
@Measurement(iterations = 15, time = 2)
public class ScalingBenchmark {
    private static final String EXAMPLES = "../../examples/";

    @Param({"post", "traces", "cam", "cylinder", "surface", "match"})
    public String job;

    @Param({"1", "10"})
    public int times;

    private Path folder;
    private String[] arguments;

    @org.openjdk.jmh.annotations.Setup
    public void simulate() throws IOException {
        folder = Files.createTempDirectory("scaling");
        Random noise = new Random(1);
        int count = 2000 * times;
        String grid = times == 1 ? "20x20" : "80x50";
        String command = switch (job) {
            case "post" ->
                "post "
                        + write(
                                "UNITS/MM\nSPINDL/RPM,8000,CLW\nFEDRAT/MMPM,1000",
                                10 * count,
                                part -> {
                                    Vec3 axis = new Vec3(Math.cos(part), 0, Math.sin(part)).turnedAboutZ(30 * part);
                                    return "GOTO/"
                                            + row(
                                                    50 * axis.x(),
                                                    50 * axis.y(),
                                                    50 * axis.z(),
                                                    axis.x(),
                                                    axis.y(),
                                                    axis.z());
                                },
                                "FINI")
                        + " --machine #five-axis/table-ac.gw --errors #five-axis/errors.csv -o %out.nc";
            case "traces" ->
                "inspect "
                        + write(
                                "kind,tooth,flank,level,position,deviation",
                                count,
                                part -> "profile,1,left,0," + row(19.8 + 11 * part, noise.nextGaussian()),
                                "")
                        + " --gear #cylindrical/helical.gw";
            case "cam" -> {
                CamProfile profile = CamDesign.of(ModelFiles.read(Path.of(EXAMPLES, "cam/flat.gw")))
                        .profile();
                yield "cam-inspect #cam/flat.gw "
                        + write(
                                "x,y",
                                count,
                                part -> {
                                    Vec3 point = profile.at(2 * Math.PI * part)
                                            .offset(2e-4 * noise.nextGaussian())
                                            .position();
                                    return row(point.x(), point.y());
                                },
                                "");
            }
            case "cylinder" ->
                "fit cylinder "
                        + write(
                                "x,y,z",
                                5 * count,
                                part -> row(
                                        10 * Math.cos(99 * part) + 1e-3 * noise.nextGaussian(),
                                        10 * Math.sin(99 * part),
                                        30 * part),
                                "");
            case "surface" -> "fit surface " + grid(grid, "nominal.csv", 0) + " --tolerance 0.001";
            default ->
                "inspect --nominal " + grid(grid, "nominal.csv", 0) + " --measured " + grid(grid, "measured.csv", 0.02)
                        + " --match six";
        };
        arguments = words(command);
    }

    @Benchmark
    public int command() {
        return run(arguments);
    }

    @TearDown
    public void clear() throws IOException {
        for (File file : folder.toFile().listFiles()) {
            Files.delete(file.toPath());
        }
        Files.delete(folder);
    }

    private String write(String header, int count, DoubleFunction<String> line, String footer) throws IOException {
        Files.writeString(
                folder.resolve("points.txt"),
                IntStream.range(0, count)
                        .mapToObj(i -> line.apply((double) i / count))
                        .collect(Collectors.joining("\n", header + "\n", "\n" + footer)));
        return "%points.txt";
    }

    private String grid(String size, String name, double tiltError) {
        run(words("new hypoid-pinion %pinion.gw --force concave.tilt=" + (23.5145 + tiltError)));
        run(words("grid %pinion.gw --flank concave --size " + size + " -o %" + name));
        return "%" + name;
    }

    /** A word that starts with # is an example, and with % a scratch file. */
    private String[] words(String command) {
        return Arrays.stream(command.split(" "))
                .map(word -> word.replace("#", EXAMPLES).replace("%", folder + File.separator))
                .toArray(String[]::new);
    }

    private static String row(double... values) {
        return Arrays.stream(values).mapToObj(value -> Decimals.fixed(value, 7)).collect(Collectors.joining(","));
    }

    private static int run(String[] words) {
        StringWriter out = new StringWriter();
        if (Main.run(words, new PrintWriter(out), new PrintWriter(out)) != 0) {
            throw new IllegalStateException(out.toString());
        }
        return out.getBuffer().length();
    }
}
