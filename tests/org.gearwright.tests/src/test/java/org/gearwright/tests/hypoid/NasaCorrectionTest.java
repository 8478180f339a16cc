package org.gearwright.tests.hypoid;

import static org.gearwright.tests.Cli.number;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gearwright.geometry.internal.solve.Newton;
import org.gearwright.tests.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands on the real measurements. Expected values come from a separate implementation and from the report. */
class NasaCorrectionTest {
    @TempDir
    Path folder;

    private static JsonObject correct(String part, String sides, String... flags) {
        return Cli.json("correct", Nasa.arguments(part, sides.split(" ")), List.of(flags));
    }

    @ParameterizedTest
    @CsvSource({
        "gear,convex,10.735,29.38,29.38,-0.56,-1.63",
        "gear,concave,20.368,40.86,33.47,0.41,-40.86",
        "pinion,concave,18.308,33.13,29.10,1.27,-23.80",
        "pinion,convex,12.995,26.94,-26.94,-0.61,18.68"
    })
    void deviations(String part, String side, double rms, double max, double first, double middle, double last) {
        JsonObject result = Cli.json(
                "inspect",
                "--units",
                "in",
                "--nominal",
                Nasa.file(part, side, "nominal"),
                "--measured",
                Nasa.file(part, side, "measured"));
        assertArrayEquals(
                new double[] {rms, max, first, middle, last},
                new double[] {
                    number(result, "rms_um"),
                    number(result, "max_um"),
                    number(result, "deviations_um", 0),
                    number(result, "deviations_um", 22),
                    number(result, "deviations_um", 44)
                },
                0.01);
        assertEquals(0, result.getAsJsonArray("warnings").size());
    }

    @ParameterizedTest
    @CsvSource({
        "gear,convex concave,16.28,9.474,28.17,9.50,51",
        "pinion,concave,18.31,1.309,3.53,1.33,16149",
        "pinion,convex,12.99,1.045,2.39,1.07,10048"
    })
    void fitReachesTheNonlinearOptimum(
            String part,
            String sides,
            double before,
            double after,
            double afterMax,
            double required,
            double condition) {
        JsonObject result = correct(part, sides, "--method", "fit");
        assertEquals(before, number(result, "before_rms_um"), 0.01);
        assertEquals(after, number(result, "after_rms_um"), 0.02);
        assertTrue(number(result, "after_rms_um") <= required);
        assertEquals(afterMax, number(result, "after_max_um"), 0.1);
        assertEquals(condition, number(result, "setups", 0, "condition"), 1);
        assertEquals(after, number(result, "setups", 0, "form_error_rms_um"), 0.02);
    }

    @ParameterizedTest
    @CsvSource({"gear,convex concave,9.475,9.487", "pinion,concave,1.315,17.81", "pinion,convex,1.045,1.487"})
    void theLinearMethodIsJudgedOnTheRegeneratedSurface(
            String part, String sides, double promised, double regenerated) {
        JsonObject result = correct(part, sides, "--method", "linear");
        assertEquals(promised, number(result, "setups", 0, "linear_prediction_rms_um"), 0.02);
        assertEquals(regenerated, number(result, "after_rms_um"), 0.02);
        assertEquals(regenerated > 17, result.get("warnings").toString().contains("the linear model promises"));
    }

    @ParameterizedTest
    @CsvSource({
        "offset,-0.84682,-0.8704924",
        "centerToBack,-0.56374,-0.5540259",
        "rootAngle,-0.026760,-0.02647799",
        "radial,0.75971,0.7803197",
        "cradleAngle,0.006923,0.007054806",
        "swivel,0.043299,0.04136530",
        "tilt,0.025899,0.02563208"
    })
    void linearCorrectionsHaveThePublishedSignAndSize(String setting, double separate, double tableB7) {
        double amount = number(correct("pinion", "concave", "--method", "linear"), "corrections", "concave." + setting);
        boolean length = ReferenceFlank.isLength(setting);
        assertEquals(separate, length ? amount : Math.toRadians(amount), length ? 0.002 : 5e-5);
        assertEquals(tableB7, length ? amount : Math.toRadians(amount), length ? 0.07 : 2.5e-3);
    }

    @Test
    void gentleIsTheDefaultAndStaysSmall() {
        JsonObject result = correct("pinion", "concave");
        assertEquals(1.309 + 0.5, number(result, "after_rms_um"), 0.005);
        assertEquals(7, result.getAsJsonObject("corrections").size());
        result.getAsJsonObject("corrections")
                .entrySet()
                .forEach(change -> assertEquals(
                        0,
                        change.getValue().getAsDouble(),
                        ReferenceFlank.isLength(change.getKey().substring(8)) ? 0.2 : 0.25));
    }

    @ParameterizedTest
    @CsvSource({"gear,convex concave,11.287,29.63", "pinion,concave,1.781,5.65", "pinion,convex,1.097,2.53"})
    void boundsGiveTheBoundedOptimum(String part, String sides, double rms, double max) {
        JsonObject result =
                correct(part, sides, "--method", "fit", "--bound", "0.2mm", "--bound", Math.toDegrees(0.002) + "deg");
        assertEquals(rms, number(result, "after_rms_um"), 0.02);
        assertEquals(max, number(result, "after_max_um"), 0.1);
        assertFalse(result.getAsJsonArray("at_bound").isEmpty());
        assertTrue(number(result, "setups", 0, "form_error_rms_um") < rms - 0.04);
    }

