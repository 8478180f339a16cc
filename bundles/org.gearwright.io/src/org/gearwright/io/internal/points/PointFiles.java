package org.gearwright.io.internal.points;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.base.internal.Texts;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridIndex;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.io.internal.GridFile;
import org.gearwright.io.internal.PointCloud;
import org.gearwright.io.internal.table.Column;
import org.gearwright.io.internal.table.ColumnUnit;
import org.gearwright.io.internal.table.Row;
import org.gearwright.io.internal.table.Table;
import org.gearwright.io.internal.table.TableForm;
import org.gearwright.io.internal.table.TableReader;
import org.gearwright.metrology.internal.Points;

/** Nominal grids, measured grids and loose points, as tables. */
public final class PointFiles {
    private static final String ONE_FRAME = "one frame";
    private static final Column SECTION = Column.of(
                    "section", ColumnUnit.COUNT, "sec", "sect", "section no", "schnitt", "截面")
            .optional();
    private static final Column POINT = Column.of("point", ColumnUnit.COUNT, "pt", "point no", "punkt", "点", "點")
            .optional();
    private static final List<String> POSITION = List.of("x", "y", "z");
    private static final List<String> NORMAL = List.of("nx", "ny", "nz");
    private static final List<Column> NORMAL_COLUMNS = List.of(
            Column.of("nx", ColumnUnit.DIRECTION, "i", "xn"),
            Column.of("ny", ColumnUnit.DIRECTION, "j", "yn"),
            Column.of("nz", ColumnUnit.DIRECTION, "k", "zn"));
    private static final double NORMAL_LENGTH_TOLERANCE = 0.01;

    private static final int LARGEST_INDEX = 1_000_000;

    private final LengthUnit unit;
    private final Map<String, String> renamed;

    /**
     * A reader for the files of one job.
     *
     * @param unit for files whose header states none
     * @param renamed the files' own heading, or the position from 1, for any column that they name in another way
     */
    public PointFiles(LengthUnit unit, Map<String, String> renamed) {
        this.unit = unit;
        this.renamed = renamed;
        TableForm.requireKnown(
                renamed,
                Stream.of(List.of(SECTION.name(), POINT.name()), POSITION, NORMAL)
                        .flatMap(List::stream)
                        .toList());
    }

    public static PointFiles inMillimetres() {
        return new PointFiles(LengthUnit.MILLIMETRE, Map.of());
    }

    /** Whether a table's first lines hold a grid's header: one with columns for the section and the point. */
    public static boolean startsAsGrid(String start) {
        return start.lines()
                .map(line -> List.of(line.toLowerCase(Locale.ROOT).split("[^\\p{L}]+")))
                .anyMatch(words -> words.containsAll(POSITION)
                        && Stream.of(SECTION, POINT)
                                .allMatch(column -> words.contains(column.name())
                                        || column.aliases().stream().anyMatch(words::contains)));
    }

    /** Whether the file has the normals that a nominal grid needs. */
    public boolean isNominal(Path path) {
        return TableReader.open(path).holds(gridForm(NORMAL_COLUMNS));
    }

    /** Normals are kept as printed: the published deviations are defined with them. */
    public GridFile<SurfacePoint> readNominal(Path path) {
        TableReader reader = TableReader.open(path);
        TableForm form = gridForm(NORMAL_COLUMNS);
        // Positions that are meant for the measured file must not move the columns of a nominal that shows its own.
        Map<String, String> byHeading = new HashMap<>(renamed);
        byHeading.values().removeIf(heading -> heading.strip().matches("\\d+"));
        boolean ownColumns = byHeading.size() < renamed.size()
                && NORMAL.stream().noneMatch(renamed::containsKey)
                && reader.holds(form.mapping(byHeading));
        Table table = reader.read(ownColumns ? form.mapping(byHeading) : form);
        return grid(table, (row, index) -> {
            Vec3 normal = vector(table, row, NORMAL, index.toString());
            if (Math.abs(normal.length() - 1) > NORMAL_LENGTH_TOLERANCE) {
                throw table.fault(
                        row,
                        "the normal of " + index + " has length " + Decimals.fixed(normal.length(), 4) + ", not 1");
            }
            return new SurfacePoint(vector(table, row, POSITION, index.toString()), normal);
        });
    }

