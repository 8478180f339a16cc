package org.gearwright.cli.internal;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.cli.internal.common.Json;
import org.gearwright.cli.internal.common.Outcome;
import org.gearwright.cli.internal.common.ProbeFlags;
import org.gearwright.cli.internal.common.ReportingCommand;
import org.gearwright.cli.internal.common.SplineFlags;
import org.gearwright.geometry.internal.fit.Shape;
import org.gearwright.geometry.internal.spline.Basis;
import org.gearwright.geometry.internal.spline.SplineOptions;
import org.gearwright.geometry.internal.spline.SplineSurface;
import org.gearwright.io.internal.points.PointFiles;
import org.gearwright.io.internal.shapes.PointsCsv;
import org.gearwright.tasks.internal.fit.FitCurve;
import org.gearwright.tasks.internal.fit.FitElement;
import org.gearwright.tasks.internal.fit.FitSurface;
import org.gearwright.tasks.internal.part.FlankGrid;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gearwright fit}. */
@Command(name = "fit", description = "Fit an element by least squares, or a B-spline, to points.")
final class FitCommand extends ReportingCommand {
    @Parameters(index = "0", paramLabel = "SHAPE", description = "plane, sphere, circle, cylinder, curve or surface.")
    private String shape = "";

    @Parameters(
            index = "1",
            paramLabel = "POINTS",
            description = "A table with x, y and z, or a NIST .ds file. A surface needs section and point too.")
    private @Nullable Path file;

    @Option(names = "--inside", description = "With --probe-radius: the element is a bore.")
    private boolean inside;

    @Option(
            names = "--facing",
            paramLabel = "ccw|cw",
            description = "For a surface without normals: on which side its air is, seen from +z.")
    private Optional<FitSurface.Facing> facing = Optional.empty();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "CSV",
            description = "Write points of the curve, or the surface as a nominal grid.")
    private Optional<Path> output = Optional.empty();

    @Option(names = "--samples", paramLabel = "N", description = "The points to write of a curve (default: 200).")
    private int samples = 200;

    @Option(names = "--size", paramLabel = "9x5", description = "The grid to write of a surface (default: as given).")
    private Optional<String> size = Optional.empty();

    @Mixin
    private SplineFlags spline = new SplineFlags();

    @Mixin
    private ProbeFlags points = new ProbeFlags();

    @Override
    protected Outcome execute() {
        if (shape.equalsIgnoreCase("curve")) {
            return curve();
        }
        if (shape.equalsIgnoreCase("surface")) {
            return surface();
        }
        Shape element = Arrays.stream(Shape.values())
                .filter(known -> known.label().equalsIgnoreCase(shape))
                .findFirst()
                .orElseThrow(() -> new InputException("the shape is " + Texts.quoted(shape)
                        + "; it must be plane, sphere, circle, cylinder, curve or surface"));
        if (output.isPresent() || !spline.options().equals(SplineOptions.CUBIC)) {
            throw new InputException("-o, --tolerance, --degree and --parameters are for a curve or a surface");
        }
        FitElement fit = FitElement.of(element, given(file), points.options(), inside);
        JsonObject json = new JsonObject();
        json.add("point_mm", Json.of(fit.element().point()));
        if (element.hasDirection()) {
            json.add("direction", Json.of(fit.element().direction()));
        }
        if (element.hasDiameter()) {
            json.addProperty("diameter_mm", fit.diameter());
        }
        json.addProperty("points", fit.cloud().points().size());
        json.addProperty("rms_um", fit.rmsUm());
        json.addProperty("form_um", fit.formUm());
        return new Outcome(fit.report(), json).from(List.of(fit.cloud().file()));
    }

    private Outcome curve() {
        FitCurve fit = FitCurve.of(given(file), points.options(), spline.options());
        JsonObject json = json(fit.curve().basis());
        json.add("controls_mm", Json.array(fit.curve().controls().stream().map(Json::of)));
        json.addProperty("max_um", fit.maxUm());
        Outcome outcome =
                new Outcome(fit.report(), json).from(List.of(fit.cloud().file()));
        output.ifPresent(path -> outcome.writing(path, PointsCsv.ofPoints(fit.samples(samples))));
        return outcome;
    }

    private Outcome surface() {
        FitSurface fit = FitSurface.of(given(file), points.options(), spline.options(), facing);
        SplineSurface surface = fit.flank().spline();
        JsonObject json = new JsonObject();
        json.add("u", json(surface.uBasis()));
        json.add("v", json(surface.vBasis()));
        json.add(
                "controls_mm",
                Json.array(surface.controls().stream()
                        .map(row -> Json.array(row.stream().map(Json::of)))));
        json.addProperty("max_um", fit.misfit().maxUm());
        Outcome outcome = new Outcome(fit.report(), json).from(List.of(fit.file()));
        output.ifPresent(path ->
                outcome.writing(path, PointFiles.inMillimetres().toCsv(fit.points(size.map(FlankGrid::parseSize)))));
        return outcome;
    }

    private static JsonObject json(Basis basis) {
        JsonObject json = new JsonObject();
        json.addProperty("degree", basis.degree());
        json.add("knots", Json.numbers(Arrays.stream(basis.knots())));
        return json;
    }
}
