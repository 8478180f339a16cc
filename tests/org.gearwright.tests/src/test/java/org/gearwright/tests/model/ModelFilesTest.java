package org.gearwright.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.Migrations;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.correct.SetupSheet;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.gearwright.tests.toy.ToyKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelFilesTest {
    private static final Path FORMATS = Path.of("src/test/resources/formats");

    @TempDir
    Path folder;

    private Path edited(UnaryOperator<String> edit) {
        return Repository.write(
                folder.resolve("edited.gw"), edit.apply(Repository.text(FORMATS.resolve("1/pinion.gw"))));
    }

    /** Each frozen file's values are read by a pattern, so that none can be lost on the way. */
    @Test
    void frozenFilesOfEveryKindAndFormatOpenWhole() throws IOException {
        int current = Migrations.RELEASED.currentVersion();
        for (int format = 1; format <= current; format++) {
            Set<String> kinds = new TreeSet<>();
            try (Stream<Path> files = Files.list(FORMATS.resolve("" + format))) {
                for (Path file :
                        files.filter(name -> name.toString().endsWith(".gw")).toList()) {
                    Model model = ModelFiles.read(file);
                    kinds.add(Kind.of(model).name());
                    String saved = new String(ModelFiles.toBytes(model), StandardCharsets.UTF_8)
                            .replace("formatVersion=\"" + current, "formatVersion=\"" + format);
                    assertEquals(values(Repository.text(file)), values(saved), file.toString());
                    Path copy = Files.write(folder.resolve("saved.gw"), ModelFiles.toBytes(model));
                    assertTrue(EcoreUtil.equals(model, ModelFiles.read(copy)), file.toString());
                }
            }
            Set<String> expected = new TreeSet<>();
            Kind.all().forEach(kind -> expected.add(kind.name()));
            expected.remove(ToyKind.NAME);
            if (format == 1) {
                // These came later, so no file of theirs has that format.
                expected.removeAll(Set.of("bevel-gear", "bevel-pair", "face-pair"));
            }
            assertEquals(expected, kinds);
        }
        assertEquals(
                -34.58,
                Attribute.named(ModelFiles.read(FORMATS.resolve("1/pinion.gw")), "concave.offset")
                        .number());
    }

    /** A namespace is no value: it names the ecore that holds the kind today. */
    private static List<String> values(String xml) {
        return Pattern.compile("[\\w:]+=\"[^\"]*\"")
                .matcher(xml)
                .results()
                .map(MatchResult::group)
                .filter(value -> !value.startsWith("xmlns:"))
                .sorted()
                .toList();
    }

    @Test
    void everyKindIsUsableAsCreated() {
        for (Kind kind : Kind.all()) {
            assertEquals(
                    "[]",
                    Cli.json("new", kind.name(), folder.resolve(kind.name() + ".gw"))
                            .get("warnings")
                            .toString());
        }
    }

    @Test
    void setChangesOneLineAndKeepsTextAndDigits() {
        Path file = edited(
                text -> text.replace("formatVersion=\"1", "formatVersion=\"" + Migrations.RELEASED.currentVersion()));
        List<String> before = Repository.text(file).lines().toList();
        Cli.json("set", file, "CONCAVE.TILT=23,123456789012");
        assertEquals(
                List.of("      tilt=\"23.123456789012\""),
                Repository.text(file)
                        .lines()
                        .filter(line -> !before.contains(line))
                        .toList());
        String name = "<齒輪 \"a=b\" & ö 𝛾>";
        Cli.json("set", file, "name=" + name);
        assertEquals(name, Cli.at(Cli.json("show", file), "attributes", "name").getAsString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "concave.tilt=abc|not a number",
                "concave.tilt=NaN|not a number",
                "concave.tilt=95|from -60 to 60 deg",
                "convex.bladeAngle=31|from -50 to 0",
                "tilt=3|write concave.tilt or convex.tilt",
                "hand=up|right or left",
                "concave.tilt|name=value",
                "blank.faceWidth=500|less than blank.meanConeDistance",
                "concave.radial=100|given twice"
            })
    void oneBadValueChangesNothing(String assignment, String message) {
        Path file = edited(text -> text);
        Cli.run("set", file, "concave.radial=110", assignment).assertRefused("edited.gw", message);
        assertEquals(Repository.text(FORMATS.resolve("1/pinion.gw")), Repository.text(file));
    }

    @Test
    void newDoesNotReplaceAFileUnasked() {
        Cli.run("new", "hypoid-gear", edited(text -> text)).assertRefused("--force");
        Cli.run("new", "worm", folder.resolve("worm.gw")).assertRefused("hypoid-gear");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "formatVersion=\"1\"|formatVersion=\"99\" future=\"x\"|format 99, which is newer",
                "formatVersion=\"1\"|''|formatVersion is missing",
                "radial=\"109.666\"|''|concave.radial is missing",
                "109.666|109,666|concave.radial is",
                "109.666|NaN|not a number",
                "109.666|-4|must be from 0",
                "radial=\"109.666\"|radiel=\"109.666\"|unknown attribute",
                "<convex|<concave|given twice",
                "<grid|<grid href=\"other.gw#/\"|unknown attribute",
                "\"right\"|\"up\"|hand is",
                "</gw:HypoidPinion>|''|well-formed",
                "urn:gearwright:hypoid|urn:other|not a Gearwright model",
                "gw:HypoidPinion|gw:Worm|unknown kind"
            })
    void aBadFileIsRefusedAndNeverFilledIn(String from, String to, String message) {
        Cli.run("show", edited(text -> text.replace(from, to))).assertRefused("edited.gw", message);
    }

    @Test
    void doctypesAndExternalEntitiesAreRefused() {
        Path other = Repository.write(folder.resolve("other.txt"), "content");
        for (String doctype : List.of(
                "<!DOCTYPE a>",
                "<!DOCTYPE a SYSTEM \"" + other.toUri() + "\">",
                "<!DOCTYPE a [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]>")) {
            Cli.run("show", edited(text -> text.replaceFirst("\n", "\n" + doctype)))
                    .assertRefused("line 2", "DOCTYPE");
        }
    }

    @Test
    void migrationsRunInOrderFromTheFilesVersion() {
        Migrations migrations = new Migrations(List.of(
                root -> root.setAttribute("name", root.getAttribute("name") + " two"),
                root -> root.setAttribute("name", root.getAttribute("name") + " three")));
        Model fromOne = ModelFiles.read(ModelFiles.open(edited(text -> text)), migrations);
        assertEquals("NASA CR-4383 pinion two three", fromOne.getName());
        assertEquals(3, fromOne.getFormatVersion());
        assertEquals(
                "NASA CR-4383 pinion three",
                ModelFiles.read(
                                ModelFiles.open(
                                        edited(text -> text.replace("formatVersion=\"1\"", "formatVersion=\"2\""))),
                                migrations)
                        .getName());
    }

    @Test
    void theSetupSheetCarriesSecondsIntoMinutes() {
        Model model = Kind.named("hypoid-gear").create();
        assertEquals(
                List.of("Machine settings", "Machine root angle", "60.72300", "°", "60° 43′ 23″"),
                SetupSheet.of(model).rows().get(2));
        Attribute.named(model, "rootAngle").set("-0.99999");
        assertEquals("-1° 00′ 00″", SetupSheet.of(model).rows().get(2).get(4));
    }

    @Test
    void aMessageTellsEachFaultOnceAndAtMostTwelve() {
        String good = Repository.text(Repository.example("five-axis/table-ac.gw"));
        String axes = IntStream.range(0, 60)
                .mapToObj(i -> "<axes xsi:type='gw:LinearAxis' letter='Q" + i / 2
                        + "' carrier='head' min='0' max='1' topSpeed='0'/>")
                .collect(Collectors.joining());
        Cli run = Cli.run(
                "show",
                Repository.write(folder.resolve("axes.gw"), good.replace("</gw:Machine>", axes + "</gw:Machine>")));
        run.assertRefused("'Q0'", "'Q11'", " more");
        assertEquals(12, run.err().split("is doubled or misnamed", -1).length - 1, run.err());
    }
}
