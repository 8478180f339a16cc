package org.gearwright.tests.kinds;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.gearwright.model.internal.Kind;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.gearwright.tests.toy.ToyKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every kind in the register does all that the manual's table says of it, and refuses the rest in one line. */
class KindContractTest {
    /** The manual does not know the toy. It must get all that comes from being a part. */
    private static final String TOY_ROW = "| `" + ToyKind.NAME + "` | yes | | yes | yes | yes | yes |";

    private static List<String> cells(String row) {
        return Arrays.stream(row.split("\\|"))
                .skip(1)
                .map(cell -> cell.strip().replace("`", ""))
                .toList();
    }

    private static List<List<String>> manualsTable() {
        return Repository.text(Repository.ROOT.resolve("docs/kinds.md"))
                .lines()
                .dropWhile(line -> !line.startsWith("| Kind |"))
                .takeWhile(line -> line.startsWith("|"))
                .filter(line -> !line.startsWith("|-"))
                .map(KindContractTest::cells)
                .toList();
    }

    static Stream<Arguments> everyKindAndCapability() {
        return Kind.all().stream()
                .flatMap(kind ->
                        Arrays.stream(Capability.values()).map(capability -> Arguments.of(kind.name(), capability)));
    }

    @Test
    void theTableHasEveryKindOfTheProductAndEveryCapability() {
        List<List<String>> table = manualsTable();
        assertEquals(
                Arrays.stream(Capability.values())
                        .map(capability -> capability.heading)
                        .toList(),
                table.get(0).subList(1, table.get(0).size()));
        assertEquals(
                Kind.all().stream()
                        .map(Kind::name)
                        .filter(name -> !name.equals(ToyKind.NAME))
                        .toList(),
                table.stream()
                        .skip(1)
                        .flatMap(row -> Arrays.stream(row.get(0).split(", ")))
                        .sorted()
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("everyKindAndCapability")
    void aKindDoesWhatTheTableSays(String kind, Capability capability, @TempDir Path folder) {
        String cell = Stream.concat(manualsTable().stream(), Stream.of(cells(TOY_ROW)))
                .filter(row -> List.of(row.get(0).split(", ")).contains(kind))
                .findFirst()
                .orElseThrow()
                .get(capability.ordinal() + 1);
        String words = cell.startsWith("with ") ? cell.replace("with", kind) : kind;
        Specimen specimen = Specimen.of(folder, cell.startsWith("as a ") ? cell.replace("as a ", "") : words);
        assertEquals("[]", Cli.json("show", specimen.file()).get("warnings").toString());
        if (cell.isEmpty()) {
            Cli.run(capability.command.apply(specimen)).assertRefused(" has no ");
        } else {
            capability.contract.accept(specimen);
        }
    }
}
