package org.gearwright.tasks.machining.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.gearwright.base.internal.Choice;
import org.gearwright.fiveaxis.internal.post.PostSettings;
import org.gearwright.nc.internal.Event;
import org.gearwright.nc.internal.Move;
import org.gearwright.nc.internal.PathSink;
import org.gearwright.nc.internal.ToolPath;
import org.gearwright.nc.internal.dialect.Dialect;

/** Loads a tool for a path that moves without one, if the user names one, or the dialect cannot use an unnamed one. */
final class FirstTool {
    private static final int ASSUMED = 1;

    private final OptionalInt named;
    private final Dialect dialect;
    private final boolean needsName;
    private boolean loaded;

    FirstTool(OptionalInt named, PostSettings settings) {
        this.named = named;
        dialect = settings.dialect();
        String key = settings.toolTipMode() ? "tcp.on" : "tool.length";
        needsName = dialect.has(key) && !dialect.has(key + ".current");
    }

    /** {@code offset} is what the path names for the tool in the spindle, or 0. */
    Optional<Event.Tool> load(int offset) {
        if (named.isEmpty() && (!needsName || offset != 0)) {
            return Optional.empty();
        }
        loaded = true;
        int number = named.orElse(ASSUMED);
        return Optional.of(new Event.Tool(number, offset == 0 ? number : offset));
    }

    ToolPath before(ToolPath path) {
        return sink -> path.play(new PathSink() {
            private boolean settled;

            @Override
            public void move(Move move) {
                if (!settled) {
                    load(0).ifPresent(tool -> sink.event(0, tool));
                    settled = true;
                }
                sink.move(move);
            }

            @Override
            public void event(int line, Event event) {
                if (event instanceof Event.Tool tool && (tool.number() != 0 || tool.offset() != 0)) {
                    settled = true;
                    sink.event(line, tool.number() == 0 ? load(tool.offset()).orElse(tool) : tool);
                } else if (!(event instanceof Event.Tool) || settled) {
                    sink.event(line, event);
                }
            }
        });
    }

    List<String> warnings() {
        if (loaded && named.isEmpty()) {
            return List.of("no tool is named, and the dialect " + dialect.name()
                    + " cannot tell which is in the spindle, so the program loads tool " + ASSUMED + "; "
                    + Choice.TOOL.asked());
        }
        return !loaded && named.isPresent()
                ? List.of("the path loads its own tools, so " + Choice.TOOL.named() + " is not used")
                : List.of();
    }
}
