package org.gearwright.report.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gearwright.report.internal.drawing.Bitmap;

/**
 * The head of a printed report, wherever it stands among the blocks. With a verdict, the report is a sheet to sign.
 *
 * @param heading what kind of sheet it is
 * @param logo the picture in the file that the fields name
 * @param facts the part's data
 */
public record TitleBlock(
        String heading,
        SheetFields fields,
        Optional<Bitmap> logo,
        List<Fact> facts,
        Optional<Judgement> verdict,
        boolean simulated)
        implements Report.Block {
    static final String SIMULATED = "SIMULATED DATA";
    static final List<String> SIGNATURES = List.of("Inspected: date, signature", "Approved: date, signature");

    /** One cell of a title block. */
    public record Fact(String label, String text) {
        public Fact {
            label = SheetFields.shortened(label);
            text = SheetFields.shortened(text);
        }
    }

    /** The fields are those that the measurement itself tells. */
    public static TitleBlock ofSheet(
            String heading, SheetFields found, List<Fact> facts, Judgement verdict, boolean simulated) {
        return new TitleBlock(heading, found, Optional.empty(), List.copyOf(facts), Optional.of(verdict), simulated);
    }

    static TitleBlock plain(String title) {
        return new TitleBlock(
                SheetFields.shortened(title), SheetFields.NONE, Optional.empty(), List.of(), Optional.empty(), false);
    }

    /** A sheet has a cell for each field, to be filled in by hand if it is empty. The company stands beside the logo. */
    List<Fact> fieldCells() {
        return Arrays.stream(SheetFields.Field.values())
                .filter(field -> field != SheetFields.Field.COMPANY)
                .filter(field -> verdict.isPresent() || !fields.get(field).isEmpty())
                .map(field -> new Fact(field.label(), fields.get(field)))
                .toList();
    }

    /** Whether this block prints what that one says. */
    public boolean replaces(Report.Block block) {
        return block == this || verdict.map(Judgement::paragraph).equals(Optional.of(block));
    }

    /** What ties a loose page to its sheet. */
    String footer() {
        return Stream.of(
                        simulated ? SIMULATED : "",
                        verdict.map(found -> found.state().headline()).orElse(""),
                        fields.get(SheetFields.Field.SERIAL),
                        fields.get(SheetFields.Field.PART),
                        fields.get(SheetFields.Field.DRAWING))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    TitleBlock with(SheetFields given) {
        return new TitleBlock(
                heading, given.over(fields), given.logo().map(Bitmap::read).or(this::logo), facts, verdict, simulated);
    }
}
