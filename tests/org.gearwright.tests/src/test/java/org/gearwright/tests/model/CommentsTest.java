package org.gearwright.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gearwright.io.internal.InputFile;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.template.ReportTemplate;
import org.gearwright.tasks.machining.internal.model.Machine;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Comments in a model's file survive every save. */
class CommentsTest {
    private static final Path FORMATS = Path.of("src/test/resources/formats");
    private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?-->");

    @TempDir
    Path folder;

    static Stream<Path> frozenFiles() throws IOException {
        try (Stream<Path> files = Files.walk(FORMATS)) {
            return files.filter(file -> file.toString().endsWith(".gw")).sorted().toList().stream();
        }
    }

    private static Model read(String text) {
        return ModelFiles.read(new InputFile(Path.of("test.gw"), text.getBytes(StandardCharsets.UTF_8)));
    }

    private static String text(Model model) {
        return new String(ModelFiles.toBytes(model), StandardCharsets.UTF_8);
    }

    /** Saves an edited copy, as tasks and the editor do, and checks that a second save changes nothing. */
    private static String saved(String text, Consumer<Model> edit) {
        Model copy = EcoreUtil.copy(read(text));
        edit.accept(copy);
        String saved = text(copy);
        assertEquals(saved, text(read(saved)));
        return saved;
    }

    private static List<String> commentsIn(String text) {
        return COMMENT.matcher(text).results().map(MatchResult::group).toList();
    }

    /** A numbered comment above each tag, one beside each element's end, and one after the root. */
    private static String commentedThroughout(String plain) {
        int[] count = {0};
        String above = Pattern.compile("(?m)^( *)<(?=(/?)\\w)")
                .matcher(plain)
                .replaceAll(tag -> (tag.group(2).isEmpty() ? "$1" : "$1  ") + "<!-- " + ++count[0] + " -->\n$1<");
        return Pattern.compile("(?m)(/>|^ +</\\w+>)$(?=\\s*<)")
                        .matcher(above)
                        .replaceAll(end -> "$1 <!-- beside " + ++count[0] + " -->")
                        .stripTrailing()
                + "\n<!-- end -->" + plain.substring(plain.stripTrailing().length());
    }

    @ParameterizedTest
    @MethodSource("frozenFiles")
    void everyCommentKeepsItsPlaceInEveryKindAndFormat(Path file) {
        String plain = Repository.text(file);
        assertEquals(commentedThroughout(saved(plain, model -> {})), saved(commentedThroughout(plain), model -> {}));
    }

    @Test
    void textIsKeptAsTypedAndAnEmptyElementOpensForIt() {
        String header =
                "<!-- Zahnrad größer, 齿轮 🙂\n\tsecond line: <gw:Cam a=\"$1\"/> &amp; \\n\n-->\n<!---->\n<!--third-->\n";
        String gear = text(Kind.named("gear").create())
                .replace("name=\"\"", "name=\"a/> &lt;!-- b -->\"")
                .replace("<gw:Gear", header + "<gw:Gear");
        String typed = text(read(gear)).replaceFirst("/>(\\s*)$", ">\n  <!-- inside -->\n</gw:Gear>$1");
        assertTrue(typed.contains("?>\n" + header + "<gw:Gear\n"), typed);
        assertEquals(typed, saved(typed, model -> assertEquals("a/> <!-- b -->", model.getName())));
        assertEquals(typed, saved(typed.replace("\n", "\r\n"), model -> {}));
    }

    @Test
    void aCommentInsideAChildStaysInsideIt() {
        String pinion = Repository.text(FORMATS.resolve("2/pinion.gw"))
                .replaceFirst("(?s)(<convex.*?)/>", "$1>\n    <!-- second cut -->\n  </convex>");
        assertEquals(1, commentsIn(pinion).size());
        assertEquals(pinion, saved(pinion, model -> {}));
    }

    @Test
    void theCommentsOfALostAxisStayWhereItStood() {
        Path file = Repository.write(
                folder.resolve("m.gw"),
                Repository.text(FORMATS.resolve("1/machine.gw"))
                        .replaceAll("<axes\\s+\\S+\\s+letter=\"(\\w)\"", "<!-- axis $1 -->$0"));
        Cli.json("set", file, "layout=table-bc");
        assertEquals(
                "<!-- axis C --> C <!-- axis A --> B <!-- axis X --> X <!-- axis Y --> Y <!-- axis Z --> Z",
                outline(Repository.text(file), "letter"));
        Cli.json("set", file, "layout=head-bc");
        assertEquals(
                "<!-- axis X --> X <!-- axis Y --> Y <!-- axis Z --> Z <!-- axis C --> C <!-- axis A --> B",
                outline(Repository.text(file), "letter"));
    }

