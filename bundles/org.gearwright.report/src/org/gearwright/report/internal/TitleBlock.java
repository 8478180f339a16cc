package org.gearwright.report.internal;

import java.util.List;
import java.util.Optional;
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

    TitleBlock with(SheetFields given) {
        return new TitleBlock(
                heading, given.over(fields), given.logo().map(Bitmap::read).or(this::logo), facts, verdict, simulated);
    }
}
