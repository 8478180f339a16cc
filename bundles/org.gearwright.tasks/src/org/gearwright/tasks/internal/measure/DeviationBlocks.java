package org.gearwright.tasks.internal.measure;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.envelope.internal.grid.GridIndex;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.metrology.internal.Topography;
import org.gearwright.report.internal.Report;

/** Topographies as parts of a report. */
public final class DeviationBlocks {
    private DeviationBlocks() {}

    /** Every value in µm, laid out like the chart: toe on the left, tip on top. Wide grids are turned on their side. */
    public static Report.Tabular table(Topography topography) {
        GridShape shape = topography.shape();
        List<Integer> sections = IntStream.range(0, shape.sections())
                .mapToObj(i -> shape.firstSection() + i)
                .toList();
        List<Integer> points = IntStream.range(0, shape.points())
                .mapToObj(i -> shape.firstPoint() + shape.points() - 1 - i)
                .toList();
        if (shape.sections() > 13) {
            return new Report.Tabular(
                    List.of("Section", "Point", "µm"),
                    shape.indices().stream()
                            .map(index -> List.of(
                                    "" + index.section(), "" + index.point(), Decimals.signed(topography.um(index), 1)))
                            .toList());
        }
        return new Report.Tabular(
                Stream.concat(
                                Stream.of("µm at section"),
                                sections.stream().map(section -> section + end(section, sections, " toe", " heel")))
                        .toList(),
                points.stream()
                        .map(point -> Stream.concat(
                                        Stream.of("point " + point + end(point, points, " tip", " root")),
                                        sections.stream()
                                                .map(section -> Decimals.signed(
                                                        topography.um(new GridIndex(section, point)), 1)))
                                .toList())
                        .toList());
    }

    public static String rmsAndMax(List<Topography> flanks) {
        return "RMS " + Decimals.fixed(Topography.rmsUm(flanks), 2) + " µm, largest "
                + Decimals.fixed(Topography.maxUm(flanks), 2) + " µm";
    }

    private static String end(int number, List<Integer> all, String first, String last) {
        return number == all.get(0) ? first : number == all.get(all.size() - 1) ? last : "";
    }
}
