package org.gearwright.measuring.internal.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.zip.CRC32;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.devices.internal.Gauge;
import org.gearwright.devices.internal.Position;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.measuring.internal.plan.FeatureLabel;
import org.gearwright.measuring.internal.plan.PlanFeature;
import org.gearwright.measuring.internal.plan.ProbeStep;

/**
 * A run's points on disk, a line each, handed to the system as they come and forced to the disk after each feature. So a
 * killed process loses none, and a power cut at most the feature in hand. Each line ends in its CRC-32; only the last may be torn.
 */
public final class Journal implements AutoCloseable {
    private static final String HEADING = "gearwright-journal 1";
    private static final String UTF8_MARK = "\u00ef\u00bb\u00bf";
    private static final String UNOPENED = ": the journal cannot be opened; check its folder and rights";
    private static final long LARGEST_BYTES = 256L << 20;
    private static final int WORDS_BEFORE_GAUGES = 6;

    private final Path path;
    private final FileChannel file;
    private final List<List<Reading>> finished = new ArrayList<>();

    private Journal(Path path, FileChannel file) {
        this.path = path;
        this.file = file;
    }

    /** Refuses a name that {@link #open} would, before a run is planned or a device opened. Writes nothing. */
    public static void requireUsable(Path path, boolean resume) {
        if (Files.exists(path) != resume) {
            throw new InputException(path
                    + (resume
                            ? ": there is no such journal to resume"
                            : ": this exists already; resume it, or name another journal"));
        }
        Path written = resume ? path : path.toAbsolutePath().resolveSibling(".");
        if (Files.isDirectory(written) == resume || !Files.isWritable(written)) {
            throw new InputException(path + UNOPENED);
        }
    }

    /**
     * Starts a journal, or takes one up again. An existing file is never replaced.
     *
     * @param identity one line that differs whenever the plan, the part or the machine does
     */
    public static Journal open(Path path, String identity, boolean resume) {
        requireUsable(path, resume);
        try {
            FileChannel file = FileChannel.open(
                    path,
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    resume ? StandardOpenOption.WRITE : StandardOpenOption.CREATE_NEW);
            try {
                Journal journal = new Journal(path, file);
                journal.begin(HEADING + " " + identity.replaceAll("[^ -~]", "?"));
                return journal;
            } catch (IOException | RuntimeException failure) {
                file.close();
                throw failure;
            }
        } catch (OverlappingFileLockException inUse) {
            throw new InputException(path + ": another run is writing this journal", inUse);
        } catch (IOException failure) {
            throw new InputException(path + UNOPENED, failure);
        }
    }

    private void begin(String heading) throws IOException {
        if (file.tryLock() == null) {
            throw new OverlappingFileLockException();
        }
        if (file.size() > LARGEST_BYTES) {
            throw new InputException(path + ": a journal may have 256 MB");
        }
        // Through the same channel, because closing any other would give the lock up.
        String text = new String(Channels.newInputStream(file).readAllBytes(), StandardCharsets.ISO_8859_1);
        if (text.isEmpty()) {
            append(heading);
            return;
        }
        if (text.startsWith("\u00ff\u00fe") || text.startsWith("\u00fe\u00ff")) {
            throw new InputException(
                    path + ": this was saved as UTF-16, and a journal is plain text; save it as UTF-8");
        }
        // Whoever removes a damaged line may save with a byte-order mark, other line ends or blank lines.
        String whole = text.substring(0, Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1);
        List<String> lines = whole.substring(whole.startsWith(UTF8_MARK) ? UTF8_MARK.length() : 0)
                .lines()
                .map(String::strip)
                .toList();
        requireHeading(lines.isEmpty() ? text : lines.get(0), heading);
        List<Reading> readings = new ArrayList<>();
        for (int i = 1; i < lines.size(); i++) {
            try {
                if (!lines.get(i).isEmpty()) {
                    take(lines.get(i), readings);
                }
            } catch (IllegalArgumentException | IndexOutOfBoundsException | DateTimeException damaged) {
                throw new InputException(
                        path + ": line " + (i + 1) + " is damaged; remove it and all after it to measure those again",
                        damaged);
            }
        }
        file.truncate(whole.length()).position(whole.length());
        if (lines.isEmpty()) {
            append(heading);
        }
    }

