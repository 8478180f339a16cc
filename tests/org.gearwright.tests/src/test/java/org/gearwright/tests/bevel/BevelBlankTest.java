package org.gearwright.tests.bevel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.gearwright.envelope.internal.grid.GridArea;
import org.gearwright.envelope.internal.hypoid.BevelBlank;
import org.gearwright.envelope.internal.hypoid.PitchCones;
import org.gearwright.envelope.internal.hypoid.Side;
import org.gearwright.tests.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BevelBlankTest {
    private static Map<String, Double> sample(String name) {
        return Data.of("iso23509-samples").stream()
                .filter(row -> !row.text(name).isEmpty())
                .collect(Collectors.toMap(row -> row.text("name"), row -> row.number(name)));
    }

    /** Method 2's cones are not computed, so sample F.4 starts from its published ones. */
    @ParameterizedTest
    @CsvSource({"F.2, BEVEL, 0.005", "F.3, GLEASON, 0.005", "F.4, BEVEL, 0.02", "F.5, KLINGELNBERG, 0.02"})
    void theStandardsSamplesAreReproduced(String name, BevelBlank.Method method, double tolerance) {
        Map<String, Double> given = sample(name);
        ToDoubleFunction<String> angle = key -> Math.toRadians(given.get(key));
        PitchCones.Layout layout = new PitchCones.Layout(
                given.get("z1").intValue(),
                given.get("z2").intValue(),
                angle.applyAsDouble("shaftAngle"),
                given.get("offset"),
                given.get("de2"),
                given.get("b2"),
                angle.applyAsDouble(given.containsKey("beta") ? "beta" : "beta_m1"),
                given.get("cutterRadius"),
                given.get("bladeGroups").intValue());
        PitchCones cones = switch (name) {
            case "F.2" -> PitchCones.method0(layout);
            case "F.3" -> PitchCones.method1(layout);
            case "F.5" -> PitchCones.method3(layout);
            default ->
                new PitchCones(
                        angle.applyAsDouble("delta1"),
                        angle.applyAsDouble("delta2"),
                        given.get("Rm1"),
                        given.get("Rm2"),
                        angle.applyAsDouble("beta_m1"),
                        angle.applyAsDouble("beta_m2"));
        };
        // The samples give the backlash at the heel.
        double backlash = (given.get("j_et") * Math.cos(Math.toRadians(20))
                        + given.get("j_en") / Math.cos(angle.applyAsDouble("beta_e2")))
                * given.get("Rm2")
                * Math.cos(angle.applyAsDouble("beta_m2"))
                / given.get("Re2");
        Map<String, Double> found = valuesOf(BevelBlank.of(
                layout,
                cones,
                method,
                new BevelBlank.Proportions(
                        angle.applyAsDouble("alpha_dD"),
                        angle.applyAsDouble("alpha_dC"),
                        given.get("f_lim"),
                        given.get("k_a"),
                        given.get("k_f"),
                        given.get("x_h"),
                        given.get("x_s"),
                        backlash,
                        angle.applyAsDouble("theta_a2"),
                        angle.applyAsDouble("theta_f2"))));
        found.keySet().retainAll(given.keySet());
        assertTrue(found.size() >= 41, found.keySet().toString());
        found.forEach((key, value) -> assertEquals(given.get(key), value, tolerance, key));
    }

    private static Map<String, Double> valuesOf(BevelBlank blank) {
        Map<String, Double> values = new TreeMap<>();
        BiConsumer<String, Double> angle = (key, value) -> values.put(key, Math.toDegrees(value));
        for (int i = 1; i <= 2; i++) {
            BevelBlank.Member member = i == 1 ? blank.pinion() : blank.wheel();
            GridArea tooth = member.outline();
            angle.accept("delta" + i, member.cones().pitchAngle());
            angle.accept("delta_a" + i, member.cones().faceAngle());
            angle.accept("delta_f" + i, member.cones().rootConeAngle());
            angle.accept("beta_m" + i, member.spiralAngle());
            values.put("Rm" + i, member.meanDistance());
            values.put("dm" + i, 2 * member.meanPoint().radius());
            values.put("tzm" + i, -member.meanPoint().z());
            values.put("tz" + i, member.cones().apexBeyondCrossing());
            values.put("tzR" + i, member.rootApex());
            values.put("tzF" + i, member.faceApex());
            values.put("hfm" + i, member.dedendum());
            values.put("be" + i, member.heel());
            values.put("bi" + i, member.cones().faceWidth() - member.heel());
            values.put("smn" + i, member.thickness());
            values.put("de" + i, member.outerPitchDiameter());
            values.put("dae" + i, 2 * tooth.heelTip().radius());
            values.put("txo" + i, -tooth.heelTip().z());
            values.put("txi" + i, -tooth.toeTip().z());
            values.put("he" + i, tooth.heelTip().distanceTo(tooth.heelRoot()));
        }
        values.put("m_mn", blank.module());
        values.put("c", blank.clearance());
        angle.accept("zeta_mp", blank.cones().offsetAngle());
        angle.accept("nu", blank.cones().leadAngle(blank.layout()));
        angle.accept("alpha_lim", blank.cones().limitPressureAngle());
        angle.accept("alpha_nD", blank.pressureAngle(Side.CONCAVE));
        angle.accept("alpha_nC", blank.pressureAngle(Side.CONVEX));
        angle.accept("beta_e2", blank.wheelSpiralAngle(blank.wheel().heel()));
        angle.accept(
                "beta_i2",
                blank.wheelSpiralAngle(blank.wheel().heel() - blank.layout().faceWidth()));
        return values;
    }

    @Test
    void theCommandGivesTheAnglesOfThreeDrawings(@TempDir Path folder) {
        for (Data row : Data.of("drawings")) {
            JsonObject shown = Cli.json(
                    "new",
                    "bevel-pair",
                    folder.resolve(row.text("name") + ".gw"),
                    "pinion.teeth=" + row.text("z1"),
                    "wheel.teeth=" + row.text("z2"),
                    "offset=" + row.text("offset"),
                    "outerDiameter=" + row.text("de2"),
                    "faceWidth=" + row.text("b2"),
                    "spiralAngle=" + row.text("beta_m1"),
                    "cutterRadius=" + row.text("cutterRadius"));
            double tolerance = row.number("tolerance");
            if (!row.text("delta1").isEmpty()) {
                assertEquals(row.number("delta1"), Cli.number(shown, "pitch_angle_deg", 0), tolerance);
            }
            assertEquals(row.number("delta2"), Cli.number(shown, "pitch_angle_deg", 1), tolerance);
            assertEquals(row.number("beta_m2"), Cli.number(shown, "spiral_angle_deg", 1), tolerance);
        }
    }

    /** The reference wheels were set up from samples F.2 and F.5 by a separate implementation. */
    @ParameterizedTest
    @CsvSource({
        "spiral-14x39, faceWidth=25.4 cutterRadius=114.3 profileShift=0.50526 thicknessShift=0.04575 backlash=0.1124 addendumAngle=2.1342 dedendumAngle=6.4934",
        "hobbed-49, blank=iso-3 pinion.teeth=12 wheel.teeth=49 offset=40 outerDiameter=400 faceWidth=60 spiralAngle=42.922 cutterRadius=135 bladeGroups=5 pressureAngle=19 coastPressureAngle=21 limitFactor=0 profileShift=0.2"
    })
    void aWheelsFirstSettingsAreTheReferences(String set, String words, @TempDir Path folder) {
        JsonObject shown = Cli.json("new", "bevel-pair", folder.resolve("pair.gw"), List.of(words.split(" ")));
        for (Data row : Data.of("settings")) {
            if (row.flankKey().startsWith(set + " gear")) {
                for (String name :
                        "radial cradleAngle slidingBase centerToBack rootAngle ratioOfRoll pointRadius bladeAngle bladeOffsetAngle"
                                .split(" ")) {
                    assertEquals(
                            row.number(name),
                            Cli.number(shown, "attributes", "wheel." + row.text("flank") + "." + name),
                            0.01,
                            name);
                }
            }
        }
    }
}
