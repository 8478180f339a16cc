package org.gearwright.cam.internal.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;

/** A motion's segments as they are being edited. Unlike a {@link CamMotion} they need not close. Immutable. */
public record Segments(List<Segment> list) {
    public static final int MOST_SEGMENTS = 200;

    public Segments {
        list = List.copyOf(list);
    }

    /** Faults name their segment. */
    public static Segments parse(String text) {
        List<String> parts = Arrays.stream(text.split(";"))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
        if (parts.isEmpty() || parts.size() > MOST_SEGMENTS) {
            throw new InputException("the motion needs 1 to " + MOST_SEGMENTS
                    + " segments, like 'rise 20 120 cycloidal; dwell 60; return 20 120 cycloidal; dwell 60'");
        }
        List<Segment> segments = new ArrayList<>();
        for (String part : parts) {
            try {
                segments.add(Segment.parse(part));
            } catch (InputException fault) {
                throw fault.at("motion segment " + (segments.size() + 1) + " (" + Texts.quoted(part) + ")");
            }
        }
        return new Segments(segments);
    }

    public String text() {
        return list.stream().map(Segment::text).collect(Collectors.joining("; "));
    }

    /** Where a segment starts. Past the last one, where they all end. */
    public double degreesBefore(int index) {
        return list.stream().limit(index).mapToDouble(Segment::degrees).sum();
    }

    /** What the angles lack of a turn: negative if they exceed it, and exactly zero if they close. */
    public double missingDegrees() {
        return unlessClosed(360 - degreesBefore(list.size()));
    }

    /** The rise that would bring the follower back to its start: exactly zero if it is there. */
    public double missingRise() {
        return unlessClosed(-list.stream().mapToDouble(Segment::rise).sum());
    }

    /** The last segment that starts at this angle or before. */
    public int indexAt(double degrees) {
        int index = 0;
        for (double end = list.get(0).degrees(); index < list.size() - 1 && end <= degrees; ) {
            end += list.get(++index).degrees();
        }
        return index;
    }

    /** Counted from the start, and level beyond the end. */
    public double liftAt(double degrees) {
        int index = indexAt(degrees);
        Segment segment = list.get(index);
        return list.stream().limit(index).mapToDouble(Segment::rise).sum()
                + segment.at(Math.min(1, (degrees - degreesBefore(index)) / segment.degrees()))
                        .value();
    }

    public Segments with(int index, Segment segment) {
        return changed(copy -> copy.set(index, segment));
    }

    /** Adds a dwell that takes the missing angle, or else half of the angle of the segment before it. A closed turn stays closed. */
    public Segments addedAfter(int index) {
        if (list.size() == MOST_SEGMENTS) {
            throw new InputException("a motion can have at most " + MOST_SEGMENTS + " segments");
        }
        if (missingDegrees() >= Segment.LEAST_DEGREES) {
            return changed(copy -> copy.add(index + 1, Segment.dwell(missingDegrees())));
        }
        Segment before = list.get(index);
        double half = Math.max(Segment.LEAST_DEGREES, before.degrees() / 2);
        return with(index, before.withDegrees(half)).changed(copy -> copy.add(index + 1, Segment.dwell(half)));
    }

    public Segments without(int index) {
        if (list.size() == 1) {
            throw new InputException("a motion needs at least one segment");
        }
        return changed(copy -> copy.remove(index));
    }

    public Segments swapped(int one, int other) {
        return changed(copy -> Collections.swap(copy, one, other));
    }

    /** Gives one segment what is missing of the angle and of the lift. A dwell stays one: the next that moves takes the lift. */
    public Segments closedBy(int index) {
        double degrees = list.get(index).degrees() + missingDegrees();
        if (degrees < Segment.LEAST_DEGREES) {
            throw new InputException("segment " + (index + 1) + " is too short to give up "
                    + Decimals.upTo(-missingDegrees(), 6) + "°; select a longer one");
        }
        List<Integer> moving = IntStream.range(0, list.size())
                .mapToObj(step -> (index + step) % list.size())
                .filter(at -> list.get(at).rise() != 0)
                .toList();
        // The only one that moves would be cancelled, so then the dwell must move back.
        int taker = moving.size() > 1 ? moving.get(0) : index;
        Segments turned = with(index, list.get(index).withDegrees(degrees));
        Segment before = turned.list.get(taker);
        double rise = unlessClosed(before.rise() + missingRise());
        if (Math.abs(rise) > Segment.LARGEST_LIFT) {
            throw new InputException("segment " + (taker + 1) + " cannot take so much lift");
        }
        return turned.with(taker, before.withRise(rise));
    }

    private Segments changed(Consumer<List<Segment>> change) {
        List<Segment> copy = new ArrayList<>(list);
        change.accept(copy);
        return new Segments(copy);
    }

    private static double unlessClosed(double gap) {
        return Math.abs(gap) > SegmentMotion.CLOSING_TOLERANCE ? gap : 0;
    }
}
