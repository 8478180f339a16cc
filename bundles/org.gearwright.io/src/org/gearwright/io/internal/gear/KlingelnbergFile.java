package org.gearwright.io.internal.gear;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.envelope.internal.involute.Teeth;
import org.gearwright.io.internal.CutOff;
import org.gearwright.io.internal.InputFile;
import org.gearwright.metrology.internal.iso.Allowed;
import org.gearwright.metrology.internal.iso.Findings;
import org.gearwright.metrology.internal.iso.GearTraces;
import org.gearwright.metrology.internal.iso.Item;
import org.gearwright.metrology.internal.iso.TraceKind;
import org.gearwright.metrology.internal.iso.TraceRule;

/** A file of a Klingelnberg P-series machine: curves (.mka) or results (.mew), told apart by the first line. */
public final class KlingelnbergFile {
    private static final int LIMIT_MEGABYTES = 32;

    private final InputFile file;
    private final KlingelnbergHeader header;
    private final Optional<GearTraces> traces;
    private final Optional<Findings> results;

    private KlingelnbergFile(InputFile file) {
        List<String> lines = file.lines().stream()
                .map(line -> line.replace('\u00A0', ' ').strip())
                .toList();
        String first =
                lines.stream().filter(line -> !line.isEmpty()).findFirst().orElse("");
        if (!first.matches("HEADER\\s+KS\\.M[KW]\\.FILE.*")) {
            throw new InputException("the first line is " + Texts.quoted(first)
                    + "; a Klingelnberg file starts with HEADER KS.MK.FILE or HEADER KS.MW.FILE");
        }
        header = new KlingelnbergHeader(lines);
        boolean curves = first.contains("KS.MK");
        MkaBody body = new MkaBody(header, lines);
        traces = curves ? Optional.of(body.read()) : Optional.empty();
        results = curves ? Optional.empty() : Optional.of(MewBody.read(lines));
        header.teeth();
        List<String> warnings = new ArrayList<>(CutOff.warnings(file, CutOff.COMPARED_IN_SECTION));
        warnings.addAll(curves ? body.warnings() : MewBody.warnings(lines));
        this.file = file.warnedOf(warnings);
    }

    public static boolean isNamedLikeOne(Path path) {
        return path.toString().toLowerCase(Locale.ROOT).matches(".*\\.(mka|mew)");
    }

    public static KlingelnbergFile read(Path path) {
        InputFile file = InputFile.read(path, LIMIT_MEGABYTES);
        try {
            return new KlingelnbergFile(file);
        } catch (InputException fault) {
            throw fault.at(path.toString());
        }
    }

    public InputFile file() {
        return file;
    }

    /** A line of the header that the operator filled in, under the label that the machine was set up with. */
    public record Note(String label, String text) {}

    public String partName() {
        return header.text(8);
    }

    public String drawingNumber() {
        return header.text(6);
    }

    public String operator() {
        return header.text(4);
    }

    /** The day as the machine wrote it, and the time at which the measurement began. */
    public String date() {
        return header.text(2).isEmpty()
                ? ""
                : (header.text(2) + " " + header.text(3).split("/", -1)[0]).strip();
    }

    /** The lines whose meaning differs from shop to shop. */
    public List<Note> notes() {
        return IntStream.of(5, 7, 9, 10)
                .mapToObj(line -> new Note(header.label(line), header.text(line)))
                .filter(note -> !note.text.isEmpty())
                .toList();
    }

    public boolean isSimulated() {
        return file.isSimulated()
                || IntStream.of(6, 10).anyMatch(line -> header.text(line).matches("(?i)simulated\\b.*"));
    }

    public Teeth teeth() {
        return header.teeth();
    }

    /** Of a file of curves. Heights count from the lower face. */
    public Optional<GearTraces> traces() {
        return traces;
    }

    /** Of a file of results. */
    public Optional<Findings> results() {
        return results;
    }

    public TraceRule rule(TraceKind kind, FlankSide side) {
        return header.rule(kind, side);
    }

    public Map<Item, Allowed> tolerances(FlankSide side) {
        return header.tolerances(side);
    }

    public List<String> doubts() {
        return header.doubts();
    }
}