    public GridFile<Vec3> readMeasured(Path path) {
        Table table = TableReader.read(path, gridForm(List.of()));
        return grid(table, (row, index) -> vector(table, row, POSITION, index.toString()));
    }

    public PointCloud readCloud(Path path) {
        return cloud(TableReader.read(path, cloudForm(3)));
    }

    /** Points of a circle, which lies in the plane z = 0 if the table has only x and y. */
    public PointCloud readCircleCloud(Path path) {
        TableReader reader = TableReader.open(path);
        if (reader.holds(cloudForm(3)) || !reader.holds(cloudForm(2))) {
            Table table = reader.read(cloudForm(3));
            if (!xCounts(table)) {
                return cloud(table);
            }
        }
        PointCloud flat = cloud(reader.read(cloudForm(2)));
        return new PointCloud(
                flat.file().warnedOf(List.of("there is no column z, so the points are taken at z = 0")), flat.points());
    }

    /** Points of one plane, which need no z and get zero. */
    public PointCloud readPlaneCloud(Path path) {
        return cloud(TableReader.read(path, cloudForm(2)));
    }

    private TableForm cloudForm(int axes) {
        return TableForm.of(coordinates(unit).subList(0, axes)).mapping(renamed).inferring(new PointLayout(axes < 3));
    }

    private boolean xCounts(Table table) {
        return table.headingOf("x").isEmpty()
                && !renamed.containsKey("x")
                && IntStream.range(0, table.rows().size())
                        .allMatch(i -> table.text(table.rows().get(i), "x").equals("" + (i + 1)));
    }

    private PointCloud cloud(Table table) {
        return new PointCloud(
                table.file()
                        .warnedOf(
                                xCounts(table)
                                        ? List.of(
                                                "the first column counts 1, 2, 3, but is read as x, since a point needs x, y and z")
                                        : List.of()),
                points(table));
    }

    /** The columns x, y and z, in millimetres. */
    public static List<Column> coordinates(LengthUnit unstated) {
        return POSITION.stream()
                .map(name -> Column.coordinate(name).assuming(ColumnUnit.of(unstated)))
                .toList();
    }

    /** The x, y and z of every row. */
    public static Points points(Table table) {
        return Points.of(table.rows().size(), i -> vector(table, table.rows().get(i), POSITION, ""));
    }

    /** Zero for a z that the table lacks. */
    public static Vec3 vector(Table table, Row row, List<String> columns, String subject) {
        return new Vec3(
                table.number(row, columns.get(0), subject),
                table.number(row, columns.get(1), subject),
                table.has(columns.get(2)) ? table.number(row, columns.get(2), subject) : 0);
    }

