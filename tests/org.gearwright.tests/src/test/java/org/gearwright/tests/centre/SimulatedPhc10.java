package org.gearwright.tests.centre;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;

/** The head controller as the profile's defaults describe it, with XOFF and XON round a move. */
final class SimulatedPhc10 implements UnaryOperator<String> {
    final List<String> heard = new CopyOnWriteArrayList<>();
    private String wantedA = "A0.0";
    private String wantedB = "B0.0";
    private String angles = wantedA + wantedB;

    @Override
    public String apply(String command) {
        heard.add(command);
        if (command.matches("[AB]-?\\d+\\.\\d")) {
            wantedA = command.startsWith("A") ? command : wantedA;
            wantedB = command.startsWith("B") ? command : wantedB;
            return "V\r";
        }
        if (command.equals("U")) {
            angles = wantedA + wantedB;
            return "\u0013H" + angles + "\r\u0011";
        }
        return command.equals("S") ? "H" + angles + "\r\n" : "C\r";
    }
}
