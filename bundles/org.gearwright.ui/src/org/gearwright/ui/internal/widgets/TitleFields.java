package org.gearwright.ui.internal.widgets;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.gearwright.report.internal.SheetFields;
import org.gearwright.ui.internal.UserPreferences;

/** What the user has typed for a job's title block. An empty field takes what the measured file or the preferences say. */
final class TitleFields {
    private static final List<SheetFields.Field> OF_ONE_PART =
            List.of(SheetFields.Field.SERIAL, SheetFields.Field.DATE);

    private final Map<SheetFields.Field, String> typed = new EnumMap<>(SheetFields.Field.class);
    /** The measured files for which the serial number was typed; empty until they are known. */
    private Optional<Set<String>> part = Optional.empty();

    String get(SheetFields.Field field) {
        return typed.getOrDefault(field, "");
    }

    void set(SheetFields.Field field, String text) {
        typed.put(field, text.strip());
    }

    /** What an empty field gets from the preferences. */
    static String usual(SheetFields.Field field) {
        return field == SheetFields.Field.OPERATOR
                ? UserPreferences.operator()
                : field == SheetFields.Field.COMPANY ? UserPreferences.company() : "";
    }

    /** The fields as they stand, for any thread. What it gives throws if one is too long. */
    Supplier<SheetFields> now() {
        Map<SheetFields.Field, String> texts = new EnumMap<>(SheetFields.Field.class);
        for (SheetFields.Field field : SheetFields.Field.values()) {
            texts.put(field, get(field).isEmpty() ? usual(field) : get(field));
        }
        Optional<Path> logo = UserPreferences.logo();
        return () -> {
            SheetFields fields = SheetFields.NONE.withLogo(logo);
            for (Map.Entry<SheetFields.Field, String> text : texts.entrySet()) {
                fields = fields.with(text.getKey(), text.getValue());
            }
            return fields;
        };
    }

    /** Other measured files are another part's, whose sheet must not carry this one's serial number. */
    void belongTo(Set<String> measuredFiles) {
        if (part.filter(last -> !last.equals(measuredFiles)).isPresent()) {
            nextPart();
        }
        part = Optional.of(measuredFiles);
    }

    void nextPart() {
        OF_ONE_PART.forEach(typed::remove);
    }

    /** A job is run again for the next part, so it keeps no serial number and no date. */
    JobSetting.Group settings() {
        Map<String, JobSetting> settings = new LinkedHashMap<>();
        for (SheetFields.Field field : EnumSet.complementOf(EnumSet.copyOf(OF_ONE_PART))) {
            settings.put("sheet " + field.key(), new JobSetting() {
                @Override
                public String text(Path folder) {
                    return get(field);
                }

                @Override
                public Runnable entering(String text, Path folder) {
                    return () -> set(field, text);
                }
            });
        }
        return new JobSetting.Group(settings);
    }
}