    @Test
    void settingsCanBeChosenLockedAndBoundOneWay() {
        assertEquals(
                2.95,
                number(
                        correct("pinion", "concave", "--method", "fit", "--settings", "cradleAngle,radial"),
                        "after_rms_um"),
                0.02);
        JsonObject locked = correct(
                "pinion", "convex", "--method", "fit", "--lock", "tilt,swivel,convex.radial,centerToBack,offset");
        assertEquals(
                Set.of("convex.rootAngle", "convex.cradleAngle"),
                locked.getAsJsonObject("corrections").keySet());
        assertEquals(1.31, number(locked, "after_rms_um"), 0.02);
        assertEquals(
                0,
                number(
                        correct(
                                "gear",
                                "convex concave",
                                "--bound",
                                "horizontal=0:1",
                                "--settings",
                                "horizontal,rootAngle,vertical"),
                        "corrections",
                        "horizontal"),
                1e-12);
    }

    @Test
    void namesSettingsThatCannotBeSeparated() {
        JsonObject all = correct("pinion", "concave", "--method", "fit", "--free", "slidingBase,pointRadius");
        assertEquals(
                "[[\"concave.swivel\",\"concave.cradleAngle\",\"concave.radial\",\"concave.slidingBase\",\"concave.pointRadius\"]]",
                Cli.at(all, "setups", 0, "inseparable").toString());
        assertTrue(Cli.at(all, "uncertainties", "concave.radial").isJsonNull());
        JsonObject real = Cli.json("real-settings", Nasa.arguments("pinion", "concave"), "--free", "height");
        assertEquals(
                "[[\"concave.cradleAngle\",\"concave.tableTurn\"],[\"concave.centerToBack\",\"concave.height\"]]",
                Cli.at(real, "setups", 0, "inseparable").toString());
        assertEquals(
                Set.of("concave.tilt", "concave.swivel", "concave.rootAngle", "concave.radial", "concave.offset"),
                real.getAsJsonObject("real").keySet());
    }

    @Test
    void warnsThatOneGearFlankMovesTheOther() {
        assertTrue(correct("gear", "convex").get("warnings").toString().contains("also cut the concave flank"));
    }

    @Test
    void theCorrectedModelHoldsTheSumsAndIsNotCorrectedTwice() {
        Path corrected = folder.resolve("corrected.gw");
        JsonObject corrections =
                correct("pinion", "concave", "-o", corrected.toString()).getAsJsonObject("corrections");
        JsonObject after = Cli.json("show", corrected).getAsJsonObject("attributes");
        Cli.json("show", Nasa.model("pinion")).getAsJsonObject("attributes").entrySet().stream()
                .filter(entry -> entry.getValue().getAsJsonPrimitive().isNumber())
                .forEach(entry -> assertEquals(
                        entry.getValue().getAsDouble()
                                + (corrections.has(entry.getKey()) ? number(corrections, entry.getKey()) : 0),
                        number(after, entry.getKey()),
                        1e-9));
        Cli.run("correct", Nasa.arguments(corrected, "pinion", "concave"), "-o", folder.resolve("twice.gw"))
                .assertRefused("already corrected");
        assertFalse(Files.exists(folder.resolve("twice.gw")));
        assertEquals(
                0,
                Cli.run("correct", Nasa.arguments(corrected, "pinion", "convex"), "-o", corrected)
                        .code());
    }

    /** The root's radius at mid-face is found by sweeping the blade tip through the roll. */
    @ParameterizedTest
    @CsvSource({"concave,gentle", "concave,fit", "convex,gentle", "convex,fit"})
    void theDepthChangeIsThatOfTheSweptBladeTip(String side, String method) {
        JsonObject result = correct("pinion", side, "--method", method);
        ReferenceFlank before = ReferenceFlank.nasa("pinion", side);
        ReferenceFlank after = before.changed((name, value) -> {
            JsonElement change = Cli.at(result, "corrections", side + "." + name);
            return change == null
                    ? value
                    : value
                            + (ReferenceFlank.isLength(name)
                                    ? change.getAsDouble()
                                    : Math.toRadians(change.getAsDouble()));
        });
        assertEquals(
                (rootRadius(before) - rootRadius(after)) * Math.cos(0.30136),
                number(result, "flanks", side, "depth_change_mm"),
                0.01);
    }

    private static double rootRadius(ReferenceFlank flank) {
        return IntStream.rangeClosed(-300, 300)
                .mapToDouble(step -> {
                    double[] angle = {-1.1};
                    boolean found = new Newton(
                                    (t, residuals) -> residuals[0] = flank.cutterPoint(t[0], 0, step / 300.0)
                                                    .z()
                                            + 87.5,
                                    new double[] {0.2})
                            .solve(angle);
                    return found ? flank.cutterPoint(angle[0], 0, step / 300.0).radius() : Double.POSITIVE_INFINITY;
                })
                .min()
                .orElseThrow();
    }
}
