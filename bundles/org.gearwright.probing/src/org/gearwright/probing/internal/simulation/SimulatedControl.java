package org.gearwright.probing.internal.simulation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Progress;
import org.gearwright.base.internal.Texts;
import org.gearwright.base.internal.UnfitException;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.probing.internal.program.Alarm;
import org.gearwright.probing.internal.program.Steps;

/**
 * Runs the text of a probing program, in either dialect, on a simulated machine. It knows only the words that our
 * programs use, and refuses any other line. It shows that their logic is right, not that a real control accepts them.
 * Jumps go forwards only, so every run ends.
 */
public final class SimulatedControl {
    private static final Pattern INERT = Pattern.compile(
            "|;.*|\\((-.*|LOGOPEN,.*|LOGCLOSE)\\)|o\\d+ endif|GW_\\w+:|STOPRE|SETAL\\(\\d+\\)|DELETE\\(.*\\)"
                    + "|DIAMOF|MCALL|TRAFOOF|CYCLE800\\(\\)|TRANS|FGROUP\\(X,Y,Z,C\\)|FGREF\\[C]=57\\.29578"
                    + "|D1|M[0569]|T\\d{1,5}( M6)?|G43 H\\d{1,5}|G92\\.2"
                    + "|(G(21|710|8|17|40|43|49|5[4-9]|50[56]|601?|61|80|90|94) ?){1,12}");
    private static final Pattern DECLARATION = Pattern.compile("DEF (?:REAL|INT) (.*)");
    private static final Pattern MEASURED = Pattern.compile("\\$AA_MW\\[(\\w)]");
    private static final Pattern MESSAGE = Pattern.compile("\\(MSG,(.*)\\)|MSG\\(\"(.*)\"\\)");
    private static final Pattern LOG = Pattern.compile("\\(LOG,(.*)\\)|WRITE\\(GW_ERROR,\"\\w+\",\"(.*)\"\\)");
    private static final Pattern LOGGED_VALUE = Pattern.compile("(#\\d+)|\"<<([^<]*)<<\"");
    private static final Pattern ASSIGNMENT = Pattern.compile("(#<\\w+>|GW_\\w+) ?=(.*)");
    private static final Pattern BLOCK = Pattern.compile("(o\\d+) if \\[(\\S*) LT (\\S*)]");
    private static final Pattern JUMP = Pattern.compile("(?:IF ([^<>=]*)(>=|==|<>)(\\S*) )?GOTOF (\\w+)");
    private static final Pattern MOVE = Pattern.compile("(G91 |MEAS=1 )?(G0|G1|G38\\.2|G38\\.3) (.*)");
    private static final Pattern TILT =
            Pattern.compile("(?im)^(?:#<|GW_)" + Steps.TILT + ">? ?= ?\\[?(\\d+(\\.\\d+)?)");
    private static final int LOGGED_DECIMALS = 6;

    private final SimulatedMachine machine;
    private final List<String> lines;
    private final Map<String, Double> variables =
            new HashMap<>(Map.of("GW_ERROR", 0.0, "#5425", 0.0, "$AA_IW[C]", 0.0));
    private final StringBuilder results = new StringBuilder();
    private final Set<String> declared = new HashSet<>();

    /** The axes whose $AA_MW is that of the last probing move. A control gives the others' old values without a word. */
    private String freshAxes = "";

    private int next;
    private int lastMove;
    private boolean incremental;

    private SimulatedControl(String program, SimulatedMachine machine) {
        this.machine = machine;
        lines = program.lines().map(String::strip).toList();
    }

    /** Returns the file of results. Throws {@link UnfitException} where a real run would stop with an alarm or crash. */
    public static String run(String program, SimulatedMachine machine, Progress progress) {
        SimulatedControl control = new SimulatedControl(program, machine);
        while (control.next < control.lines.size()) {
            progress.checkCancelled();
            String line = control.lines.get(control.next++);
            if (line.equals("M2") || line.equals("M30")) {
                return control.results.toString();
            }
            try {
                control.execute(line);
            } catch (InputException fault) {
                throw fault.at("line " + (fault instanceof UnfitException ? control.lastMove : control.next));
            }
        }
        throw new InputException("the program has no end; is it cut short?");
    }

    /** The tilt of the table, in radians, that a program asks the operator for. */
    public static double tiltFor(String program) {
        Matcher tilt = TILT.matcher(program);
        return tilt.find() ? Math.toRadians(Double.parseDouble(tilt.group(1))) : 0;
    }