    @Test
    void inAListWithoutKeysACommentFollowsItsValues() {
        String errors = """
                <!-- start --><errors name="EXX" position="0" value="1"/>
                <errors name="EXX" position="100" value="2"/> <!-- doubtful -->
                <!-- far end --><errors name="EXX" position="200" value="3"/>
                <errors name="EXX" position="300" value="4"/>
                </gw:Machine>""";
        String machine = text(Kind.named("machine").create()).replace("</gw:Machine>", errors);
        assertEquals(
                "<!-- start --> 1.0 <!-- doubtful --> 4.0 <!-- far end --> 9.0",
                outline(
                        saved(machine, model -> {
                            var list = ((Machine) model).getErrors();
                            list.remove(1);
                            list.add(EcoreUtil.copy(list.remove(1)));
                            list.get(2).setValue(9);
                        }),
                        "value"));
    }

    @Test
    void aTemplateWithoutItsFramesKeepsTheirComments() {
        String template = commentedThroughout(Repository.text(FORMATS.resolve("2/template.gw")));
        String emptied =
                saved(template, model -> ((ReportTemplate) model).getFrames().clear());
        assertFalse(emptied.contains("<frames"));
        assertEquals(commentsIn(template), commentsIn(emptied));
    }

    /** In a command, % is the commented copy of the example, @ the folder, and # the folder of the examples. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "hypoid/pinion.gw | in.gw | set % concave.tilt=23",
                "cam/flat.gw | in.gw | cam-lift % #cam/lift-table.csv",
                "face/probe-simulated.gw | in.gw | probe-train % #face/sphere-results-simulated.csv --quick",
                "cylindrical/helical.gw | out.gw | hob % --hob-helix 87.888 --method vtt --crowning 30 -o @out.gw",
                "cylindrical/spur.gw | out.gw | mould % --shrinkage 2 -o @out.gw",
                "cylindrical/pair.gw | out.gw | mesh % --wheel @out.gw",
                "centre/centre.gw | out.gw | calibrate-centre table --virtual --at 60:0:100 --points 5 --centre % -o @out.gw",
                "hypoid/pinion.gw | out.gw | correct % --units in -o @out.gw"
                        + " --nominal concave=#hypoid/pinion-concave-nominal.csv"
                        + " --measured concave=#hypoid/pinion-concave-measured.csv"
            })
    void commandsCarryThemOn(String example, String output, String command) {
        String typed = commentedThroughout(Repository.text(Repository.example(example)));
        Path input = Repository.write(folder.resolve("in.gw"), typed);
        Cli.json(Arrays.stream(command.split(" "))
                .map(word -> word.replace("%", input.toString())
                        .replace("@", folder + "/")
                        .replace("#", Repository.ROOT + "/examples/"))
                .toList());
        String written = Repository.text(folder.resolve(output));
        assertNotEquals(typed, written);
        assertEquals(commentsIn(typed), commentsIn(written));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16"})
    void noCommentHidesOrFakesTheKind(String encoding) throws IOException {
        String pair = text(Kind.named("gear-pair").create());
        for (int length : new int[] {0, 2003, 4030, 4035, 100_000}) {
            Path file = Files.writeString(
                    folder.resolve("pair.gw"),
                    pair.replace("?>", "?><!-- <gw:Gear >" + "ü".repeat(length / 2) + " <gw:Cam -->"),
                    Charset.forName(encoding));
            assertEquals(Optional.of(Kind.named("gear-pair")), ModelFiles.kindOf(file));
        }
    }

    @Test
    void commentsAreNoAttribute() {
        Path file = Repository.write(
                folder.resolve("g.gw"), text(Kind.named("gear").create()).replace(" name=", " comments=\"00\" name="));
        Cli.run("show", file).assertRefused("unknown attribute 'comments'");
        Cli.run("new", "gear", folder.resolve("h.gw"), "comments=00").assertRefused("no attribute 'comments'");
    }

    /** The comments and the values of one attribute, in the file's order. */
    private static String outline(String text, String attribute) {
        return String.join(
                " ",
                Pattern.compile("<!--.*?-->|(?<= " + attribute + "=\")[^\"]*")
                        .matcher(text)
                        .results()
                        .map(MatchResult::group)
                        .toList());
    }
}
