package org.gearwright.measuring.internal.plan;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.envelope.internal.grid.GridShape;

/**
 * What a group of steps measures, and so how its readings are evaluated.
 *
 * @param number the tooth, or for pitch the space; zero if neither applies
 * @param flank or the wall; empty if it does not apply
 */
public record FeatureLabel(Purpose purpose, int number, String flank, Optional<GridShape> grid) {
    private static final Pattern TEXT =
            Pattern.compile("([a-z]+)(?: (\\d{1,5}))?(?: ([a-z]+))?(?: ([1-9]\\d{0,2})x([1-9]\\d{0,2}))?");

    /** In the order in which they are measured. */
    public enum Purpose {
        /** The arbor's shaft. */
        AXIS,
        /** The arbor's flange. */
        FACE,
        /** Tries across one pitch for a tooth space, or round a closed wall for its rough turn. */
        SEEK,
        /** Both flanks of the space that was found. */
        SPACE,
        /** Touches round a closed wall whose turn is known roughly. */
        TURN,
        PITCH,
        PROFILE,
        HELIX,
        TOPOGRAPHY,
        /** Right round one closed wall. */
        WALL,
        /** Readings that are only listed. */
        POINTS;

        public boolean aligns() {
            return compareTo(TURN) <= 0;
        }

        public boolean knowsTeeth() {
            return compareTo(SPACE) >= 0;
        }

        public boolean isOnOneFlank() {
            return this == PROFILE || this == HELIX || this == TOPOGRAPHY;
        }

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static FeatureLabel of(Purpose purpose) {
        return new FeatureLabel(purpose, 0, "", Optional.empty());
    }

    /** Reads what {@link #toString} writes. */
    public static FeatureLabel parse(String text) {
        Matcher words = TEXT.matcher(text.strip().toLowerCase(Locale.ROOT).replaceAll("\\s+", " "));
        boolean matches = words.matches();
        return Arrays.stream(Purpose.values())
                .filter(purpose -> matches && purpose.label().equals(words.group(1)))
                .map(purpose -> new FeatureLabel(
                        purpose,
                        words.group(2) == null ? 0 : Integer.parseInt(words.group(2)),
                        Objects.requireNonNullElse(words.group(3), ""),
                        words.group(4) == null
                                ? Optional.empty()
                                : Optional.of(GridShape.of(
                                        Integer.parseInt(words.group(4)), Integer.parseInt(words.group(5))))))
                .filter(FeatureLabel::isComplete)
                .findAny()
                .orElseThrow(
                        () -> new InputException(
                                Texts.quoted(text.strip())
                                        + " must be axis, face, seek, space, turn, points, or like 'pitch 3', 'profile 1 left', 'helix 1 left', 'topography 1 left 9x5' or 'wall profile'"));
    }

    private boolean isComplete() {
        return number > 0 == (purpose == Purpose.PITCH || purpose.isOnOneFlank())
                && flank.isEmpty() != (purpose.isOnOneFlank() || purpose == Purpose.WALL)
                && grid.filter(shape -> Math.min(shape.sections(), shape.points()) > 1)
                                .isPresent()
                        == (purpose == Purpose.TOPOGRAPHY);
    }

    /** A grid is probed up one section and down the next. Gives the grid position of the nth touch, and the other way round. */
    public static int serpentine(GridShape shape, int index) {
        int section = index / shape.points();
        return section % 2 == 0 ? index : (2 * section + 1) * shape.points() - 1 - index;
    }

    @Override
    public String toString() {
        return purpose.label()
                + (number > 0 ? " " + number : "")
                + (flank.isEmpty() ? "" : " " + flank)
                + grid.map(shape -> " " + shape.sections() + "x" + shape.points())
                        .orElse("");
    }
}
