package org.gearwright.tests.robustness;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.gearwright.tests.hypoid.Nasa;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Damages good inputs at random. A command may take or refuse the result, but must neither hang nor fail unexpectedly. */
class FuzzTest {
    private static final int TRIES = Integer.getInteger("fuzz.tries", 60);
    private static final Duration HANG = Duration.ofSeconds(120);
    private static final List<String> SPLICES = List.of(
            "",
            "-",
            "0",
            "1e308",
            "-1e-320",
            "NaN",
            "Infinity",
            "99999999999999999999",
            "2147483647",
            "\n",
            "\r",
            ",",
            ";",
            "\"",
            "/",
            "$",
            "=",
            " ",
            "\0",
            "齒",
            "..",
            "<",
            "&");

    @TempDir
    Path folder;

    /** The example that is damaged, and a command in which @ stands for it, # for the examples and % for a scratch folder. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            five-axis/hemisphere.apt              | post @ --machine #five-axis/table-ac.gw --tolerance 0 -o %out.nc
            five-axis/errors.csv                  | post #five-axis/hemisphere.apt --machine #five-axis/table-ac.gw --errors @ --tolerance 0 -o %out.nc
            five-axis/ball-readings.csv           | identify #five-axis/table-ac.gw @ -o %out.csv
            five-axis/table-ac.gw                 | show @
            hypoid/pinion.gw                      | show @
            hypoid/pinion-concave-measured.csv    | inspect --nominal #hypoid/pinion-concave-nominal.csv --measured @ --units in --match six
            cylindrical/spur-simulated.mka        | inspect @
            cylindrical/bore-simulated.ds         | fit cylinder @
            cam/lift-table.csv                    | cam-lift %cam.gw @
            """)
    void damagedFiles(String example, String command) throws IOException {
        String good = new String(Files.readAllBytes(Repository.example(example)), StandardCharsets.ISO_8859_1);
        Path file = folder.resolve(Path.of(example).getFileName());
        Files.copy(Repository.example("cam/flat.gw"), folder.resolve("cam.gw"));
        List<String> words = Arrays.stream(command.split(" "))
                .map(word -> word.equals("@")
                        ? file.toString()
                        : word.startsWith("#")
                                ? Repository.example(word.substring(1)).toString()
                                : word.startsWith("%")
                                        ? folder.resolve(word.substring(1)).toString()
                                        : word)
                .toList();
        Files.writeString(file, good, StandardCharsets.ISO_8859_1);
        assertTrue(survive(words, "undamaged") < 2);
        int refused = 0;
        for (int seed = 0; seed < TRIES; seed++) {
            Files.writeString(file, damaged(good, new SplittableRandom(seed)), StandardCharsets.ISO_8859_1);
            refused += survive(words, "seed " + seed) / 2;
        }
        assertTrue(refused > 0);
    }

    @Test
    void damagedMotions() {
        for (int seed = 0; seed < 5 * TRIES; seed++) {
            String motion = damaged(
                    "rise 20 120 cycloidal; dwell 60; return 20 120 modified-sine; dwell 60",
                    new SplittableRandom(seed));
            survive(List.of("new", "cam", folder.resolve("cam.gw").toString(), "--force", "motion=" + motion), motion);
        }
    }

    @Test
    void absurdSizesAreRefusedByName() {
        Cli.run("new", "gear", folder.resolve("g.gw"), "teeth=2000000000").assertRefused("teeth");
        Cli.run(
                        "cam",
                        Repository.example("cam/flat.gw"),
                        "--tool-diameter",
                        10,
                        "--tolerance",
                        "1e-15",
                        "-o",
                        folder.resolve("o.nc"))
                .assertRefused("tolerance");
        Cli.run(
                        "export",
                        Repository.example("cylindrical/spur.gw"),
                        "--tolerance",
                        "1e-15",
                        "-o",
                        folder.resolve("o.dxf"))
                .assertRefused("tolerance");
        Cli.run(
                        "post",
                        Repository.example("five-axis/hemisphere.apt"),
                        "--machine",
                        Repository.example("five-axis/table-ac.gw"),
                        "--tolerance",
                        "1e-15",
                        "-o",
                        folder.resolve("o.nc"))
                .assertRefused("tolerance");
        Cli.run("grid", Nasa.model("gear"), "--flank", "convex", "--size", "99999x99999", "-o", folder.resolve("o.csv"))
                .assertRefused("200");
    }

    @Test
void bombsAreRefusedByTheirLimit() throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("bomb.xlsx")))) {
        zip.setLevel(1);
        zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
        for (int megabyte = 0; megabyte < 300; megabyte++) { zip.write(new byte[1 << 20]); }
    }
    Cli.run("fit", "plane", folder.resolve("bomb.xlsx")).assertRefused("bomb.xlsx", "limit of 256 MB");
    Cli.run("show", Files.writeString(folder.resolve("deep.gw"), "<a>".repeat(100_000) + "</a>".repeat(100_000))).assertRefused("deep.gw", "limit \"20\"");
    Cli.run("post", Files.writeString(folder.resolve("wide.apt"), "UNITS/MM\nGOTO/" + "1,".repeat(1_000_000)), "--machine", Repository.example("five-axis/table-ac.gw"), "-o", folder.resolve("o.nc")).assertRefused("wide.apt", "line 2", "20000");
}

@Test
void aRowThatStartsWithAWordIsNotTakenForARemark() throws IOException {
    Path traces = Files.writeString(folder.resolve("traces.csv"), Repository.text(Repository.example("cylindrical/helical-measured-traces-simulated.csv")) + "profile,1,left,,x,(1.2)\n");
    Cli.run("inspect", traces, "--gear", Repository.example("cylindrical/helical.gw")).assertRefused("line 2603");
}

private static int survive(List<String> words, String which) {
        Cli run = Assertions.assertTimeoutPreemptively(HANG, () -> Cli.run(words, "--json"), which);
        assertTrue(
                run.code() <= 2
                        && !run.err().contains("Exception")
                        && !run.out().contains("NaN"),
                which + ": " + run.err());
        return run.code();
    }

    private static String damaged(String good, SplittableRandom random) {
        StringBuilder text = new StringBuilder(good);
        for (int left = 1 + random.nextInt(3); left > 0 && !text.isEmpty(); left--) {
            // Squared, since headers hold most of a format's variety.
            int at = (int) (text.length() * Math.pow(random.nextDouble(), 2));
            int end = Math.min(text.length(), at + random.nextInt(random.nextBoolean() ? 4 : 60));
            String splice = new String(
                    SPLICES.get(random.nextInt(SPLICES.size())).getBytes(StandardCharsets.UTF_8),
                    StandardCharsets.ISO_8859_1);
            Matcher number = Pattern.compile("-?\\d[\\d.]*").matcher(text);
            switch (random.nextInt(8)) {
                case 0 -> text.setLength(at);
                case 1 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
                case 2, 3, 4 -> text.replace(at, end, splice);
                default -> {
                    if (number.find(at)) {
                        text.replace(number.start(), number.end(), splice);
                    }
                }
            }
        }
        return text.toString();
    }
}