    private void requireHeading(String line, String heading) {
        if (!line.startsWith(HEADING + " ")) {
            throw new InputException(path + ": this is not a journal as this version writes it");
        }
        if (!line.equals(sealed(line.substring(0, line.lastIndexOf(' '))))) {
            throw new InputException(path + ": line 1 is damaged, so the journal's run is not known; measure again");
        }
        if (!line.equals(sealed(heading))) {
            throw new InputException(path
                    + ": this journal is of another plan, part or machine; resume with the same files and options");
        }
    }

    private void take(String line, List<Reading> readings) {
        String content = line.substring(0, line.lastIndexOf(' '));
        String[] words = content.split(" ");
        boolean marks = words[0].equals("begin") || words[0].equals("done");
        if (!sealed(content).equals(line) || marks && Integer.parseInt(words[1]) != finished.size() + 1) {
            throw new IllegalArgumentException(line);
        }
        if (marks) {
            if (words[0].equals("done")) {
                finished.add(List.copyOf(readings));
            }
            readings.clear();
            return;
        }
        Map<Gauge, Double> climate = new EnumMap<>(Gauge.class);
        for (Gauge gauge : Gauge.values()) {
            Decimals.parse(words[WORDS_BEFORE_GAUGES + gauge.ordinal()]).ifPresent(value -> climate.put(gauge, value));
        }
        double[] axes =
                Arrays.stream(words, 1, 5).mapToDouble(Double::parseDouble).toArray();
        readings.add(new Reading(
                new Position(new Vec3(axes[0], axes[1], axes[2]), Math.toRadians(axes[3])),
                words[0].equals("point"),
                Instant.parse(words[5]),
                climate));
    }

    /** The readings of the features that an earlier run finished. A line's checksum cannot show that another is lost or doubled. */
    List<List<Reading>> finished(List<PlanFeature> plan) {
        int count = Math.min(finished.size(), plan.size());
        for (int i = 0; i < count; i++) {
            PlanFeature feature = plan.get(i);
            int points = finished.get(i).size();
            // A machine chooses how many readings a scan gives.
            if (feature.steps().stream().noneMatch(ProbeStep.Scan.class::isInstance)
                    && points != feature.targets().size()) {
                throw new InputException(path + ": '" + feature.label() + "' has " + points + " points and must have "
                        + feature.targets().size() + "; remove the line 'done " + (i + 1)
                        + "' and all after it to measure those again");
            }
        }
        return List.copyOf(finished.subList(0, count));
    }

    void beginFeature(int index, FeatureLabel label) {
        append("begin " + (index + 1) + " " + label);
    }

    void add(Reading reading) {
        Vec3 ball = reading.position().ball();
        StringBuilder line = new StringBuilder(reading.touched() ? "point" : "miss");
        DoubleStream.of(ball.x(), ball.y(), ball.z(), reading.position().tableDegrees())
                .forEach(value -> line.append(' ').append(Decimals.upTo(value, 9)));
        line.append(' ').append(reading.time());
        for (Gauge gauge : Gauge.values()) {
            line.append(' ')
                    .append(
                            reading.climate().containsKey(gauge)
                                    ? Decimals.upTo(reading.climate().get(gauge), 4)
                                    : "-");
        }
        append(line.toString());
    }

    void endFeature(int index) {
        append("done " + (index + 1));
        try {
            file.force(false);
        } catch (IOException failure) {
            throw unwritable(failure);
        }
    }

    private void append(String content) {
        try {
            for (ByteBuffer bytes = StandardCharsets.US_ASCII.encode(sealed(content) + "\n"); bytes.hasRemaining(); ) {
                file.write(bytes);
            }
        } catch (IOException failure) {
            throw unwritable(failure);
        }
    }

    private UncheckedIOException unwritable(IOException failure) {
        return new UncheckedIOException(path + ": the journal cannot be written: " + failure.getMessage(), failure);
    }

    private static String sealed(String content) {
        CRC32 crc = new CRC32();
        crc.update(content.getBytes(StandardCharsets.ISO_8859_1));
        return content + " *" + HexFormat.of().toHexDigits((int) crc.getValue());
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException failure) {
            throw unwritable(failure);
        }
    }
}
