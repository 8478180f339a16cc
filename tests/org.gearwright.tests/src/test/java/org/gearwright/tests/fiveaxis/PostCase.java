package org.gearwright.tests.fiveaxis;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.gearwright.tests.Rs274;
import org.junit.jupiter.api.io.TempDir;

/** Posts CL text for a machine in a scratch folder. */
abstract class PostCase {
    static final String HEAD = "UNITS/MM\nSPINDL/RPM,1000,CLW\nFEDRAT/MMPM,600\n";

    @TempDir
    Path folder;

    Path program() {
        return folder.resolve("part.nc");
    }

    Path machine(String... assignments) {
        Cli.json(
                "new",
                "machine",
                folder.resolve("machine.gw"),
                "--force",
                "originX=30",
                "originY=-20",
                "originZ=80",
                List.of(assignments));
        return folder.resolve("machine.gw");
    }

    Cli post(Path cl, Path machine, Object... flags) {
        return Cli.run("post", cl, "--machine", machine, "-o", program(), "--json", List.of(flags));
    }

    Cli post(String cl, Path machine, Object... flags) {
        return post(Repository.write(folder.resolve("part.apt"), cl), machine, flags);
    }

    String text() {
        return Repository.text(program());
    }

    /** The program has these pieces in this order. A tilde parts them, and a semicolon with a space is a line end. */
    void assertHas(String pieces) {
        int at = 0;
        for (String piece : pieces.replace("; ", "\n").split("~")) {
            at = text().indexOf(piece, at);
            assertTrue(at >= 0, piece + " in\n" + text());
        }
    }

    static Path userCase(String name) {
        return Path.of("src/test/resources/cases", name);
    }

    /** A GOTO with the tool axis of an A/C table at these angles, in degrees. */
    static String goTo(Vec3 tip, double a, double c) {
        Vec3 axis = Hemisphere.idealAxis(new double[] {0, 0, 0, a, 0, c});
        return "GOTO/"
                + DoubleStream.of(tip.x(), tip.y(), tip.z(), axis.x(), axis.y(), axis.z())
                        .mapToObj(value -> Decimals.fixed(value, 9))
                        .collect(Collectors.joining(","))
                + "\n";
    }

    /** The largest distance from the corners' polyline of an ideal A/C table's tip, along all feed moves but the first. */
    static double stray(List<Rs274.Motion> moves, List<Vec3> corners) {
        return IntStream.range(1, moves.size())
                .filter(i -> moves.get(i).feed() > 0)
                .skip(1)
                .mapToDouble(i -> IntStream.rangeClosed(0, 10)
                        .mapToDouble(step -> Hemisphere.distanceToPolyline(
                                Hemisphere.idealTip(moves.get(i).between(moves.get(i - 1), step / 10.0)), corners))
                        .max()
                        .orElseThrow())
                .max()
                .orElseThrow();
    }
}
