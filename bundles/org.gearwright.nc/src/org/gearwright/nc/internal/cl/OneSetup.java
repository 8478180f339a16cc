package org.gearwright.nc.internal.cl;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gearwright.base.internal.InputException;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.nc.internal.Arc;
import org.gearwright.nc.internal.Event;
import org.gearwright.nc.internal.Move;
import org.gearwright.nc.internal.PathSink;

/**
 * Passes on one set-up of a path, in that set-up's frame. An event belongs to the move after it. Tool, spindle and
 * coolant carry over from the set-ups that are left out.
 */
final class OneSetup implements PathSink {
    private record Held(int line, Event event) {}

    private final PathSink next;
    private final ClFrames frames;
    private final int wanted;
    private final List<Held> held = new ArrayList<>();
    private final Map<Class<?>, Held> carried = new LinkedHashMap<>();
    private boolean inside;

    OneSetup(PathSink next, ClFrames frames, int wanted) {
        this.next = next;
        this.frames = frames;
        this.wanted = wanted;
    }

    @Override
    public void event(int line, Event event) {
        if (!(event instanceof Event.Tap)) {
            held.add(new Held(line, event));
        } else if (inside) {
            release();
            next.event(line, event);
        }
    }

    @Override
    public void move(Move move) {
        if (frames.setup() != wanted) {
            leave(move.line());
            return;
        }
        if (!inside) {
            enter();
        }
        release();
        Pose pose = frames.setupFromPart();
        Arc arc = move.arc();
        next.move(new Move(
                move.line(),
                pose.point(move.tip()),
                pose.direction(move.axis()),
                move.feed(),
                arc == null ? null : new Arc(pose.point(arc.centre()), pose.direction(arc.normal()), arc.sweep())));
    }

    void finish() {
        if (wanted > frames.setupCount()) {
            throw new InputException("there is no set-up " + wanted + "; the file has " + frames.setupCount());
        }
        if (inside) {
            release();
        }
    }

    private void leave(int line) {
        if (inside) {
            next.event(line, Event.CutterSide.OFF);
            next.event(line, new Event.Retract());
        }
        inside = false;
        for (Held each : held) {
            if (each.event instanceof Event.Tool
                    || each.event instanceof Event.Spindle
                    || each.event instanceof Event.Coolant) {
                carried.remove(each.event.getClass());
                carried.put(each.event.getClass(), each);
            }
        }
        held.clear();
    }

    private void enter() {
        if (held.stream().anyMatch(each -> each.event instanceof Event.Tool)) {
            carried.remove(Event.Tool.class);
        }
        held.addAll(0, carried.values());
        carried.clear();
        inside = true;
    }

    private void release() {
        held.forEach(each -> next.event(each.line, each.event));
        held.clear();
    }
}
