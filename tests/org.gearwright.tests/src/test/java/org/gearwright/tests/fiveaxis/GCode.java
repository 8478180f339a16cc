package org.gearwright.tests.fiveaxis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads ISO code just far enough for tests: the modal words after each move. Reference moves are left out. */
final class GCode {
    private static final Pattern WORD = Pattern.compile("([A-Z])([-+]?[\\d.]+)");

    private GCode() {}

    /** G holds the motion code. I and J are those of the last arc. */
    static List<Map<Character, Double>> moves(String program) {
        List<Map<Character, Double>> moves = new ArrayList<>();
        Map<Character, Double> modal = new HashMap<>(Map.of('G', 0.0));
        for (String line : program.replaceAll("\\(.*\\)", "")
                .lines()
                .filter(text -> !text.matches(".*(G53|G28|Tool Path).*|O.*"))
                .toList()) {
            for (MatchResult word : WORD.matcher(line).results().toList()) {
                double value = Double.parseDouble(word.group(2));
                if (!word.group(1).equals("G") || value <= 3) {
                    modal.put(word.group(1).charAt(0), value);
                }
            }
            if (line.matches(".*[XYZABC][-+.\\d].*") && modal.containsKey('Z')) {
                moves.add(Map.copyOf(modal));
            }
        }
        return moves;
    }
}
