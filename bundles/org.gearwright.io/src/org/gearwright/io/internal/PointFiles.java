package org.gearwright.io.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.base.internal.Texts;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridIndex;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.io.internal.table.Column;
import org.gearwright.io.internal.table.Row;
import org.gearwright.io.internal.table.Table;
import org.gearwright.io.internal.table.TableReader;

/** Nominal grids, measured grids and loose points, as tables. */
public final class PointFiles {
    private static final Column SECTION = Column.named("section", "sec", "sect", "section no", "schnitt", "截面");
    private static final Column POINT = Column.named("point", "pt", "point no", "punkt", "点", "點");
    private static final List<String> POSITION = List.of("x", "y", "z");
    private static final List<String> NORMAL = List.of("nx", "ny", "nz");
    private static final List<Column> POSITION_COLUMNS =
            POSITION.stream().map(Column::named).toList();
    private static final List<Column> NORMAL_COLUMNS =
            List.of(Column.named("nx", "i", "xn"), Column.named("ny", "j", "yn"), Column.named("nz", "k", "zn"));
    private static final double NORMAL_LENGTH_TOLERANCE = 0.01;
    private static final double LARGEST_COORDINATE = 1e7;
    private static final int LARGEST_INDEX = 1_000_000;

    private final LengthUnit unit;
    private final Map<String, String> renamed;

    /**
     * A reader for the files of one job.
     *
     * @param unit for files whose header states none
     * @param renamed the files' own heading for any column that they name in another way
     */
    public PointFiles(LengthUnit unit, Map<String, String> renamed) {
        this.unit = unit;
        this.renamed = renamed;
        List<String> known = Stream.of(List.of(SECTION.name(), POINT.name()), POSITION, NORMAL)
                .flatMap(List::stream)
                .toList();
        for (String name : renamed.keySet()) {
            if (!known.contains(name)) {
                throw new InputException(
                        "there is no column " + Texts.quoted(name) + " to map; the columns are " + Texts.listed(known));
            }
        }
    }

    public static PointFiles inMillimetres() {
        return new PointFiles(LengthUnit.MILLIMETRE, Map.of());
    }

    /** Normals are kept as printed: the published deviations are defined with them. */
    public GridFile<SurfacePoint> readNominal(Path path) {
        Table table = read(path, Stream.of(List.of(SECTION, POINT), POSITION_COLUMNS, NORMAL_COLUMNS));
        double scale = unitOf(table).millimetres();
        return grid(table, (row, index) -> {
            Vec3 normal = vector(table, row, NORMAL, index.toString());
            if (Math.abs(normal.length() - 1) > NORMAL_LENGTH_TOLERANCE) {
                throw table.fault(
                        row,
                        "the normal of " + index + " has length " + Decimals.fixed(normal.length(), 4) + ", not 1");
            }
            return new SurfacePoint(
                    vector(table, row, POSITION, index.toString()).times(scale), normal);
        });
    }

    public GridFile<Vec3> readMeasured(Path path) {
        Table table = read(path, Stream.of(List.of(SECTION, POINT), POSITION_COLUMNS));
        double scale = unitOf(table).millimetres();
        return grid(
                table,
                (row, index) -> vector(table, row, POSITION, index.toString()).times(scale));
    }

    public List<Vec3> readPoints(Path path) {
        return readCloud(path).points();
    }

    public PointCloud readCloud(Path path) {
        return readCloud(path, 3);
    }

    /** Points of one plane, which need no z and get zero. */
    public PointCloud readPlaneCloud(Path path) {
        return readCloud(path, 2);
    }

    private PointCloud readCloud(Path path, int axes) {
        Table table = read(path, Stream.of(POSITION_COLUMNS.subList(0, axes)));
        List<String> columns = POSITION.subList(0, axes);
        double scale = statedUnit(table, columns).orElse(unit).millimetres();
        return new PointCloud(
                table.file(),
                table.rows().stream()
                        .map(row -> vector(table, row, columns, "").times(scale))
                        .toList());
    }

    /** A nominal grid as CSV, in the reader's unit. */
    public byte[] toCsv(Grid<SurfacePoint> grid) {
        StringBuilder csv = new StringBuilder("section,point,x,y,z,nx,ny,nz\n");
        for (GridIndex index : grid.shape().indices()) {
            Vec3 position = grid.get(index).position().times(1 / unit.millimetres());
            Vec3 normal = grid.get(index).normal();
            csv.append(index.section()).append(',').append(index.point());
            DoubleStream.of(position.x(), position.y(), position.z(), normal.x(), normal.y(), normal.z())
                    .forEach(value -> csv.append(',').append(Decimals.fixed(value, 9)));
            csv.append('\n');
        }
        return csv.toString().getBytes(StandardCharsets.UTF_8);
    }

    private Table read(Path path, Stream<List<Column>> columns) {
        return TableReader.read(path, columns.flatMap(List::stream).toList(), renamed);
    }

    private LengthUnit unitOf(Table table) {
        return statedUnit(table, POSITION).orElse(unit);
    }

    private static Optional<LengthUnit> statedUnit(Table table, List<String> columns) {
        Set<LengthUnit> stated = EnumSet.noneOf(LengthUnit.class);
        for (String column : columns) {
            String written = table.unitOf(column);
            if (!written.isEmpty()) {
                stated.add(LengthUnit.named(written)
                        .orElseThrow(() -> new InputException(table.file().path() + ": column " + column + " is in "
                                + Texts.quoted(written) + "; points must be in mm or in")));
            }
        }
        if (stated.size() > 1) {
            throw new InputException(table.file().path() + ": x, y and z are headed with different units");
        }
        return stated.stream().findFirst();
    }

    private <T> GridFile<T> grid(Table table, BiFunction<Row, GridIndex, T> reader) {
        Map<GridIndex, Row> rows = new LinkedHashMap<>();
        for (Row row : table.rows()) {
            GridIndex index =
                    new GridIndex(wholeNumber(table, row, SECTION.name()), wholeNumber(table, row, POINT.name()));
            Row earlier = rows.putIfAbsent(index, row);
            if (earlier != null) {
                throw table.fault(row, index + " is doubled; it is also in " + table.line(earlier));
            }
        }
        GridShape shape = shapeOf(table, rows.keySet());
        Grid<T> grid = Grid.generate(
                shape, position -> reader.apply(rows.get(shape.indexAt(position)), shape.indexAt(position)));
        return new GridFile<>(
                table.file(),
                grid,
                List.copyOf(rows.keySet()),
                unitOf(table),
                statedUnit(table, POSITION).isPresent());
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

    private static Vec3 vector(Table table, Row row, List<String> columns, String subject) {
        double[] values = columns.stream()
                .mapToDouble(column -> table.number(row, column, subject))
                .toArray();
        Vec3 vector = new Vec3(values[0], values[1], values.length > 2 ? values[2] : 0);
        if (vector.length() > LARGEST_COORDINATE) {
            throw table.fault(row, "a value is too large for any part; a decimal mark may be lost");
        }
        return vector;
    }
}
