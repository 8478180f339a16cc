package org.gearwright.io.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.base.internal.Texts;
import org.gearwright.metrology.internal.Points;

/** Loose points from a table with x, y and z, or from a NIST .ds file: a count, and then three numbers to a line. */
public record PointCloud(InputFile file, Points points) {
    private static final int LIMIT_MEGABYTES = 64;
    private static final double LARGEST_COORDINATE = 1e7;

    /** The unit is for a .ds file; a table's is the reader's business. */
    public static PointCloud read(Path path, Function<Path, PointCloud> tables, LengthUnit unit) {
        if (!path.toString().toLowerCase(Locale.ROOT).endsWith(".ds")) {
            return tables.apply(path);
        }
        InputFile file = InputFile.read(path, LIMIT_MEGABYTES);
        try {
            return new PointCloud(file.warnedOf(CutOff.warnings(file, CutOff.COMPARED)), parse(file.lines(), unit));
        } catch (InputException fault) {
            throw fault.at(path.toString());
        }
    }

    private static Points parse(List<String> lines, LengthUnit unit) {
        DoubleStream.Builder coordinates = DoubleStream.builder();
        double count = -1;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).replace('\u00A0', ' ').strip();
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            double[] numbers = Arrays.stream(line.split("\\s+"))
                    .mapToDouble(word -> Decimals.parseTyped(word).orElse(Double.NaN))
                    .toArray();
            if (numbers.length != (count < 0 ? 1 : 3)
                    || !Arrays.stream(numbers).allMatch(number -> Math.abs(number) <= LARGEST_COORDINATE)) {
                throw new InputException("line " + (i + 1) + " is " + Texts.quoted(line) + "; it must be "
                        + (count < 0 ? "the number of points" : "x, y and z, with spaces between"));
            }
            if (count < 0) {
                count = Math.abs(numbers[0]);
            } else {
                Arrays.stream(numbers).forEach(number -> coordinates.add(number * unit.millimetres()));
            }
        }
        Points points = Points.of(coordinates.build().toArray());
        if (count != points.size()) {
            throw new InputException(
                    count < 0
                            ? "there are no points"
                            : "the file announces " + Decimals.exact(count) + " points but holds " + points.size());
        }
        return points;
    }
}
