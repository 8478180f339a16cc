package org.gearwright.tests.centre;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.gearwright.base.internal.Progress;
import org.gearwright.io.internal.InputFile;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.tasks.centre.internal.CentrePart;
import org.gearwright.tasks.centre.internal.CentreSetup;
import org.gearwright.tasks.centre.internal.WallJob;
import org.gearwright.tasks.centre.internal.model.MeasuringPlan;
import org.gearwright.tests.Cli;
import org.junit.jupiter.api.io.TempDir;

/** Makes cams in a scratch folder and measures them. */
abstract class WallCase {
    @TempDir
    Path folder;

    /** Attributes stand between commas. */
    Path cam(String name, String attributes) {
        Path file = folder.resolve(name + ".gw");
        Cli.json("new", "cam", file, "--force", List.of(attributes.split(", ")));
        return file;
    }

    static WallJob job(Path part, int points) {
        MeasuringPlan recipe = CentreSetup.planOf(Optional.empty());
        recipe.setWallPoints(points);
        InputFile file = ModelFiles.open(part);
        return (WallJob) CentrePart.of(ModelFiles.read(file), file, recipe)
                .job(Centres.USUAL, recipe, Optional.empty(), Progress.NONE);
    }

    /** At every point of the wall, which must go right round. The expected value is a function of the angle in radians. */
    static void assertCurve(JsonObject result, int wall, String key, DoubleUnaryOperator expected, double tolerance) {
        JsonArray degrees = Cli.at(result, "walls", wall, "angles_deg").getAsJsonArray();
        assertEquals(0, Cli.number(degrees, 0), 0.5);
        assertEquals(360, Cli.number(degrees, degrees.size() - 1), 10.5);
        for (int i = 0; i < degrees.size(); i++) {
            assertEquals(
                    expected.applyAsDouble(Math.toRadians(Cli.number(degrees, i))),
                    Cli.number(result, "walls", wall, key, i),
                    tolerance,
                    key + " at " + degrees.get(i));
        }
    }

    /** The default motion's shape, from 0 to 1. */
    static double cycloidal(double angle) {
        double degrees = Math.toDegrees(angle) - 360 * Math.floor(angle / (2 * Math.PI));
        double x = degrees < 180 ? Math.min(1, degrees / 120) : Math.max(0, (300 - degrees) / 120);
        return x - Math.sin(2 * Math.PI * x) / (2 * Math.PI);
    }

    /** Its rate for each radian. */
    static double cycloidalRate(double angle) {
        return (cycloidal(angle + 1e-5) - cycloidal(angle - 1e-5)) / 2e-5;
    }
}
