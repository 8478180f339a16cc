package org.gearwright.tests.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.gearwright.base.internal.InputException;
import org.gearwright.io.internal.JobFile;
import org.gearwright.io.internal.points.PointFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Job files, as they are saved, moved and edited by hand. */
class JobFileTest {
    private static final String CLEAN =
            "format = 1\njob = program\nof = mill.gw\ncl-file = parts/Gehäuse 1.apt\ncolumns = x=2 y=3\nfeed-mm-min =\n";
    private static final Map<String, String> SETTINGS =
            Map.of("cl-file", "parts/Gehäuse 1.apt", "columns", "x=2 y=3", "feed-mm-min", "");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void aFileReadsTheSameHoweverItWasSaved(String encoding) throws IOException {
        String typed =
                "# mine\r\n\r\n" + CLEAN.replace("cl-file = ", "CL File=").replace("\n", "  \r\n");
        Path file = Files.write(folder.resolve("a.gwjob"), typed.getBytes(encoding));
        assertEquals(new JobFile("program", folder.resolve("mill.gw"), SETTINGS), JobFile.read(file));
    }

    @Test
    void aFolderIsMovedWithItsJob() throws IOException {
        Path jobs = Files.createDirectories(folder.resolve("old/jobs"));
        Files.write(
                jobs.resolve("a.gwjob"), new JobFile("program", folder.resolve("old/mill.gw"), SETTINGS).toBytes(jobs));
        Files.move(folder.resolve("old"), folder.resolve("new"));
        assertEquals(
                new JobFile("program", folder.resolve("new/mill.gw"), SETTINGS),
                JobFile.read(folder.resolve("new/jobs/a.gwjob")));
        assertEquals(folder.resolve("parts/a.apt"), JobFile.pathOf("..\\parts\\a.apt", folder.resolve("jobs")));
    }

    @Test
    void aValueCannotAddALine() throws IOException {
        Path file = Files.write(
                folder.resolve("a.gwjob"),
                new JobFile("program", folder.resolve("m.gw"), Map.of("order", "7\ndialect = haas")).toBytes(folder));
        assertEquals(Map.of("order", "7 dialect = haas"), JobFile.read(file).settings());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "format = 1|format = 2|a newer",
                "of = mill.gw|# none|no line 'of",
                "columns = x=2 y=3|columns|line 5",
                "columns = x=2 y=3|CL file = b|line 5 gives cl-file a second time"
            })
    void aFaultIsNamedWithItsPlace(String good, String bad, String words) throws IOException {
        Path file = Files.writeString(folder.resolve("a.gwjob"), CLEAN.replace(good, bad));
        String message =
                assertThrows(InputException.class, () -> JobFile.read(file)).getMessage();
        assertTrue(message.startsWith(file.toString()) && message.contains(words), message);
    }

    @Test
    void aGridIsKnownByItsHeader() {
        assertTrue(PointFiles.startsAsGrid("Messung 7\r\nSchnitt;Punkt;X [mm];Y [mm];Z [mm]\r\n1;1;0,5"));
        assertFalse(PointFiles.startsAsGrid("x,y,z\n1,2,3"));
        assertFalse(PointFiles.startsAsGrid("# one point in each section\nerror,position,value"));
    }
}
