package org.gearwright.tasks.internal.reports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.gearwright.base.internal.InputException;
import org.gearwright.io.internal.InputFile;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.report.internal.Layout;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.chart.Plot;
import org.gearwright.report.internal.drawing.Bitmap;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Xy;
import org.gearwright.tasks.internal.template.Appendix;
import org.gearwright.tasks.internal.template.ReportTemplate;
import org.gearwright.tasks.internal.template.TemplateFrame;

/** Turns a report template into a layout. */
public final class Templates {
    private Templates() {}

    public static Layout read(InputFile file) {
        Model model = ModelFiles.read(file);
        try {
            return layoutOf(model);
        } catch (InputException fault) {
            throw fault.at(file.path().toString());
        }
    }

    public static Layout layoutOf(Model model) {
        if (!(model instanceof ReportTemplate template)) {
            throw new InputException("this is a " + Kind.of(model).name() + ", not a report-template");
        }
        Validation.require(template);
        return new Layout(
                Layout.POINTS_PER_MM * TemplateFrames.paperWidthMm(template.getPaper()),
                Layout.POINTS_PER_MM * TemplateFrames.paperHeightMm(template.getPaper()),
                template.getFrames().stream().map(Templates::frameOf).toList(),
                template.getAppendix() == Appendix.EVERYTHING);
    }

    /** A picture file as a frame stores it, so that a template needs no other file. */
    public static String storedPicture(Path file) {
        return Base64.getEncoder().encodeToString(Bitmap.read(file).file());
    }

    /** Stands in for a result while a template is laid out. */
    public static Report sample() {
        double[] x = IntStream.rangeClosed(0, 60).asDoubleStream().toArray();
        List<Report.Block> blocks = new ArrayList<>(List.of(
                new Report.Paragraph("This sample stands for a report's summary. Its charts and tables are made up.")));
        for (int number = 1; number <= 4; number++) {
            double waves = number / 10.0;
            blocks.add(new Report.Figures(List.of(new Plot(
                            "Chart " + number,
                            "",
                            List.of(new Plot.Series(
                                    "",
                                    Colour.ACCENT,
                                    x,
                                    Arrays.stream(x)
                                            .map(at -> Math.sin(waves * at))
                                            .toArray())))
                    .draw(420, 300, OptionalDouble.empty()))));
            blocks.add(new Report.Tabular(
                    List.of("Table " + number, "Value"),
                    IntStream.rangeClosed(1, 5)
                            .mapToObj(row -> List.of("Row " + row, row + ".000"))
                            .toList()));
        }
        return new Report("Sample report", blocks);
    }

    private static Layout.Frame frameOf(TemplateFrame frame) {
        try {
            Optional<Bitmap> picture = Optional.of(frame.getPicture())
                    .filter(text -> !text.isEmpty())
                    .map(text -> Bitmap.of(Base64.getMimeDecoder().decode(text)));
            double scale = Layout.POINTS_PER_MM;
            return new Layout.Frame(
                    Layout.Content.valueOf(frame.getContent().getName()),
                    frame.getPage(),
                    new Xy(scale * frame.getLeft(), scale * frame.getTop()),
                    scale * frame.getWidth(),
                    scale * frame.getHeight(),
                    frame.getNumber(),
                    frame.getText(),
                    frame.getTextSize(),
                    picture);
        } catch (InputException | IllegalArgumentException fault) {
            throw new InputException(frame.getId() + ": " + fault.getMessage(), fault);
        }
    }
}
