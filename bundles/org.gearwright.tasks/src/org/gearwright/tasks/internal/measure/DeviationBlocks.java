package org.gearwright.tasks.internal.measure;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.envelope.internal.grid.GridIndex;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.metrology.internal.RigidMatch;
import org.gearwright.metrology.internal.Topography;
import org.gearwright.metrology.internal.iso.Allowed;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.TitleBlock;
import org.gearwright.report.internal.chart.Reading;

/** Topographies as parts of a report. */
public final class DeviationBlocks {
    private DeviationBlocks() {}

    /** Every value in µm, laid out like the chart: toe on the left, tip on top. Wide grids are turned on their side. */
    public static Report.Tabular table(Topography topography) {
        return table(topography, Optional.empty());
    }

    /** The same, with the values that are out of tolerance marked. */
    public static Report.Tabular table(Topography topography, Optional<Allowed> allowed) {
        Function<GridIndex, String> text = index -> new Reading(topography.um(index), 1, true, allowed).text();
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
                            .map(index -> List.of("" + index.section(), "" + index.point(), text.apply(index)))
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
                                        sections.stream().map(section -> text.apply(new GridIndex(section, point))))
                                .toList())
                        .toList());
    }

    /** What a match did to the measured points, which must always stand beside its deviations. */
    public static Report.Tabular motion(String heading, RigidMatch match) {
        Function<Vec3, Stream<String>> thousandths =
                vector -> IntStream.range(0, 3).mapToObj(axis -> Decimals.signed(1000 * vector.component(axis), 2));
        return new Report.Tabular(
                List.of(heading, "x", "y", "z"),
                List.of(
                        Stream.concat(Stream.of("Shift, µm"), thousandths.apply(match.shift()))
                                .toList(),
                        Stream.concat(Stream.of("Turn, mrad"), thousandths.apply(match.angles()))
                                .toList(),
                        List.of("Squares removed, %", Decimals.fixed(100 * match.removed(), 1), "", "")));
    }

    /** For a title block. The grids have one shape, and there is one at least. */
    public static List<TitleBlock.Fact> facts(List<Topography> grids) {
        GridShape shape = grids.get(0).shape();
        return List.of(
                new TitleBlock.Fact("Grid", shape.sections() + " × " + shape.points() + " points"),
                new TitleBlock.Fact("RMS deviation", Decimals.fixed(Topography.rmsUm(grids), 2) + " µm"));
    }

    public static String rmsAndMax(List<Topography> flanks) {
        return "RMS " + Decimals.fixed(Topography.rmsUm(flanks), 2) + " µm, largest "
                + Decimals.fixed(Topography.maxUm(flanks), 2) + " µm";
    }

    private static String end(int number, List<Integer> all, String first, String last) {
        return number == all.get(0) ? first : number == all.get(all.size() - 1) ? last : "";
    }
}
