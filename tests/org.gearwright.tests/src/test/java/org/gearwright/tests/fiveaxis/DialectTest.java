package org.gearwright.tests.fiveaxis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.nc.internal.dialect.Dialect;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.gearwright.tests.Rs274;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DialectTest extends PostCase {
    private static final String CL = HEAD
            + "PPRINT Größe (MSG, x); 50% | M30\nLOADTL/2\nRAPID\nGOTO/-20,20,-70\nCUTCOM/LEFT\nGOTO/-20,20,-80\nCIRCLE/-30,20,-80,0,0,1,10,CLOCKWISE\nGOTO/-30,10,-80\nCUTCOM/OFF\nGOTO/-30,20,-80\nDELAY/0.5\n"
            + goTo(new Vec3(-30, 20, -77), 0, 0) + goTo(new Vec3(-27, 20, -77), 4, 0);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "linuxcnc|(- Gro?e MSG, x 50 M30)~G0 G43 H2 Z10.~G1 G41 D2 Z0. F600.~G2 X0. Y-10. I-10. J0.~G1 G40 Y0.~G4 P0.500~G93~A4. F200.",
                "fanuc|%~O0001 (PART)~G21 G17~T2 M6~G2 X0. Y-10. I-10. J0.~G4 P500~G93~M30~%",
                "haas|O00001 (PART)~S1000 M3~G93~M30",
                "sinumerik|G710~G0 SUPA Z0 D0~T2~M6~G1 G41 Z0 F600~G2 X0 Y-10 I-10 J0~G4 F0.500~G93~M30",
                "heidenhain|0 BEGIN PGM PART MM~TOOL CALL 2 Z~L A+0 C+0 FMAX~L Z+0 RL F600~CC X+0 Y+0~C X+0 Y-10 DR-~L Y+0 R0~A+4 F1000.8~END PGM PART MM"
            })
    void eachDialectSaysItInItsOwnWords(String dialect, String parts) {
        post(CL, machine(), "--dialect", dialect, "--tolerance", 0).object();
        assertHas(parts);
    }

    @Test
    void rs274TakesUsersTextAsACommentAndNothingMore() {
        post(CL, machine(), "--tolerance", 0).object();
        assertEquals(8, Rs274.moves(program()).size());
    }

    @Test
    void aCopiedDialectCanBeEditedAndItsFaultsAreNamed() {
        Path copy = folder.resolve("mine.dialect");
        Cli.json("dialect", "fanuc", "-o", copy);
        String original = Repository.text(copy);
        post(CL, machine(), "--dialect", Repository.write(copy, original.replace("T{tool} M6", "M19 | T{tool} M06")))
                .object();
        assertTrue(text().contains("M19\nT2 M06\n"));
        Map.of(
                        "tool.change = T{tol} M6",
                        "no placeholder {tol}",
                        "tool.change = M6",
                        "needs {tool}",
                        "tool.chnage = T{tool}",
                        "no key",
                        "",
                        "lacks tool.change")
                .forEach((line, message) -> post(
                                CL,
                                machine(),
                                "--dialect",
                                Repository.write(copy, original.replace("tool.change = T{tool} M6", line)))
                        .assertRefused("mine.dialect", message));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "retract =|must not be empty",
                "stop =|must not be empty",
                "stop = M0 # checked|a line of its own",
                "stop = \"M0\"|no quotes",
                "spindle.off =|must not be empty",
                "tcp.off =|ends tcp.on",
                "cutter.off =|ends cutter.left",
                "feed.perMinute =|ends feed.inverseTime",
                "cutter.left =|line 9 needs cutter.left",
                "tool.length =|line 7 needs tool.length",
                "dwell =|line 14 needs dwell",
                "dwell = G4 P|needs {seconds}",
                "arc.cw = G2 {axes} I{i} {feed}|needs {i} and {j}",
                "rollover = {letter}|needs {value}",
                "start = G20 G90|needs {unit}"
            })
    void aCodeThatTheProgramNeedsIsNeverLeftOutInSilence(String line, String message) {
        String edited = Dialect.builtInText("fanuc").replaceAll("(?m)^" + line.split("=")[0] + "=.*", line);
        post(CL, machine(), "--dialect", Repository.write(folder.resolve("mine.dialect"), edited))
                .assertRefused("mine.dialect", message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aDialectFileSavedOnWindowsSaysTheSame(String encoding) throws IOException {
        post(CL, machine(), "--dialect", "fanuc").object();
        String expected = text();
        Path copy = Files.write(
                folder.resolve("mine.dialect"),
                ("\uFEFF"
                                + Dialect.builtInText("fanuc")
                                        .replace("\n", " \r\n")
                                        .replace("true", "True")
                                        .replace(" =", "\u00A0="))
                        .getBytes(encoding));
        post(CL, machine(), "--dialect", copy).object();
        assertEquals(expected, text());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"linuxcnc|G0 G40~G53 G0 Z0.", "heidenhain|L R0 FMAX"})
    void compensationThatNoMoveEndsIsEndedInABlockOfItsOwn(String dialect, String lines) {
        post(HEAD + "GOTO/0,0,0\nCUTCOM/LEFT\nGOTO/20,0,0\nCUTCOM/OFF\n", machine(), "--dialect", dialect)
                .object();
        assertTrue(text().contains(lines.replace('~', '\n')), text());
        if (dialect.equals("linuxcnc")) {
            assertEquals(50, Rs274.moves(program()).get(3).xyz().x(), 1e-4);
        }
    }

    @Test
    void aLongCommentNeverBreaksInsideANumber() {
        post(HEAD + "PPRINT " + "stock ".repeat(11) + "123.456 mm\nGOTO/0,0,0\n", machine())
                .object();
        assertTrue(text().contains("stock)\n(- 123.456 mm)\n"), text());
    }

    @Test
    void aDialectFileIsAnInputLikeAnyOther() throws NoSuchAlgorithmException {
        String text = Dialect.builtInText("fanuc");
        Path mine = Repository.write(folder.resolve("mine.dialect"), text);
        String checksum = HexFormat.of()
                .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        Path report = folder.resolve("report.html");
        List<Object> post = List.of("post", Repository.write(folder.resolve("part.apt"), CL), "--machine", machine());
        List<Object> cam = List.of("cam", Repository.example("cam/flat.gw"), "--tool-diameter", 10);
        for (List<Object> job : List.of(post, cam)) {
            Cli.json(job, "--dialect", mine, "-o", program(), "--report", report);
            assertTrue(Repository.text(report).contains(checksum));
        }
        for (List<?> job : List.of(post, cam, List.of("ball-test", Hemisphere.MACHINE))) {
            Cli.run(job, "--dialect", mine, "-o", mine).assertRefused("mine.dialect", "is an input");
            assertEquals(text, Repository.text(mine));
        }
    }
}
