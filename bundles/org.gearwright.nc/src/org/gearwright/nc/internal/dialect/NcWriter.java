package org.gearwright.nc.internal.dialect;

import java.io.OutputStream;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.UnfitException;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.nc.internal.Event;

/**
 * Writes a program in a dialect. It takes final axis values, in millimetres and radians, and leaves out the words
 * whose printed value has not changed. That comes last, so no compensation can be lost to it.
 */
public final class NcWriter {
    private static final int LINEAR_AXES = 3;
    private static final long UNKNOWN = Long.MIN_VALUE;
    private static final int LONGEST_COMMENT = 70;

    /**
     * A rotary axis's word.
     *
     * @param rollover whether the controller wants 0 to 360° and takes the shorter way
     */
    public record Rotary(char letter, boolean rollover) {}

    /** Of a feed. One that stands at an axis's top speed must not be rounded up. */
    public enum Rounding {
        NEAREST,
        DOWN
    }

    private final Dialect dialect;
    private final Resolution resolution;
    private final NcText text;
    private final List<Rotary> rotaries;
    private final int[] wordOrder;
    private final boolean plus;
    private final long[] written;
    private final long[] wanted;
    private final double[] stepsPerUnit;
    private final String[] rapid;
    private final String[] line;
    private final String[] feedWord;
    private final String[] rollover;
    private final boolean hasInverseTime;
    private final long mostInverseTime;
    private final int feedDecimals;
    private final double stepsPerFeed;
    private final long mostFeed;
    private final long[] mostSteps;
    private String modes = "";
    private boolean inverseTime;
    private long feed = UNKNOWN;
    private long blocks;
    private long blocksAtMostFeed;
    private long startX;
    private long startY;

    public NcWriter(OutputStream out, Dialect dialect, Resolution resolution, List<Rotary> rotaries) {
        this.dialect = dialect;
        this.resolution = resolution;
        this.rotaries = rotaries;
        if (rotaries.stream().anyMatch(Rotary::rollover) && !dialect.has("rollover")) {
            throw new InputException(
                    "the dialect " + dialect.name() + " has no rollover axes; turn rollover off for this machine");
        }
        text = new NcText(out, dialect.has("number.lines"), dialect.has("number.point"));
        plus = dialect.has("number.plus");
        written = new long[LINEAR_AXES + rotaries.size()];
        wanted = written.clone();
        stepsPerUnit = IntStream.range(0, written.length)
                .mapToDouble(i -> Math.pow(10, decimals(i)))
                .toArray();
        wordOrder = IntStream.range(0, written.length)
                .boxed()
                .sorted(Comparator.comparing(i -> i < LINEAR_AXES ? i : (int) letter(i)))
                .mapToInt(i -> i)
                .toArray();
        rapid = dialect.pieces("rapid");
        line = dialect.pieces("line");
        feedWord = dialect.pieces("feed");
        rollover = dialect.pieces("rollover");
        hasInverseTime = dialect.has("feed.inverseTime");
        feedDecimals = dialect.number("feed.decimals");
        stepsPerFeed = Math.pow(10, feedDecimals);
        mostInverseTime = Math.round(dialect.number("feed.inverseTime.most") * stepsPerFeed);
        mostFeed = (long) (dialect.most("feed.most") * stepsPerFeed + 1e-3);
        mostSteps = Arrays.stream(stepsPerUnit)
                .mapToLong(steps -> (long) (dialect.most("number.most") * steps + 1e-3))
                .toArray();
        forgetPosition();
    }

    /** Lines so far. */
    public long lines() {
        return text.lines();
    }

    /** Moves so far, without retracts. */
    public long blocks() {
        return blocks;
    }

    /** Moves that run slower than they should, as their F would pass the dialect's largest. */
    public long blocksAtMostFeed() {
        return blocksAtMostFeed;
    }

    /** Writes the template "start" or "end". */
    public void frame(String key, ProgramHead head) {
        code(key, head.placeholders(dialect, resolution.unit()));
        text.flush();
    }

    /** Writes a template as lines of its own. */
    public void code(String key, Map<String, String> values) {
        text.text(dialect.fill(key, values));
        text.endLine();
    }

    /** Puts a template into the next straight move. */
    public void withNextMove(String key, Map<String, String> values) {
        modes += " " + dialect.fill(key, values);
    }

