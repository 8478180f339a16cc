package org.gearwright.tests.centre;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.measuring.internal.plan.FeatureLabel;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.tasks.centre.internal.FlankTouches;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanPointsTest {
    @TempDir
    Path folder;

    private static DoubleSummaryStatistics range(List<AxialPoint> places, ToDoubleFunction<AxialPoint> coordinate) {
        return places.stream().mapToDouble(coordinate).summaryStatistics();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 25, -25})
    void touchesLieWhereTheManualSays(double helixDeg) {
        Path gear = Centres.create(
                folder,
                "gear.gw",
                "gear",
                "teeth=30 module=5 faceWidth=40 gridSections=4 gridPoints=3 gridFaceMargin=25 helixAngle=" + helixDeg);
        double moduleUnderTip = 75 / Math.cos(Math.toRadians(helixDeg));
        List<FlankTouches> flanks = FlankTouches.of(Centres.job(gear, "griddedTeeth=1", "tracedTeeth=1"));

        assertEquals(2, flanks.size());
        for (FlankTouches flank : flanks) {
            Map<FeatureLabel.Purpose, List<AxialPoint>> places = flank.places();
            assertEquals(
                    List.of(1, 200, 150, 12),
                    places.values().stream().map(List::size).toList());
            assertEquals(
                    0,
                    places.get(FeatureLabel.Purpose.PITCH).get(0).distanceTo(new AxialPoint(moduleUnderTip, 0)),
                    1e-5);
            places.get(FeatureLabel.Purpose.PROFILE).forEach(place -> assertEquals(0, place.z(), 1e-5));
            places.get(FeatureLabel.Purpose.HELIX).forEach(place -> assertEquals(moduleUnderTip, place.radius(), 1e-5));
            DoubleSummaryStatistics face = range(places.get(FeatureLabel.Purpose.TOPOGRAPHY), AxialPoint::z);
            assertEquals(-10, face.getMin(), 1e-5);
            assertEquals(10, face.getMax(), 1e-5);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "gear,gridSections=4 gridPoints=3,left",
        "face-gear,grid.sections=4 grid.points=3,left",
        "hypoid-gear,grid.sections=4 grid.points=3,convex",
        "hypoid-pinion,grid.sections=4 grid.points=3,convex"
    })
    void aModelKeepsItsGridSizeAndAFlagOverridesIt(String kind, String attributes, String flank) {
        Path model = Centres.create(folder, "part.gw", kind, attributes);
        Path grid = folder.resolve("grid.csv");
        assertEquals(12, Cli.number(Cli.json("show", model), "flanks", flank, "points"));
        assertEquals(12, Cli.number(Cli.json("grid", model, "--flank", flank, "-o", grid), "points"));
        assertEquals(45, Cli.number(Cli.json("grid", model, "--flank", flank, "--size", "9x5", "-o", grid), "points"));
    }

    @Test
    void aPlanMayOverrideOneSideOfTheGridButNotWithOne() {
        List<FlankTouches> flanks =
                FlankTouches.of(Centres.job(Centres.MASTER, "griddedTeeth=1", "tracedTeeth=0", "gridSections=3"));
        assertEquals(
                15, flanks.get(0).places().get(FeatureLabel.Purpose.TOPOGRAPHY).size());
        Cli.run("new", "measuring-plan", folder.resolve("plan.gw"), "gridPoints=1")
                .assertRefused("gridPoints is 1");
    }

    @Test
    void modelsAreToldApartByTheirStartInAnyEncoding() throws IOException {
        Path wide =
                Files.writeString(folder.resolve("a.gw"), Files.readString(Centres.MASTER), StandardCharsets.UTF_16);
        assertEquals(Optional.of("gear"), ModelFiles.kindOf(wide).map(Kind::name));
        assertEquals(Optional.empty(), ModelFiles.kindOf(Repository.example("hypoid/repairs.csv")));
    }
}
