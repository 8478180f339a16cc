package org.gearwright.nc.internal.cl;

import java.io.IOException;
import java.io.Reader;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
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
        return warnings.stream().limit(MOST_WARNINGS).toList();
    }

    private LengthUnit read(PathSink sink, boolean onlyFirstMove) {
        try (Reader reader = source.open()) {
            ClLines lines = new ClLines(reader);
            ClReader records = new ClReader(options, sink, warning -> {
                if (warnings.size() < MOST_WARNINGS) {
                    warnings.add(warning);
                }
            });
            try {
                while (!(onlyFirstMove && records.hasMoved()) && lines.advance()) {
                    records.read(lines.lineNumber(), lines.record(), lines.comment());
                }
            } catch (UnfitException fromSink) {
                throw fromSink;
            } catch (InputException fault) {
                throw fault.atLine(lines.lineNumber());
            }
            if (!onlyFirstMove || !records.hasMoved()) {
                records.finish();
            }
            return records.unit();
        } catch (IOException failure) {
            throw new InputException("the file cannot be read: " + failure.getMessage(), failure);
        }
    }
}