    /** Puts a template into a rapid without axes, since on some controllers it is no block by itself. */
    public void inPlaceOfNextMove(String key) {
        modes = "";
        useInverseTime(false);
        code("rapid", Map.of("axes", "", "modes", dialect.fill(key, Map.of())));
    }

    public boolean awaitsStraightMove() {
        return !modes.isBlank();
    }

    /** Keeps only characters that no controller acts on. Accents are dropped, and other scripts become "?". */
    public void comment(String words) {
        String plain = Normalizer.normalize(words, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^ -~]", "?")
                .replaceAll("[^\\w .,+=/?-]", " ")
                .strip();
        plain = dialect.has("comment.capitals") ? plain.toUpperCase(Locale.ROOT) : plain;
        while (!plain.isEmpty()) {
            int space = plain.lastIndexOf(' ', LONGEST_COMMENT);
            int end = plain.length() <= LONGEST_COMMENT ? plain.length() : space > 0 ? space : LONGEST_COMMENT;
            code("comment", Map.of("text", plain.substring(0, end).strip()));
            plain = plain.substring(end).strip();
        }
    }

    /** After a retract or a change of mode, the next move states every axis. */
    public void forgetPosition() {
        Arrays.fill(written, UNKNOWN);
    }

    public void forgetLinearPosition() {
        Arrays.fill(written, 0, LINEAR_AXES, UNKNOWN);
    }

    /** Axis values are X, Y, Z and the rotaries; NaN leaves an axis out. */
    public void rapid(double[] axes) {
        if (aim(axes)) {
            // Some controllers ask for F even on a rapid while inverse time is on.
            useInverseTime(false);
            block(rapid, UNKNOWN, 0, 0);
        }
    }

    /** {@code perMinute} is in the program's own units. */
    public void line(double[] axes, double perMinute, Rounding rounding) {
        if (aim(axes)) {
            useInverseTime(false);
            block(line, perMinuteSteps(perMinute, rounding), 0, 0);
        }
    }

    /** A move that must take this long, whatever its axes do. */
    public void timedLine(double[] axes, double minutes, Rounding rounding) {
        if (!aim(axes)) {
            return;
        }
        if (hasInverseTime) {
            useInverseTime(true);
            feed = UNKNOWN;
            block(line, Math.min(mostInverseTime, feedSteps(1 / minutes, rounding)), 0, 0);
        } else {
            // Such controllers count degrees as lengths along the path of the axes.
            double squares = 0;
            for (int i = 0; i < wanted.length; i++) {
                double travel = (wanted[i] - written[i]) / stepsPerUnit[i];
                squares += travel * travel;
            }
            block(line, perMinuteSteps(Math.sqrt(squares) / minutes, rounding), 0, 0);
        }
    }

    /** In the XY plane, from the last position. The end is always stated, and must differ from the start. */
    public void arc(double[] axes, Vec3 centre, boolean clockwise, double perMinute) {
        aim(axes);
        useInverseTime(false);
        long i = resolution.lengthSteps(centre.x()) - written[0];
        long j = resolution.lengthSteps(centre.y()) - written[1];
        startX = written[0];
        startY = written[1];
        written[0] = UNKNOWN;
        written[1] = UNKNOWN;
        block(dialect.pieces(clockwise ? "arc.cw" : "arc.ccw"), perMinuteSteps(perMinute, Rounding.NEAREST), i, j);
    }

    /**
     * The controller's own tapping, down the program's Z from where the tool stands, and back.
     *
     * @param rpm as it is written; negative for a left-hand thread
     */
    public void tap(Event.Tap tap, double bottomMm, double rpm) {
        useInverseTime(false);
        long start = written[2];
        long bottom = resolution.lengthSteps(bottomMm);
        long clearance = resolution.lengthSteps(tap.clearanceMm());
        double pitch = tap.pitchMm() / resolution.unit().millimetres();
        if (feedSteps(pitch * Math.abs(rpm), Rounding.NEAREST) > mostFeed) {
            throw new UnfitException("the tap's feed passes feed.most of the dialect " + dialect.name());
        }
        String[] pieces = dialect.pieces(rpm > 0 ? "tap.right" : "tap.left");
        for (int k = 0; k < pieces.length; k++) {
            switch (k % 2 == 0 ? "" : pieces[k]) {
                case "z" -> length(bottom);
                case "r" -> length(start);
                case "top" -> length(start - clearance);
                case "depth" -> text.number(start - clearance - bottom, resolution.lengthDecimals(), false);
                case "clearance" -> text.number(clearance, resolution.lengthDecimals(), false);
                case "pitch" -> text.number(Math.round(pitch * Math.pow(10, pitchDecimals())), pitchDecimals(), false);
                case "feed" -> text.number(feedSteps(pitch * Math.abs(rpm), Rounding.NEAREST), feedDecimals, false);
                case "rpm" -> text.text(Decimals.fixed(Math.abs(rpm), 0));
                default -> text.text(pieces[k]);
            }
        }
        text.endLine();
        feed = UNKNOWN;
        blocks++;
    }

