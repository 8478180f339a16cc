package org.gearwright.tasks.internal.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gearwright.io.internal.gear.KlingelnbergFile;
import org.gearwright.report.internal.SheetFields;
import org.gearwright.report.internal.TitleBlock;

/**
 * What a measurement's source tells its sheet.
 *
 * @param notes lines of a machine's file that fit no field
 */
public record Origin(SheetFields fields, List<TitleBlock.Fact> notes, boolean simulated) {
    /** Words in a label, in German and English. The first that is found decides. */
    private static final List<Map.Entry<String, SheetFields.Field>> LABELS = List.of(
            Map.entry("serie|serial", SheetFields.Field.SERIAL),
            Map.entry("auftr|order", SheetFields.Field.ORDER),
            Map.entry("masch|machine", SheetFields.Field.MACHINE));

    static Origin of(String part, boolean simulated) {
        return new Origin(SheetFields.NONE.withFound(SheetFields.Field.PART, part), List.of(), simulated);
    }

    static Origin of(KlingelnbergFile file) {
        SheetFields fields = SheetFields.NONE
                .withFound(SheetFields.Field.PART, file.partName())
                .withFound(SheetFields.Field.DRAWING, file.drawingNumber())
                .withFound(SheetFields.Field.OPERATOR, file.operator())
                .withFound(SheetFields.Field.DATE, file.date());
        List<TitleBlock.Fact> notes = new ArrayList<>();
        for (KlingelnbergFile.Note note : file.notes()) {
            Optional<SheetFields.Field> field = LABELS.stream()
                    .filter(entry -> note.label().matches("(?i).*\\b(" + entry.getKey() + ").*"))
                    .map(Map.Entry::getValue)
                    .findFirst();
            if (field.isPresent() && fields.get(field.get()).isEmpty()) {
                fields = fields.withFound(field.get(), note.text());
            } else {
                notes.add(new TitleBlock.Fact(note.label(), note.text()));
            }
        }
        return new Origin(fields, List.copyOf(notes), file.isSimulated());
    }

    /** The part's name and drawing number. */
    String name() {
        return Stream.of(SheetFields.Field.PART, SheetFields.Field.DRAWING)
                .map(fields::get)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
