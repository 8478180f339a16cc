package org.gearwright.nc.internal.cl;

import java.io.IOException;
import java.io.Reader;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.base.internal.UnfitException;
import org.gearwright.nc.internal.Event;
import org.gearwright.nc.internal.Move;
import org.gearwright.nc.internal.PathSink;
import org.gearwright.nc.internal.ToolPath;

/** An APT cutter-location file, read afresh for each playing so that its size does not matter. */
public final class ClFile implements ToolPath {
    private static final int MOST_WARNINGS = 20;

    private final Source source;
    private final ClOptions options;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> closingWarnings = new LinkedHashSet<>();

    /** Opens the text anew. */
    @FunctionalInterface
    public interface Source {
        Reader open() throws IOException;
    }

    public ClFile(Source source, ClOptions options) {
        this.source = source;
        this.options = options;
    }

    /** The unit of the first move. Reads only as far as that. */
    public LengthUnit unit() {
        return read(
                new PathSink() {
                    @Override
                    public void move(Move move) {}

                    @Override
                    public void event(int line, Event event) {}
                },
                true);
    }

    /** Faults name their line, but not the file. */
    @Override
    public void play(PathSink sink) {
        read(sink, false);
    }

    /** About the playings so far. */
    public List<String> warnings() {
        return Stream.concat(warnings.stream(), closingWarnings.stream()).toList();
    }

    private void warn(String warning) {
        if (warnings.size() < MOST_WARNINGS) {
            warnings.add(warning);
        } else if (!warnings.contains(warning)) {
            closingWarnings.add("the file has more than these " + MOST_WARNINGS + " doubtful lines");
        }
    }

    private LengthUnit read(PathSink sink, boolean onlyFirstMove) {
        try (Reader reader = source.open()) {
            // Finding the unit may overlap with a playing, which gives the same warnings.
            Consumer<String> warn = onlyFirstMove ? warning -> {} : this::warn;
            ClLines lines = new ClLines(reader, warn);
            ClReader records = new ClReader(new ClContext(options, warn), sink);
            try {
                while (!(onlyFirstMove && records.hasMoved()) && lines.advance()) {
                    records.read(lines.lineNumber(), lines.record(), lines.comment(), lines.isEnded());
                }
            } catch (UnfitException fromSink) {
                throw fromSink;
            } catch (InputException fault) {
                throw fault.atLine(lines.lineNumber());
            }
            if (!onlyFirstMove || !records.hasMoved()) {
                records.finish().ifPresent(closingWarnings::add);
            }
            return records.unit();
        } catch (IOException failure) {
            throw new InputException("the file cannot be read: " + failure.getMessage(), failure);
        }
    }
}