    private void execute(String line) {
        Matcher matcher = INERT.matcher(line);
        if (matcher.matches()) {
            incremental &= !line.matches("(G\\d+ )*G90( .*)?");
        } else if (matcher.usePattern(DECLARATION).matches()) {
            declared.addAll(List.of(matcher.group(1).split(",")));
        } else if (line.equals("G53 G0 Z0") || line.equals("G0 SUPA Z0 D0")) {
            retract();
        } else if (matcher.usePattern(MOVE).matches()) {
            move(Objects.requireNonNullElse(matcher.group(1), ""), matcher.group(2), matcher.group(3));
        } else if (matcher.usePattern(LOG).matches()) {
            results.append(LOGGED_VALUE
                            .matcher(either(matcher))
                            .replaceAll(found -> Decimals.fixed(value(either(found)), LOGGED_DECIMALS)))
                    .append('\n');
        } else if (matcher.usePattern(ASSIGNMENT).matches()) {
            if (matcher.group(1).startsWith("GW_") && !declared.contains(matcher.group(1))) {
                throw new InputException(Texts.quoted(matcher.group(1)) + " is not declared");
            }
            variables.put(matcher.group(1), value(matcher.group(2)));
        } else if (matcher.usePattern(BLOCK).matches()) {
            skipIf(value(matcher.group(2)) >= value(matcher.group(3)), matcher.group(1) + " endif");
        } else if (matcher.usePattern(JUMP).matches()) {
            skipIf(
                    matcher.group(2) == null
                            || holds(value(matcher.group(1)), matcher.group(2), value(matcher.group(3))),
                    matcher.group(4) + ":");
        } else if (matcher.usePattern(MESSAGE).matches()) {
            throw new UnfitException("the program stopped: " + Texts.quoted(either(matcher)));
        } else {
            throw new InputException("the simulator does not know " + Texts.quoted(line) + "; it runs only what "
                    + Choice.PROBING_PROGRAM.named() + " writes");
        }
    }

    /** A retract that repeats the one before it is no move, and so leaves the sequence of the noise alone. */
    private void retract() {
        if (lastMove == 0 || machine.position().z() != SimulatedMachine.RETRACTED_Z) {
            move("", "G0", "Z" + Decimals.exact(SimulatedMachine.RETRACTED_Z));
        }
    }

    private void move(String prefix, String code, String words) {
        lastMove = next;
        incremental |= prefix.equals("G91 ");
        double[] xyz = {
            machine.position().x(), machine.position().y(), machine.position().z()
        };
        double turn = 0;
        double feed = 0;
        StringBuilder named = new StringBuilder();
        for (String word : words.split(" +")) {
            int axis = "XYZ".indexOf(word.charAt(0));
            String amount = word.substring(word.startsWith("=", 1) ? 2 : 1);
            boolean relative = incremental || amount.startsWith("IC(");
            named.append(word.charAt(0));
            if (axis >= 0) {
                xyz[axis] = value(amount.replaceFirst("^IC", "")) + (relative ? xyz[axis] : 0);
            } else if (word.startsWith("C") && relative) {
                turn = value(amount.replaceFirst("^IC", ""));
            } else if (word.startsWith("F")) {
                feed = value(amount);
            } else {
                throw new InputException("the simulator does not know " + Texts.quoted(word));
            }
        }
        if (feed <= 0 && !code.equals("G0")) {
            throw new InputException("the move has no feed");
        }
        Vec3 target = new Vec3(xyz[0], xyz[1], xyz[2]);
        boolean probing = code.startsWith("G38") || prefix.startsWith("MEAS");
        if (probing && turn == 0 && target.equals(machine.position())) {
            throw new InputException("the probing move goes nowhere");
        }
        boolean tripped = code.equals("G0") ? machine.rapid(target, turn) : machine.move(target, turn, feed, probing);
        if (tripped ? !probing : code.equals("G38.2")) {
            throw new UnfitException(
                    tripped
                            ? "the ball crashes into the part"
                            : "the program stopped: " + Texts.quoted(Alarm.MISSED.text()));
        }
        if (probing) {
            freshAxes = tripped ? named.toString() : "";
            latch("#5070", "$AC_MEA[1]", tripped ? 1 : 0);
            IntStream.range(0, 3)
                    .forEach(axis -> latch(
                            "#506" + (axis + 1),
                            "$AA_MW[" + "XYZ".charAt(axis) + "]",
                            machine.position().component(axis)));
            latch("#5066", "$AA_MW[C]", machine.degrees());
        }
        latch("#5425", "$AA_IW[C]", machine.degrees());
    }

    private void latch(String linuxCnc, String sinumerik, double value) {
        variables.put(linuxCnc, value);
        variables.put(sinumerik, value);
    }

    private void skipIf(boolean skip, String label) {
        if (skip) {
            int ahead = lines.subList(next, lines.size()).indexOf(label);
            if (ahead < 0) {
                throw new InputException("no line " + Texts.quoted(label) + " follows");
            }
            next += ahead;
        }
    }

    private double value(String expression) {
        MEASURED.matcher(expression).results().forEach(found -> {
            if (!freshAxes.contains(found.group(1))) {
                throw new UnfitException(
                        found.group() + " would be an old value: the probing move must name " + found.group(1)
                                + ", and trip; write the program again with " + Choice.PROBING_PROGRAM.named());
            }
        });
        return Expression.valueOf(expression, variables);
    }

    private static boolean holds(double left, String relation, double right) {
        return relation.equals(">=") ? left >= right : relation.equals("==") == (left == right);
    }

    /** The group that matched, of a pattern that has one for each dialect. */
    private static String either(MatchResult found) {
        return found.group(1) == null ? found.group(2) : found.group(1);
    }
}
