package org.gearwright.tasks.probing.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.envelope.internal.grid.GridIndex;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.envelope.internal.part.ToothedPart;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.io.internal.InputFile;
import org.gearwright.io.internal.table.Column;
import org.gearwright.io.internal.table.ColumnUnit;
import org.gearwright.io.internal.table.Row;
import org.gearwright.io.internal.table.Table;
import org.gearwright.io.internal.table.TableForm;
import org.gearwright.io.internal.table.TableReader;
import org.gearwright.probing.internal.Direction;
import org.gearwright.probing.internal.evaluation.GearTouch;
import org.gearwright.probing.internal.pretravel.Conditions;
import org.gearwright.probing.internal.pretravel.SphereRun;
import org.gearwright.probing.internal.program.Steps;

/**
 * The touches that a probing program wrote, in either dialect. The last row, "end", shows that the program finished.
 *
 * @param simulated whether the file's name or text says so
 */
public record ResultFile<T>(InputFile file, List<T> touches, boolean simulated) {
    static final String SIMULATED = "simulated";
    private static final int MOST_ROWS = 50_000;
    private static final double LARGEST_VALUE = 100_000;
    private static final double SAME_RADIUS_MM = 1e-4;

    /** One row, with checked access to its numbers. */
    private record Cells(Table table, Row row) {
        String step() {
            return table.text(row, "step").toLowerCase(Locale.ROOT);
        }

        String place() {
            return table.line(row);
        }

        double number(String column) {
            return within(column, -LARGEST_VALUE, LARGEST_VALUE);
        }

        double within(String column, double least, double most) {
            double value = table.number(row, column, "");
            if (value < least || value > most) {
                throw table.fault(
                        row,
                        column + " is " + Texts.quoted(table.text(row, column)) + "; it must be from "
                                + Decimals.exact(least) + " to " + Decimals.exact(most));
            }
            return value;
        }

        int whole(String column, int most) {
            double value = within(column, 1, most);
            if (value != Math.rint(value)) {
                throw table.fault(
                        row, column + " is " + Texts.quoted(table.text(row, column)) + "; it must be a whole number");
            }
            return (int) value;
        }

        Vec3 centre() {
            return new Vec3(number("x"), number("y"), number("z"));
        }

        double speed() {
            return within("speed", 1, 2000);
        }

        double approach() {
            return within("approach", 0.1, 20);
        }
    }

    public static ResultFile<SphereRun.Touch> ofSphere(Path path) {
        return read(
                path,
                Steps.SPHERE_COLUMNS,
                List.of(Steps.SPHERE),
                cells -> new SphereRun.Touch(
                        new Conditions(
                                Direction.ofDegrees(
                                        cells.within("latitude", -5, 90), cells.within("longitude", -360, 360)),
                                cells.speed(),
                                cells.approach(),
                                cells.within("delay", 0, 100),
                                cells.within("length", 2, 500),
                                cells.within("radius", 0.1, 10)),
                        cells.centre(),
                        cells.place()));
    }

    public static ResultFile<GearTouch> ofGear(Path path, ToothedPart gear, double ballRadius) {
        List<String> columns = Stream.concat(Steps.GEAR_COLUMNS.stream(), Stream.of(Steps.TILT))
                .toList();
        List<String> steps = Stream.concat(
                        Steps.NOT_ON_FLANKS.stream(), gear.flanks().stream().map(ToothFlank::name))
                .toList();
        return read(path, columns, steps, cells -> {
            if (Math.abs(cells.number("radius") - ballRadius) > SAME_RADIUS_MM) {
                throw cells.table.fault(
                        cells.row,
                        "the program was written for a ball of radius " + Decimals.exact(cells.number("radius"))
                                + " mm, but the probe's is " + Decimals.exact(ballRadius));
            }
            return new GearTouch(
                    cells.step(),
                    cells.whole("space", gear.teeth()),
                    new GridIndex(
                            cells.whole("section", GridShape.LARGEST_SIDE),
                            cells.whole("point", GridShape.LARGEST_SIDE)),
                    cells.centre(),
                    Math.toRadians(cells.number("c")),
                    cells.table.has(Steps.TILT) ? Math.toRadians(cells.within(Steps.TILT, 0, 90)) : 0,
                    cells.speed(),
                    cells.approach(),
                    cells.place());
        });
    }

    private static Column column(String name) {
        return switch (name) {
            case "step" -> Column.text(name);
            case "space", "section", "point" -> Column.of(name, ColumnUnit.COUNT);
            case "x", "y", "z" -> Column.coordinate(name);
            case "approach", "length", "radius" -> Column.of(name, ColumnUnit.MILLIMETRE);
            case "latitude", "longitude", "c" -> Column.of(name, ColumnUnit.DEGREE);
            case Steps.TILT -> Column.of(name, ColumnUnit.DEGREE).optional();
            case "speed" -> Column.of(name, ColumnUnit.MILLIMETRE_PER_MINUTE);
            case "delay" -> Column.of(name, ColumnUnit.MILLISECOND);
            default -> throw new IllegalArgumentException("No unit is declared for " + name);
        };
    }

    private static <T> ResultFile<T> read(
            Path path, List<String> columns, List<String> steps, Function<Cells, T> touch) {
        Table table = TableReader.read(
                path,
                TableForm.of(columns.stream().map(ResultFile::column).toList())
                        .withRowNames(word ->
                                steps.contains(word.toLowerCase(Locale.ROOT)) || word.equalsIgnoreCase(Steps.END)));
        if (table.rows().size() > MOST_ROWS) {
            throw new InputException(
                    path + ": there are " + table.rows().size() + " rows, and the limit is " + MOST_ROWS);
        }
        List<T> touches = new ArrayList<>();
        int ends = 0;
        for (Row row : table.rows()) {
            Cells cells = new Cells(table, row);
            if (steps.contains(cells.step())) {
                touches.add(touch.apply(cells));
            } else if (!cells.step().equals(Steps.END)) {
                throw table.fault(
                        row,
                        "step is " + Texts.quoted(table.text(row, "step")) + "; this program writes "
                                + Texts.listed(steps));
            } else if (++ends > 1) {
                throw table.fault(row, "a second run ends here; a file must hold one run");
            }
        }
        if (ends == 0 || touches.isEmpty()) {
            throw new InputException(path
                    + (ends == 0
                            ? ": there is no row 'end', so the program stopped early or the file is cut short"
                            : ": there are no touches"));
        }
        return new ResultFile<>(
                table.file(),
                touches,
                String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT).contains(SIMULATED)
                        || table.mentions(SIMULATED));
    }
}
