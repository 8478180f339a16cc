package org.gearwright.tests.fiveaxis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.nc.internal.Event;
import org.gearwright.nc.internal.Move;
import org.gearwright.nc.internal.PathSink;
import org.gearwright.nc.internal.ToolPath;
import org.gearwright.nc.internal.cl.ClFile;
import org.gearwright.nc.internal.cl.ClOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClReaderTest {
    private static final String HEAD = "UNITS/MM\nFEDRAT/100\nGOTO/10,0,0\n";
    private static final String QUARTER = "CIRCLE/0,0,0,0,0,1,10\nGOTO/0,10,0\n";

    static ClOptions in(LengthUnit unit) {
        return ClOptions.of(Optional.of(unit), Optional.empty());
    }

    static List<Move> moves(ToolPath path) {
        List<Move> moves = new ArrayList<>();
        path.play(new PathSink() {
            @Override
            public void move(Move move) {
                moves.add(move);
            }

            @Override
            public void event(int line, Event event) {}
        });
        return moves;
    }

    private static List<Move> moves(String text) {
        return moves(new ClFile(() -> new StringReader(text + "\n"), ClOptions.NONE));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GOTO/1.5,-2,0.25",
                "GOTO  /  1.5 , -2. ,  .25 , ",
                "goto/+1.5,-2,2.5E-1 $$ 1,2,3",
                "GOTO/1.5,-2,0$\r\n.25",
                "GOTO/1.5,$ $$ note\n -2,.25,0,0,1",
                "junk here\r\rGODLTA/-8.5,-2,.25",
                "$$-> CSYS / 1, $\n 0, 0, 5\nGOTO/1.50000000000000000000,-2,.25"
            })
    void spellingsOfOneMove(String record) {
        assertEquals(new Vec3(1.5, -2, 0.25), moves(HEAD + record).get(1).tip());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"TOOL PATH/A,TOOL,B|270", "PPRINT/MOTION,FROM|270", "$$-> MFGNO / 1|90", "TRNTYP/WORLD,0,0,0|90"})
    void theCamSystemSaysWhichWayArcsTurn(String signature, double degrees) {
        assertEquals(
                degrees,
                Math.toDegrees(
                        moves(signature + "\n" + HEAD + QUARTER).get(1).arc().sweep()),
                1e-9);
        assertEquals(
                90,
                Math.toDegrees(moves(new ClFile(
                                () -> new StringReader(signature + "\n" + HEAD + QUARTER),
                                ClOptions.of(Optional.empty(), Optional.of(false))))
                        .get(1)
                        .arc()
                        .sweep()),
                1e-9);
    }

    @Test
    void camWorksAndCatiaArcsStateTheirOwnDirection() {
        assertEquals(
                270,
                Math.toDegrees(moves(HEAD + QUARTER.replace(",10\n", ",10,CLOCKWISE\n"))
                        .get(1)
                        .arc()
                        .sweep()),
                1e-9);
        Move catia = moves(HEAD
                        + "AUTOPS\nINDIRV/0,-1,0\nTLON,GOFWD/ (CIRCLE/0,0,0,$\n10),ON,2,INTOF,$\n(LINE/0,0,0,0,10,0)\n")
                .get(1);
        assertEquals(
                0, catia.arc().pointAt(new Vec3(10, 0, 0), catia.tip(), 1 / 3.0).distanceTo(new Vec3(0, -10, 0)), 1e-9);
    }

    @Test
    void feedsUnitsAxesAndRapidsLastAsLongAsTheyShould() {
        List<Move> moves = moves(
                "UNITS/INCHES\nSPINDL/500,RPM\nFEDRAT/10\nGOTO/1,0,0,0,1,0\nRAPID\nGOTO/2,0,0\nGOTO/3,0,0\nFEDRAT/MMPR,0.2\nGOTO/4,0,0\nSPINDL/RPM,1000\nCSYS/1,0,0,0,0,1,0,0,0,0,1,0\nGOTO/5,0,0\n");
        assertEquals(
                List.of(254.0, 0.0, 254.0, 100.0, 200.0),
                moves.stream().map(Move::feed).toList());
        assertEquals(
                List.of(1.0, 1.0, 1.0, 1.0, 0.0),
                moves.stream().map(move -> move.axis().y()).toList());
        assertEquals(127, moves.get(4).tip().x());
    }

    /** Heights along a tool that lies along y; a rapid is marked r. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "DRILL,RAPTO,2,FEDTO,-5,RTRCTO,AUTO,MMPM,50|r20 r2 -5 r20",
                "DEEP,DEPTH,2.5,STEP,1,MMPM,50,CLEAR,1|r20 r1 -1 r1 r-0.5 -2 r1 r-1.5 -2.5 r20",
                "DEEP2,FEDTO,6,1STPECK,5,SUBPECK,2,MMPM,50,RAPTO,3,RTRCTO,25|r20 r3 -5 r3 r-4.5 -6 r25",
                "BRKCHP,DEPTH,2,STEP,1,CLEAR,1|r20 r1 -1 r-0.5 -2 r20",
                "REAM,DEPTH,4,CLEAR,30|r30 r30 r30 -4 30 r30",
                "DRILL,G98,6,PECKING,5,2,MMPM,187,3,46 46 DWELL,0|r20 r3 -5 r3 r-4.5 -6 r46",
                "DRILL,7,1,50,MMPM|r20 r1 -7 r20"
            })
    void cyclesBecomeMovesAlongTheToolAxis(String cycle, String heights) {
        List<Move> moves =
                moves("UNITS/MM\nFEDRAT/100\nGOTO/0,20,0,0,1,0\nCYCLE/" + cycle + "\nGOTO/8,0,9\nCYCLE/OFF\n");
        assertEquals(
                heights,
                moves.stream()
                        .skip(1)
                        .map(move -> (move.isRapid() ? "r" : "")
                                + Decimals.upTo(move.tip().y(), 6))
                        .collect(Collectors.joining(" ")));
        assertTrue(moves.stream()
                .skip(3)
                .allMatch(move -> move.tip().x() == 8 && move.tip().z() == 9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "GOHOME/1,2|2 values",
                "RETRCT|RETRCT",
                "TRACUT/1,0,0|TRACUT",
                "RAPD|RAPD",
                "GOTO 1,2,3|not a whole",
                "1.5,2,3|not a whole",
                "GOTO/1,5,2,5,3|5 values",
                "GOTO/1,2,NaN|not a number",
                "GOTO/1,,3|missing",
                "GOTO/1,2,3e9|too large",
                "GOTO/1,2,3,0,0,2|length 2",
                "NURBS/4|knots",
                "CYCLE/TAP,DEPTH,5,CLEAR,1,STEP,2|in pecks",
                "CYCLE/DRILL,DEPTH,5|no CLEAR",
                "CYCLE/DRILL,DEPTH,5,CLEAR,1,ORIENT,3|ORIENT",
                "CYCLE/DEEP,DEPTH,5,STEP,0,CLEAR,1|pecks above 0",
                "FEDRAT/0|above 0",
                "FEDRAT/100,5|more than one number",
                "MODE/TURN|turning",
                "SPINDL/ORIENT|ORIENT",
                "SPINDL/1,500,CLW|one speed",
                "COOLNT/AIR|AIR",
                "SET/MODE,INCR|not understood",
                "INSERT/G91 G28 Z0|NC code",
                "GOTO/1,2,$|cut short",
                "CIRCLE/0,0,0,0,0,1,10|the way this arc turns"
            })
    void whatIsNotUnderstoodIsAnErrorWithItsLine(String record, String message) {
        String fault =
                assertThrows(InputException.class, () -> moves(HEAD + record)).getMessage();
        assertTrue(fault.startsWith("line 4: ") && fault.contains(message), fault);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "CUTTER/6~GOTO/1,0,0~CUTTER/8~GOTO/2,0,0|no LOAD gives its tool number",
                "MSYS/0,0,0~GOTO/1,0,0~MSYS/5,0,0~GOTO/2,0,0|another machining system",
                "FEDRAT/0.1,MMPR~GOTO/1,0,0|no SPINDL",
                "MOVARC/0,0,0,0,0,1,10,ANGLE,270~GOTO/0,10,0|must agree",
                "FINI~GOTO/1,0,0|follows FINI",
                "CYCLE/ON~GOTO/1,0,0|cycle's values",
                "CYCLE/DRILL,DEPTH,5,CLEAR,1~GOTO/0,0,0~RAPID~GOTO/0,0,50|RAPID within a cycle",
                "CYCLE/DRILL,DEPTH,5,CLEAR,1~GOTO/50,0,0,1,0,0~GOTO/-50,0,0,-1,0,0|through the part",
                "PAINT/1~CIRCLE/0,0,0,0,0,1,10~GOTO/0,11,0|must agree",
                "PAINT/1~CIRCLE/0,0,0,0,0,1,10|no GOTO for its end"
            })
    void recordsThatContradictEachOtherAreErrors(String records, String message) {
        String fault = assertThrows(InputException.class, () -> moves(HEAD + records.replace('~', '\n')))
                .getMessage();
        assertTrue(fault.contains(message), fault);
    }

    @Property(seed = "15", tries = 1500)
    void damagedFilesAreReadOrRefusedAndNeverCrash(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder("TOOL PATH/A,TOOL,B\nLOAD/TOOL,1,ADJUST,2\nSPINDL/RPM,100,CLW\n" + HEAD
                + QUARTER + "CYCLE/DEEP,DEPTH,2,STEP,1,CLEAR,1\nGOTO/1,1,1\nCYCLE/OFF\nDELAY/1\nFROM/1,2,3\nFINI\n");
        for (int i = random.nextInt(3); i >= 0; i--) {
            int at = random.nextInt(text.length());
            text.replace(
                    at,
                    at + random.nextInt(3),
                    List.of("", ",", "/", "$", "\n", "-", "0", "9999", " ", "E", "$$")
                            .get(random.nextInt(11)));
        }
        try {
            moves(text.toString())
                    .forEach(move -> assertTrue(Double.isFinite(move.tip().length() + move.feed())
                            && Math.abs(move.axis().length() - 1) < 1e-9));
        } catch (InputException refused) {
            assertTrue(
                    refused.getMessage().matches("line \\d+: .*|the CIRCLE.*|there is no GOTO.*"),
                    refused.getMessage());
        }
    }

    @Test
    void aGearRangeIsNotTheSpeed() {
        assertEquals(
                80,
                moves("UNITS/MM\nSPINDL/RANGE,2,RPM,800\nFEDRAT/MMPR,0.1\nGOTO/0,0,0\n")
                        .get(0)
                        .feed(),
                1e-9);
    }

    /** The block's top is z = 0 and its side x = 50. */
    @Test
    void holesOnNeighbouringFacesAreJoinedRoundTheEdge() {
        assertEquals(
                List.of(new Vec3(52, 0, 2), new Vec3(52, 0, -20)),
                moves("UNITS/MM\nCYCLE/DRILL,DEPTH,5,CLEAR,2,MMPM,50\nGOTO/0,0,0\nGOTO/50,0,-20,1,0,0\n").stream()
                        .skip(4)
                        .limit(2)
                        .map(Move::tip)
                        .toList());
    }
}
