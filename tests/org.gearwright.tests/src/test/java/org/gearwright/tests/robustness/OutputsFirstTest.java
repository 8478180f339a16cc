package org.gearwright.tests.robustness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An output that cannot be written is refused before the work. */
class OutputsFirstTest {
    private static final Pattern OUTPUT_FLAG =
            Pattern.compile("(?<=\\[)(-o|--(report|traces-out|readings|pinion|wheel|grids))(?==)|(?<= )-o(?==)");

    @TempDir
    Path folder;

    /** No input exists, so a command that began its work would complain of that instead. */
    @Test
    void everyCommandChecksEveryOutputBeforeItReadsAnything() {
        int checked = 0;
        for (String line : Repository.text(Path.of("src/test/resources/released/json-names.txt"))
                .lines()
                .filter(text -> text.matches("[a-z].*"))
                .toList()) {
            List<String> words = List.of(line.split(" "));
            for (String flag : OUTPUT_FLAG
                    .matcher(Cli.run(words.get(0), "--help").out())
                    .results()
                    .map(found -> found.group())
                    .distinct()
                    .toList()) {
                List<String> changed = new ArrayList<>(words);
                changed.replaceAll(word -> word.replaceFirst("[#@%]([\\w-]+/)?", folder + "/"));
                if (changed.contains(flag)) {
                    changed.subList(changed.indexOf(flag), changed.indexOf(flag) + 2)
                            .clear();
                }
                Cli.run(changed, flag, folder.resolve("nofolder/r.html"))
                        .assertRefused("nofolder", "the folder does not exist");
                checked++;
            }
        }
        assertTrue(checked > 40, "only " + checked);
        assertEquals(List.of(), List.of(folder.toFile().list()));
    }

    /** The journal is begun before the first move. */
    @Test
    void nothingIsMeasuredForAnOutputThatCannotBeWritten() throws IOException {
        Path gear = folder.resolve("g.gw");
        Path journal = folder.resolve("run.csv");
        Cli.json("new", "gear", gear);
        List<Object> measure = List.of(
                "measure",
                gear,
                "--virtual",
                "--set",
                "tracedTeeth=1",
                "--set",
                "griddedTeeth=1",
                "--journal",
                journal);
        Path report = folder.resolve("r.html");
        Files.createDirectory(folder.resolve("grid-1-right.csv"));

        Cli.run(measure, "--report", folder.resolve("nofolder/r.html")).assertRefused("the folder does not exist");
        Cli.run(measure, "--report", folder.resolve("r.doc")).assertRefused(".html or .pdf");
        Cli.run(measure, "--report", folder.resolve("r".repeat(300) + ".pdf")).assertFailed(3, "cannot be written");
        Cli.run(measure, "--report", report, "--traces-out", report).assertRefused("two outputs have this name");
        Cli.run(measure, "--traces-out", gear).assertRefused("g.gw: this file is an input");
        Cli.run(measure, "--traces-out", journal).assertRefused("run.csv: this file is an input");
        Cli.run(measure, "--traces-out", folder).assertRefused("this is a folder");
        Cli.run(measure, "--grids-out", folder.resolve("nofolder/grid")).assertRefused("the folder does not exist");
        Cli.run(measure, "--grids-out", folder.resolve("grid")).assertRefused("grid-1-right.csv: this is a folder");
        assertFalse(Files.exists(journal));

        Cli.json(measure, "--grids-out", folder.resolve("good"));
        assertTrue(Files.exists(journal) && Files.exists(folder.resolve("good-1-right.csv")));
    }

    /** There is no gear, so a command that began to plan would complain of that instead. */
    @Test
    void theJournalIsCheckedBeforeThePlanIsMade() {
        List<Object> measure = List.of("measure", folder.resolve("none.gw"), "--virtual", "--journal");
        Path old = Repository.write(folder.resolve("old.journal"), "");
        Cli.run(measure, folder.resolve("nofolder/run.journal")).assertRefused("run.journal", "check its folder");
        Cli.run(measure, old.resolve("run.journal")).assertRefused("run.journal", "check its folder");
        Cli.run(measure, old).assertRefused("exists already");
        Cli.run(measure, folder, "--resume").assertRefused("cannot be opened");
        Cli.run(measure, folder.resolve("new.journal"), "--resume").assertRefused("no such journal");
        Cli.run(measure, folder.resolve("new.journal")).assertRefused("none.gw");
        assertEquals(List.of("old.journal"), List.of(folder.toFile().list()));
    }

    /** The results lack their rim, which the evaluation would refuse. */
    @Test
    void measuredGridsAreCheckedBeforeTheTouchesAreEvaluated() throws IOException {
        Path released = Path.of("src/test/resources/formats/1");
        Path results = Files.write(
                folder.resolve("results-simulated.csv"),
                Repository.text(released.resolve("face-gear-results-simulated.csv"))
                        .lines()
                        .filter(line -> !line.startsWith("outer,"))
                        .toList());
        List<Object> evaluate = List.of(
                "probe-evaluate",
                released.resolve("probe.gw"),
                results,
                "--gear",
                released.resolve("face-gear.gw"),
                "--grids");
        Files.createDirectory(folder.resolve("part-right-measured-simulated.csv"));
        Cli.run(evaluate, folder.resolve("other")).assertRefused("results-simulated.csv");
        Cli.run(evaluate, folder.resolve("part")).assertRefused("part-right-measured-simulated.csv: this is a folder");
    }

    /** The CL file is refused at its second move, if it is posted. */
    @Test
    void thePostRefusesToReplaceItsErrorsBeforeItPostsThePath() throws IOException {
        Path errors = Files.copy(Repository.example("five-axis/errors.csv"), folder.resolve("errors.csv"));
        Path cl = Repository.write(folder.resolve("p.apt"), "UNITS/MM\nRAPID\nGOTO/0,0,50\nGOTO/here\nFINI\n");
        Cli.run("post", cl, "--machine", Repository.example("five-axis/table-ac.gw"), "--errors", errors, "-o", errors)
                .assertRefused("errors.csv: this file is an input");
    }
}
