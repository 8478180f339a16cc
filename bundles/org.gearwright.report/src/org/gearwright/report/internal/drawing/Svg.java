package org.gearwright.report.internal.drawing;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.gearwright.base.internal.Decimals;
import org.gearwright.report.internal.font.Typefaces;

/** A drawing as an SVG element, which is also a whole SVG file. */
public final class Svg implements Pen {
    private final StringBuilder svg = new StringBuilder();

    private final boolean printed;

    private Svg(boolean printed) {
        this.printed = printed;
    }

    public static String render(Drawing drawing) {
        return render(drawing, new Svg(false));
    }

    /** Each text is held to its width in the PDF, as a browser may have only a wider font. */
    public static String asPrinted(Drawing page) {
        return render(page, new Svg(true));
    }

    private static String render(Drawing drawing, Svg pen) {
        drawing.paint(pen);
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" font-family=\"Arial, Helvetica, sans-serif\" stroke-linejoin=\"round\" viewBox=\"0 0 "
                + number(drawing.width()) + " " + number(drawing.height()) + "\">\n<title>"
                + escaped(drawing.description()) + "</title>\n" + pen.svg + "</svg>\n";
    }

    /** Text that stays text in XML and HTML. */
    public static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("\\p{Cc}", " ");
    }

    @Override
    public void line(Drawing.Line line) {
        svg.append("<polyline fill=\"none\" stroke=\"" + line.colour().hex() + "\" stroke-width=\""
                + number(line.width()) + "\" points=\"" + points(line.points()) + "\"/>\n");
    }

    @Override
    public void area(Drawing.Area area) {
        svg.append("<polygon fill=\"" + area.colour().hex() + "\" points=\"" + points(area.points()) + "\"/>\n");
    }

    @Override
    public void label(Drawing.Label label) {
        svg.append("<text x=\"" + number(label.at().x()) + "\" y=\""
                + number(label.at().y()) + "\" font-size=\"" + number(label.size()) + "\" fill=\""
                + label.colour().hex() + "\" text-anchor=\""
                + label.anchor().name().toLowerCase(Locale.ROOT) + (label.bold() ? "\" font-weight=\"bold" : "")
                + (printed && label.text().codePoints().allMatch(Typefaces::prints)
                        ? "\" lengthAdjust=\"spacingAndGlyphs\" textLength=\""
                                + number(Typefaces.width(label.text(), label.size()))
                        : "")
                + "\">"
                + escaped(label.text()) + "</text>\n");
    }

    @Override
    public void picture(Drawing.Picture picture) {
        Bitmap bitmap = picture.raster().encoded();
        svg.append("<image x=\"" + number(picture.corner().x()) + "\" y=\""
                + number(picture.corner().y()) + "\" width=\"" + number(picture.width()) + "\" height=\""
                + number(picture.height()) + "\" href=\"" + bitmap.dataAddress() + "\"/>\n");
    }

    private static String points(List<Xy> points) {
        return points.stream()
                .map(point -> number(point.x()) + "," + number(point.y()))
                .collect(Collectors.joining(" "));
    }

    private static String number(double value) {
        return Decimals.upTo(value, 2);
    }
}
