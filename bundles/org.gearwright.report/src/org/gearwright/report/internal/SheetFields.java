package org.gearwright.report.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.metrology.internal.iso.Allowed;

/**
 * What people add to a sheet. {@link Report#withFields} puts the texts and the logo on any report. The tolerance changes charts and
 * the verdict, so the results that it applies to (grids and cams) take the fields when they make their report.
 *
 * @param texts without the empty ones
 * @param logo a PNG or JPEG file
 * @param tolerance for each point of a grid, in µm, or for a cam's lift error, in that error's unit
 */
public record SheetFields(Map<Field, String> texts, Optional<Path> logo, Optional<Allowed> tolerance) {
    public static final SheetFields NONE = new SheetFields(Map.of(), Optional.empty(), Optional.empty());
    private static final int LONGEST_TEXT = 200;

    /** The texts of a title block. */
    public enum Field {
        PART("Part"),
        DRAWING("Drawing number"),
        SERIAL("Serial number"),
        ORDER("Order"),
        OPERATOR("Operator"),
        DATE("Date"),
        MACHINE("Machine"),
        COMPANY("Company");

        private final String label;

        Field(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        /** Its name in JSON, and between braces in a template. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public SheetFields {
        texts = Map.copyOf(texts);
    }

    /** Empty if it was not given. */
    public String get(Field field) {
        return texts.getOrDefault(field, "");
    }

    /** With what someone typed. A blank text clears the field. */
    public SheetFields with(Field field, String typed) {
        String text = oneLine(typed);
        if (text.codePointCount(0, text.length()) > LONGEST_TEXT) {
            throw new InputException("the sheet's field " + Texts.quoted(field.label) + " is longer than the limit of "
                    + LONGEST_TEXT + " characters");
        }
        Map<Field, String> changed = new HashMap<>(texts);
        changed.put(field, text);
        changed.values().remove("");
        return new SheetFields(changed, logo, tolerance);
    }

    /** With a text from a file, which is cut short where a typed one would be refused. */
    public SheetFields withFound(Field field, String text) {
        return with(field, shortened(text));
    }

    public SheetFields withLogo(Optional<Path> file) {
        return new SheetFields(texts, file, tolerance);
    }

    /** Reads a size such as "20", or limits such as "-10:25". A blank text stands for no tolerance. */
    public SheetFields withTolerance(String typed) {
        if (typed.isBlank()) {
            return new SheetFields(texts, logo, Optional.empty());
        }
        Allowed allowed = Allowed.parse(typed)
                .orElseThrow(() -> new InputException("the tolerance " + Texts.quoted(typed)
                        + " must be a size above zero, like 20, or a lower and an upper limit, like -10:25"));
        return new SheetFields(texts, logo, Optional.of(allowed));
    }

    /** These fields, and the others' where these have none. */
    public SheetFields over(SheetFields others) {
        Map<Field, String> merged = new HashMap<>(others.texts);
        merged.putAll(texts);
        return new SheetFields(merged, logo.or(others::logo), tolerance.or(others::tolerance));
    }

    static String shortened(String found) {
        String text = oneLine(found);
        return text.codePointCount(0, text.length()) > LONGEST_TEXT
                ? text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT - 1)) + "…"
                : text;
    }

    private static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\s]+", " ").strip();
    }
}