    /** A pitch's rounding adds up over the thread, so it gets all the digits that the controller takes. */
    private int pitchDecimals() {
        return Math.max(resolution.lengthDecimals(), Math.min(6, dialect.number("decimals.most")));
    }

    private boolean aim(double[] axes) {
        for (int i = 0; i < wanted.length; i++) {
            wanted[i] = Double.isNaN(axes[i])
                    ? written[i]
                    : i < LINEAR_AXES ? resolution.lengthSteps(axes[i]) : resolution.angleSteps(axes[i]);
        }
        return !Arrays.equals(wanted, written);
    }

    private void useInverseTime(boolean on) {
        if (on != inverseTime) {
            code(on ? "feed.inverseTime" : "feed.perMinute", Map.of());
            inverseTime = on;
            feed = UNKNOWN;
        }
    }

    private long feedSteps(double value, Rounding rounding) {
        return Math.max(1, (long) (value * stepsPerFeed + (rounding == Rounding.NEAREST ? 0.5 : 1e-3)));
    }

    private long perMinuteSteps(double value, Rounding rounding) {
        long steps = feedSteps(value, rounding);
        blocksAtMostFeed += steps > mostFeed ? 1 : 0;
        return Math.min(mostFeed, steps);
    }

    private long inRange(long steps, int axis) {
        if (Math.abs(steps) > mostSteps[axis]) {
            throw new UnfitException("a word would be " + Decimals.upTo(steps / stepsPerUnit[axis], decimals(axis))
                    + ", and those of the dialect " + dialect.name() + " end at "
                    + Decimals.exact(dialect.most("number.most")));
        }
        return steps;
    }

    private void block(String[] pieces, long newFeed, long i, long j) {
        for (int k = 0; k < pieces.length; k++) {
            switch (k % 2 == 0 ? "" : pieces[k]) {
                case "axes" -> axes();
                case "modes" -> text.text(modes);
                case "feed" -> feed(newFeed);
                case "i" -> length(i);
                case "j" -> length(j);
                case "cx" -> length(startX + i);
                case "cy" -> length(startY + j);
                default -> text.text(pieces[k]);
            }
        }
        text.endLine();
        System.arraycopy(wanted, 0, written, 0, wanted.length);
        modes = "";
        blocks++;
    }

    private void axes() {
        for (int i : wordOrder) {
            if (wanted[i] == written[i]) {
                continue;
            }
            text.character(' ');
            if (i >= LINEAR_AXES && rotaries.get(i - LINEAR_AXES).rollover) {
                for (int k = 0; k < rollover.length; k++) {
                    if (k % 2 == 1 && rollover[k].equals("value")) {
                        text.number(Math.floorMod(wanted[i], resolution.angleSteps(2 * Math.PI)), decimals(i), plus);
                    } else {
                        text.text(k % 2 == 1 ? String.valueOf(letter(i)) : rollover[k]);
                    }
                }
            } else {
                text.character(letter(i));
                text.number(inRange(wanted[i], i), decimals(i), plus);
            }
        }
    }

    private void feed(long newFeed) {
        for (int k = 0; newFeed != feed && k < feedWord.length; k++) {
            if (k % 2 == 0) {
                text.text(feedWord[k]);
            } else {
                text.number(newFeed, feedDecimals, false);
            }
        }
        feed = newFeed;
    }

    private void length(long steps) {
        text.number(inRange(steps, 0), resolution.lengthDecimals(), plus);
    }

    private char letter(int axis) {
        return axis < LINEAR_AXES ? (char) ('X' + axis) : rotaries.get(axis - LINEAR_AXES).letter;
    }

    private int decimals(int axis) {
        return axis < LINEAR_AXES ? resolution.lengthDecimals() : resolution.angleDecimals();
    }
}
