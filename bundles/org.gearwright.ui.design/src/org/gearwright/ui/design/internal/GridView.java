package org.gearwright.ui.design.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.envelope.internal.grid.GridIndex;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.report.internal.Report;
import org.gearwright.tasks.internal.ModelSummary;
import org.gearwright.tasks.internal.part.FlankGrid;
import org.gearwright.ui.internal.editor.DocumentTableView;
import org.gearwright.ui.internal.editor.ModelDocument;

/** The nominal grid points of the active model, as the Design page last computed them. */
public final class GridView extends DocumentTableView {
    static final String ID = "org.gearwright.ui.design.grid";

    @Override
    protected Optional<Report.Tabular> content(ModelDocument active) {
        return active.result(ModelSummary.class)
                .filter(summary -> !summary.grids().isEmpty())
                .map(summary -> new Report.Tabular(
                        List.of("Flank", "Section", "Point", "x, mm", "y, mm", "z, mm", "nx", "ny", "nz"),
                        summary.grids().stream()
                                .flatMap(grid ->
                                        grid.points().shape().indices().stream().map(index -> row(grid, index)))
                                .toList()));
    }

    @Override
    protected String hint() {
        return "Open the Design page of a gear to see its grid.";
    }

    private static List<String> row(FlankGrid grid, GridIndex index) {
        Vec3 position = grid.points().get(index).position();
        Vec3 normal = grid.points().get(index).normal();
        return Stream.concat(
                        Stream.of(grid.flank(), "" + index.section(), "" + index.point()),
                        DoubleStream.of(position.x(), position.y(), position.z(), normal.x(), normal.y(), normal.z())
                                .mapToObj(value -> Decimals.fixed(value, 5)))
                .toList();
    }
}