    /** A nominal grid as CSV, in the reader's unit. */
    public byte[] toCsv(Grid<SurfacePoint> grid) {
        StringBuilder csv = new StringBuilder("section,point,x,y,z,nx,ny,nz\n");
        for (GridIndex index : grid.shape().indices()) {
            Vec3 position = grid.get(index).position().times(1 / unit.millimetres());
            appendRow(csv, index, 9, position, grid.get(index).normal());
        }
        return csv.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** Surface points in millimetres, as the text of a measured grid; see {@link GridFile#inOneFrame}. */
    public static String measuredCsv(Grid<Vec3> grid, int decimals, boolean inOneFrame) {
        StringBuilder csv = new StringBuilder(inOneFrame ? "# In " + ONE_FRAME + " with the opposite flank\n" : "")
                .append("section,point,x,y,z\n");
        grid.shape().indices().forEach(index -> appendRow(csv, index, decimals, grid.get(index)));
        return csv.toString();
    }

    private static void appendRow(StringBuilder csv, GridIndex index, int decimals, Vec3... vectors) {
        csv.append(index.section()).append(',').append(index.point());
        Stream.of(vectors)
                .flatMapToDouble(vector -> DoubleStream.of(vector.x(), vector.y(), vector.z()))
                .forEach(value -> csv.append(',').append(Decimals.fixed(value, decimals)));
        csv.append('\n');
    }

    private TableForm gridForm(List<Column> more) {
        return TableForm.of(Stream.of(List.of(SECTION, POINT), coordinates(unit), more)
                        .flatMap(List::stream)
                        .toList())
                .mapping(renamed)
                .inferring(new PointLayout(false));
    }

    private <T> GridFile<T> grid(Table table, BiFunction<Row, GridIndex, T> reader) {
        boolean numbered = table.has(SECTION.name()) && table.has(POINT.name());
        Map<GridIndex, Row> rows = numbered ? byNumbers(table) : byOrder(table);
        GridShape shape = shapeOf(table, rows.keySet());
        Grid<T> grid = Grid.generate(
                shape, position -> reader.apply(rows.get(shape.indexAt(position)), shape.indexAt(position)));
        Optional<ColumnUnit> stated = table.statedUnit("x", ColumnUnit.MILLIMETRE);
        return new GridFile<>(
                table.file()
                        .warnedOf(
                                numbered
                                        ? List.of()
                                        : List.of(
                                                "there are no columns section and point; by their order, the points are taken as "
                                                        + shape.sections() + " sections of " + shape.points())),
                grid,
                List.copyOf(rows.keySet()),
                stated.map(own -> own.equals(ColumnUnit.INCH) ? LengthUnit.INCH : LengthUnit.MILLIMETRE)
                        .orElse(unit),
                stated.isPresent(),
                table.mentions(ONE_FRAME));
    }

    private static Map<GridIndex, Row> byNumbers(Table table) {
        Map<GridIndex, Row> rows = new LinkedHashMap<>();
        for (Row row : table.rows()) {
            GridIndex index =
                    new GridIndex(wholeNumber(table, row, SECTION.name()), wholeNumber(table, row, POINT.name()));
            Row earlier = rows.putIfAbsent(index, row);
            if (earlier != null) {
                throw table.fault(row, index + " is doubled; it is also in " + table.line(earlier));
            }
        }
        return rows;
    }

    private static Map<GridIndex, Row> byOrder(Table table) {
        int length = GridOrder.pointsPerSection(points(table))
                .orElseThrow(() -> new InputException(table.file().path() + ": the table has no column "
                        + Texts.listed(Stream.of(SECTION.name(), POINT.name())
                                .filter(name -> !table.has(name))
                                .toList())
                        + ", and its " + table.rows().size()
                        + " points are not listed in sections of equal length that run the same way; add the columns section and point, or map them with "
                        + Choice.COLUMNS.named()));
        Map<GridIndex, Row> rows = new LinkedHashMap<>();
        table.rows().forEach(row -> rows.put(new GridIndex(1 + rows.size() / length, 1 + rows.size() % length), row));
        return rows;
    }

    private static GridShape shapeOf(Table table, Set<GridIndex> present) {
        IntSummaryStatistics sections =
                present.stream().mapToInt(GridIndex::section).summaryStatistics();
        IntSummaryStatistics points =
                present.stream().mapToInt(GridIndex::point).summaryStatistics();
        GridShape shape = new GridShape(
                sections.getMin(),
                sections.getMax() - sections.getMin() + 1,
                points.getMin(),
                points.getMax() - points.getMin() + 1);
        String extent = "sections " + sections.getMin() + " to " + sections.getMax() + " and points " + points.getMin()
                + " to " + points.getMax();
        if (Math.max(shape.sections(), shape.points()) > GridShape.LARGEST_SIDE) {
            throw new InputException(table.file().path() + ": the grid has " + extent + "; the limit is "
                    + GridShape.LARGEST_SIDE + " each way");
        }
        List<GridIndex> missing = shape.indices().stream()
                .filter(index -> !present.contains(index))
                .toList();
        if (!missing.isEmpty()) {
            throw new InputException(table.file().path() + ": " + Texts.listed(missing)
                    + (missing.size() == 1 ? " is" : " are") + " missing from a grid of " + extent);
        }
        return shape;
    }

    private static int wholeNumber(Table table, Row row, String column) {
        double value = table.number(row, column, "");
        if (value != Math.rint(value) || value < 0 || value > LARGEST_INDEX) {
            throw table.fault(
                    row,
                    column + " is " + Texts.quoted(table.text(row, column)) + "; it must be a whole number from 0 to "
                            + LARGEST_INDEX);
        }
        return (int) value;
    }
}
