package org.gearwright.tests.fiveaxis;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.nc.internal.Event;
import org.gearwright.nc.internal.Move;
import org.gearwright.nc.internal.PathSink;
import org.gearwright.nc.internal.cl.ClFile;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Damages valid CL files in ways that can be told. A changed digit or a lost whole line leaves another valid file, and so
 * is not tried.
 */
class ClDamageTest {
    private static final String CREO = """
            $$*  Pro/CLfile  Version 9.0
            $$-> MFGNO / BRACKET
            PARTNO / BRACKET
            MACHIN / MILL, 01
            UNITS / MM
            LOADTL / 3, OSETNO, 13
            SPINDL / RPM, 2400.000000, CLW
            COOLNT / MIST
            RAPID
            GOTO / 10.5, 0.25, 20.5
            FEDRAT / 0.05, MMPR
            GOTO / 10.5, 0.25, -1.5
            PPRINT / WALL
            CUTCOM / LEFT, 23
            GOTO / 10.5, 0.0, -1.5
            CIRCLE / 0.0, 0.0, -1.5,  $
            0.0, 0.0, 1.0,  10.5
            GOTO / 0.0, 10.5, -1.5
            CUTCOM / OFF
            GODLTA / 0.0, 2.5, 0.0
            DELAY / 1.5
            OPSTOP
            CYCLE / DEEP, DEPTH, 7.5, STEP, 2.5, MMPM, 80.5, CLEAR, 1.5, DWELL, 0.5
            GOTO / 30.5, 1.5, 0.0
            CYCLE / OFF
            SPINDL / OFF
            FINI
            """;
    private static final List<String> FILES = Stream.concat(
                    Stream.of(CREO),
                    Stream.of(
                                    "insert-stop.apt",
                                    "multax-off.apt",
                                    "tilt.apt",
                                    "catia-corrector.aptsource",
                                    "gohome.cls",
                                    "drill-deep.cls",
                                    "catia-drill.aptsource",
                                    "movarc.apt",
                                    "tap.cls",
                                    "nurbs.cls")
                            .map(name -> Repository.text(PostCase.userCase(name))))
            .toList();

    /** All that reaches the post but remarks, and all that the user is told. */
    private record Reading(List<Object> actions, Set<String> said) {
        static Reading of(String text) {
            List<Object> actions = new ArrayList<>();
            ClFile file = new ClFile(() -> new StringReader(text), ClReaderTest.in(LengthUnit.MILLIMETRE));
            try {
                file.play(new PathSink() {
                    @Override
                    public void move(Move move) {
                        actions.add(new Move(0, move.tip(), move.axis(), move.feed(), move.arc()));
                    }

                    @Override
                    public void event(int line, Event event) {
                        if (!(event instanceof Event.Comment)) {
                            actions.add(event);
                        }
                    }
                });
            } catch (InputException refused) {
                return new Reading(List.of(), Set.of(refused.getMessage()));
            }
            return new Reading(
                    actions,
                    file.warnings().stream()
                            .map(warning -> warning.replaceFirst("^line \\d+", ""))
                            .collect(Collectors.toSet()));
        }

        boolean passesInSilenceFor(Reading whole) {
            return !actions.equals(whole.actions) && whole.said.containsAll(said);
        }
    }

    @Test
    void noCutAtAnyByteGoesUntold() {
        for (String text : FILES) {
            Reading whole = Reading.of(text);
            assertFalse(whole.actions.isEmpty(), whole.said.toString());
            for (int length = 0; length < text.length(); length++) {
                assertFalse(Reading.of(text.substring(0, length)).passesInSilenceFor(whole), text.substring(0, length));
            }
        }
    }

    @Property(seed = "21", tries = 6000)
    void noMutationThatCanBeToldGoesUntold(@ForAll long seed) {
        Random random = new Random(seed);
        String text = FILES.get(random.nextInt(FILES.size()));
        String[][] damages = {
            {"\n", ""},
            {"\n", " "},
            {"\n", "\\$\n"},
            {"/", ""},
            {"/", ","},
            {"(?<=\\.\\d{0,9}), ?(?=\\d+\\.)", ""},
            {",", ",,"},
            {"(?<=\\d)\\.(?=\\d)", ","},
            {"(?<=\\d)\\.(?=\\d)", ".."},
            {"\\d", "O"},
            {"\\d", "\0"},
            {"[A-Z]", "Q"},
            {"(?<=[A-Z])[A-Z]", ""},
            {"(?<=[A-Z])(?=[A-Z])", "\n"},
            {"(?<=,)", "\n"},
            {"(?<=\\d)(?=[.\\d])", "\n"}
        };
        String[] damage = damages[random.nextInt(damages.length)];
        List<MatchResult> places =
                Pattern.compile(damage[0]).matcher(text).results().toList();
        if (!places.isEmpty()) {
            MatchResult place = places.get(random.nextInt(places.size()));
            String damaged =
                    text.substring(0, place.start()) + damage[1].replace("\\", "") + text.substring(place.end());
            assertFalse(Reading.of(damaged).passesInSilenceFor(Reading.of(text)), damaged);
        }
    }

    /** The design's own rule: what a record's reader does not take is an error. */
    @ParameterizedTest
    @ValueSource(strings = {",SLOW", ",SLOW,7", ",7,7,7,7,7,7,7"})
    void anArgumentThatNothingReadsIsRefusedByName(String extra) {
        Pattern onlyDescribing =
                Pattern.compile("\\$|PARTNO|PPRINT|INSERT|TOOL PATH|MACHIN|CUTTER|TLDATA|TOOLNO|CSI_|PAINT|.*\\$$");
        int tried = 0;
        for (String text : FILES) {
            List<String> lines = text.lines().toList();
            for (int i = 0; i < lines.size(); i++) {
                String line = lines.get(i);
                if (line.contains("/")
                        && !onlyDescribing.matcher(line).lookingAt()
                        && !(line.startsWith("MSYS") && !extra.contains("SLOW"))) {
                    List<String> edited = new ArrayList<>(lines);
                    edited.set(i, line + (line.endsWith("/") ? extra.substring(1) : extra));
                    Reading reading = Reading.of(String.join("\n", edited) + "\n");
                    assertTrue(
                            reading.actions.isEmpty()
                                    && reading.said.iterator().next().startsWith("line "),
                            edited.get(i));
                    tried++;
                }
            }
        }
        assertTrue(tried > 100);
    }
}
