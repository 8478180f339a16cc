package org.gearwright.tests.cylindrical;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.Flank;
import org.gearwright.envelope.internal.FlankPoint;
import org.gearwright.envelope.internal.grid.FlankGrids;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.envelope.internal.involute.GearBody;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.io.internal.OutputFiles;
import org.gearwright.io.internal.points.PointFiles;
import org.gearwright.kind.cylindrical.internal.GearModels;
import org.gearwright.kind.cylindrical.internal.model.Gear;
import org.gearwright.kind.cylindrical.internal.model.MouldCavity;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.tasks.internal.part.Part;
import org.gearwright.tests.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MouldTest {
    @TempDir
    Path folder;

    @Test
    void theCavityIsTheStretchedGearAndAnInternalGear() {
        Gear gear = Gears.gear("teeth=30 helixAngle=20 profileShift=0.3 crowning=0.01 tipRelief=0.02");
        MouldCavity cavity = GearModels.cavityFor(gear, 3, 1);
        for (String flank : List.of("left", "right")) {
            Flank wall = Part.of(cavity).flank(flank);
            for (FlankPoint point : FlankGrids.locate(
                            Part.of(gear).flank(flank), Part.of(gear).gridArea().divided(GridShape.STANDARD))
                    .values()) {
                // The cavity has a space where the gear has a tooth.
                Vec3 at = point.position().turnedAboutZ((flank.equals("left") ? 1 : -1) * Math.PI / 30);
                Vec3 stretched = new Vec3(at.x() / 0.97, at.y() / 0.97, at.z() / 0.99);
                FlankPoint found = wall.locate(AxialPoint.of(stretched));
                assertEquals(0, found.position().distanceTo(stretched), 1e-8);
                assertTrue(found.normal().dot(point.normal()) < -0.98);
            }
        }
        assertEquals(
                GearModels.body(gear).tipRadius() / 0.97,
                GearModels.body(cavity).rootRadius(),
                1e-12);
        Cli.run(
                        "mould",
                        Gears.file(folder, "gear", "internal=true teeth=60"),
                        "--shrinkage",
                        2,
                        "-o",
                        folder.resolve("no.gw"))
                .assertRefused("external");
    }

    /** Moulding is simulated: the cavity's points shrink by 2.2 %, where 2 % was assumed, and sink at mid-face. */
    @Test
    void aGearFromTheCorrectedCavityIsOnNominal() {
        Path cavity = Gears.example("cavity.gw");
        Path design = folder.resolve("design.csv");
        Path nominal = folder.resolve("nominal.csv");
        Path corrected = folder.resolve("corrected.csv");
        Cli.json("grid", cavity, "--flank", "left", "--size", "13x11", "-o", design);
        Cli.json("grid", Gears.example("spur.gw"), "--flank", "left", "-o", nominal);
        JsonObject first = Cli.json(
                "correct-mould",
                cavity,
                "--flank",
                "left",
                "--measured",
                moulded(design),
                "--probe-radius",
                0.3,
                "--size",
                "13x11",
                "-o",
                corrected);
        assertEquals(2.2, Cli.number(first, "shrinkage_percent"), 0.02);
        assertTrue(Cli.number(first, "max_um") > 15);
        assertTrue(Arrays.stream(Gears.numbers(first.get("steel_um"))).allMatch(um -> um < 0));
        List<Object> compare = List.of("ease-off", "--nominal", nominal, "--probe-radius", 0.3, "--measured");
        // The wrong shrinkage also slides the correction along the flank, by s. Its slope is s / roll, so s² / roll is
        // left.
        GearBody gear = GearModels.body((Gear) ModelFiles.read(Gears.example("spur.gw")));
        double slide = 0.002 / 0.98 * gear.teeth().baseRadius();
        assertEquals(
                0,
                Cli.number(Cli.json(compare, moulded(corrected)), "max_um"),
                1000
                        * slide
                        * slide
                        / gear.teeth().rollAt(gear.gridArea().toeRoot().radius()));
        Path again = folder.resolve("again.csv");
        Cli.json(
                "correct-mould",
                cavity,
                "--flank",
                "left",
                "--measured",
                moulded(corrected),
                "--probe-radius",
                0.3,
                "--cavity",
                corrected,
                "--size",
                "13x11",
                "-o",
                again);
        assertEquals(0, Cli.number(Cli.json(compare, moulded(again)), "max_um"), 0.05);
    }

    @Test
    void theOtherFlankIsRefused() {
        Cli.run(
                        "correct-mould",
                        Gears.example("cavity.gw"),
                        "--flank",
                        "right",
                        "--measured",
                        Gears.example("cavity-moulded-gear-simulated.csv"))
                .assertRefused("check the flank");
    }

    @Test
    void ballCentresAWrongRadiusAndAFalseTouchDoNotReachTheSteelUnremarked() {
        Path nominal = folder.resolve("nominal.csv");
        Path measured = folder.resolve("measured.csv");
        Cli.json("grid", Gears.example("spur.gw"), "--flank", "left", "-o", nominal);
        PointFiles files = PointFiles.inMillimetres();
        Grid<SurfacePoint> flank = files.readNominal(nominal).grid();
        for (List<Object> command : List.of(
                List.<Object>of("correct-mould", Gears.example("cavity.gw"), "--flank", "left", "--measured", measured),
                List.<Object>of("ease-off", "--nominal", nominal, "--measured", measured))) {
            OutputFiles.write(measured, files.toCsv(flank.map(point -> point.offset(0.25))));
            Cli.run(command).assertRefused("measured.csv", "look like ball centres");
            assertTrue(Cli.run(command, "--probe-radius", 0.5).err().contains("-0.25 mm off the flank"));
            assertEquals("", Cli.run(command, "--probe-radius", 0.25).err());
            OutputFiles.write(
                    measured,
                    files.toCsv(Grid.generate(flank.shape(), i -> flank.get(i).offset(i == 22 ? -0.08 : 0))));
            assertTrue(Cli.run(command).err().contains("(section 5, point 3) stands out"));
        }
    }

    private Path moulded(Path cavityGrid) {
        Grid<SurfacePoint> centres = PointFiles.inMillimetres()
                .readNominal(cavityGrid)
                .grid()
                .map(wall -> {
                    Vec3 cold = wall.position().times(0.978);
                    Vec3 normal = wall.normal()
                            .times(-1)
                            .plus(new Vec3(0, 0, -0.01 * cold.z() / 36))
                            .unit();
                    return new SurfacePoint(cold, normal).offset(0.3 - 0.005 * (1 - cold.z() * cold.z() / 36));
                });
        Path file = folder.resolve("moulded.csv");
        OutputFiles.write(file, PointFiles.inMillimetres().toCsv(centres));
        return file;
    }
}
