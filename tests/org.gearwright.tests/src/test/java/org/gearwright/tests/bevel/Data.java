package org.gearwright.tests.bevel;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gearwright.envelope.internal.GeneratedFlank;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.part.Part;
import org.gearwright.tests.Repository;

/** A row of the reference tables, whose README gives their sources. */
record Data(Map<String, String> cells) {
    static List<Data> of(String table) {
        return in(Path.of("src/test/resources/bevel", table + ".csv"));
    }

    static List<Data> in(Path file) {
        List<String[]> lines =
                Repository.text(file).lines().map(line -> line.split(",", -1)).toList();
        String[] names = lines.get(0);
        return lines.stream()
                .skip(1)
                .map(line -> new Data(IntStream.range(0, names.length)
                        .boxed()
                        .collect(Collectors.toMap(i -> names[i], i -> line[i]))))
                .toList();
    }

    String text(String column) {
        return cells.get(column);
    }

    double number(String column) {
        return Double.parseDouble(text(column));
    }

    String flankKey() {
        return text("set") + " " + text("member") + " " + text("flank");
    }

    /** The flank of a row of settings, on a bevel-gear. */
    GeneratedFlank flank(String hand) {
        Model gear = Kind.named("bevel-gear").create();
        cells.forEach((name, value) -> {
            if (!List.of("set", "member", "flank", "hand").contains(name)) {
                Attribute.named(gear, name.equals("teeth") ? name : text("flank") + "." + name)
                        .set(value);
            }
        });
        Attribute.named(gear, "hand").set(hand);
        return Part.of(gear).flank(text("flank"));
    }
}
