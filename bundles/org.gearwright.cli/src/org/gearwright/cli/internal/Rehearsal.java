package org.gearwright.cli.internal;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;

/** Runs the usual commands once, in the current folder, so that the launcher learns which classes to keep parsed. */
public final class Rehearsal {
    /** A word that starts with # is an example. */
    private static final List<String> COMMANDS = List.of(
            "show #hypoid/pinion.gw",
            "show #face/gear.gw",
            "show #cam/flat.gw",
            "show #five-axis/table-ac.gw",
            "new gear gear.gw --json",
            "post #five-axis/hemisphere.apt --machine #five-axis/table-ac.gw --errors #five-axis/errors.csv -o program.ngc",
            "new machine limited.gw C.min=-360 C.max=360",
            "post #five-axis/hemisphere.apt --machine limited.gw -o rewinding.ngc",
            "inspect #cylindrical/spur-simulated.mka");

    private Rehearsal() {}

    /** The argument is the folder of examples. */
    public static void main(String[] arguments) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        for (String command : COMMANDS) {
            Main.run(
                    Stream.of(command.split(" "))
                            .map(word -> word.startsWith("#") ? arguments[0] + "/" + word.substring(1) : word)
                            .toArray(String[]::new),
                    nowhere,
                    nowhere);
        }
    }
}
