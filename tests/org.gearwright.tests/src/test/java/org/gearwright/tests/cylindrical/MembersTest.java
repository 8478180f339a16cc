package org.gearwright.tests.cylindrical;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.part.Members;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A member of a pair must act as the gear that {@code mesh} writes for it. In a command, % starts a scratch file. */
class MembersTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeAPairAndItsMembers() throws IOException {
        Files.copy(Repository.example("cylindrical/pair.gw"), folder.resolve("pair.gw"));
        run("mesh %pair.gw --pinion %pinion.gw --wheel %wheel.gw --json").object();
    }

    private Cli run(String command) {
        return Cli.run(Stream.of(command.split(" "))
                .map(word -> word.replace("%", folder + "/"))
                .toList());
    }

    private byte[] written(String command, String file) throws IOException {
        run(command + " --json -o %" + file).object();
        byte[] content = Files.readAllBytes(folder.resolve(file));
        Files.delete(folder.resolve(file));
        return content;
    }

    @ParameterizedTest
    @CsvSource({"pinion,17", "wheel,40"})
    void aMemberHasItsOwnTeeth(String member, int teeth) {
        assertEquals(
                teeth * 2 / Math.cos(Math.toRadians(15)),
                Cli.number(run("show %pair.gw --json --member " + member).object(), "reference_diameter_mm"),
                1e-9);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "show MODEL",
                "tolerances MODEL --class 5",
                "hob MODEL --hob-helix 87 --method center-distance --crowning 10",
                "measure MODEL --virtual --part-error fHa=8"
            })
    void aMemberGivesTheFiguresOfItsGear(String command) {
        JsonObject ofGear =
                run(command.replace("MODEL", "%pinion.gw") + " --json").object();
        assertEquals(
                ofGear,
                run(command.replace("MODEL", "%pair.gw --member pinion") + " --json")
                        .object());
    }

    @ParameterizedTest
    @CsvSource({
        "export %wheel.gw, export %pair.gw --member wheel, out.stl",
        "mould %wheel.gw --shrinkage 2, mould %pair.gw --member wheel --shrinkage 2, out.gw",
        "grid %wheel.gw --flank left, grid %pair.gw --flank wheel.left, out.csv",
        "grid %pinion.gw --flank right, grid %pair.gw --flank PINION.Right, out.csv",
        "grid %pinion.gw --flank right, grid %pair.gw --member pinion --flank right, out.csv",
        "grid %wheel.gw --flank left, grid %pair.gw --member wheel --flank wheel.left, out.csv"
    })
    void aMemberGivesTheFilesOfItsGear(String ofGear, String ofPair, String file) throws IOException {
        assertArrayEquals(written(ofGear, file), written(ofPair, file));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "grid %pair.gw --flank left -o %out.csv|pinion.left, pinion.right, wheel.left",
                "grid %pair.gw --flank wheel.convex -o %out.csv|no flank 'convex'",
                "grid %pair.gw --member pinion --flank wheel.left -o %out.csv|not the pinion's; leave --member out",
                "grid %wheel.gw --flank wheel.left -o %out.csv|no flank 'wheel.left'",
                "show %wheel.gw --member wheel|not a pair, so it has no wheel; leave --member out",
                "show %pair.gw --member rack|--member",
                "tolerances %pair.gw --class 5|give --member pinion or --member wheel",
                "correct %pair.gw --nominal left=%a.csv --measured left=%b.csv|give --member pinion",
                "correct %pair.gw --member wheel --nominal left=%a.csv --measured left=%b.csv|no machine settings",
                "correct %pair.gw --member wheel --nominal left=%a.csv --measured left=%b.csv -o %pair.gw|no machine settings",
                "inspect %gear.mka --member wheel|--member needs the model of a pair"
            })
    void aWrongChoiceIsRefusedWithItsCure(String command, String message) {
        run(command).assertRefused(message);
        assertFalse(Files.exists(folder.resolve("out.csv")));
    }

    @Test
    void aPairWithNoSolutionStillListsItsFlanks() {
        Model pair = ModelFiles.read(folder.resolve("pair.gw"));
        Attribute.named(pair, "centerDistance").set("10");
        assertEquals(List.of("pinion.left", "pinion.right", "wheel.left", "wheel.right"), Members.flankNames(pair));
    }
}
