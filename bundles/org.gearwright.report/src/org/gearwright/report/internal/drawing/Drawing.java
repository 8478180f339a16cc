package org.gearwright.report.internal.drawing;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A picture on white, as marks in painting order. Sizes are about screen pixels at its natural size.
 *
 * @param description says what it shows, for those who cannot see it
 * @param title a short name, for a list of charts
 * @param series the numbers behind a chart; empty for a mere picture
 */
public record Drawing(
        String description, double width, double height, List<Mark> marks, String title, List<Series> series) {

    /**
     * The values of one curve or set of points. Each label ends with its unit.
     *
     * @param places where each point lies on the drawing
     */
    public record Series(String name, String xLabel, String yLabel, double[] x, double[] y, List<Xy> places) {
        public Series {
            if (x.length != y.length || x.length != places.size()) {
                throw new IllegalArgumentException(
                        "The series " + name + " needs an x, a y and a place for each point");
            }
        }
    }
    /** Which part of a label stands at its place. */
    public enum Anchor {
        START,
        MIDDLE,
        END;

        /** How much of the text's width lies left of the place. */
        public double fraction() {
            return ordinal() / 2.0;
        }
    }

    /** One thing drawn. */
    public sealed interface Mark {}

    /** An open polyline. */
    public record Line(List<Xy> points, Colour colour, double width) implements Mark {}

    /** A filled polygon. */
    public record Area(List<Xy> points, Colour colour) implements Mark {}

    /** One line of text, placed by its baseline. */
    public record Label(Xy at, String text, double size, Anchor anchor, Colour colour, boolean bold) implements Mark {}

    /** A picture, placed by its top left corner. */
    public record Picture(Xy corner, double width, double height, Raster raster) implements Mark {}

    public void paint(Pen pen) {
        paint(pen, 1, new Xy(0, 0));
    }

    /** Paints the drawing scaled, with its top left corner at the origin. */
    public void paint(Pen pen, double scale, Xy origin) {
        UnaryOperator<Xy> place = point -> origin.moved(point.x() * scale, point.y() * scale);
        for (Mark mark : marks) {
            if (mark instanceof Line line) {
                pen.line(new Line(line.points.stream().map(place).toList(), line.colour, line.width * scale));
            } else if (mark instanceof Area area) {
                pen.area(new Area(area.points.stream().map(place).toList(), area.colour));
            } else if (mark instanceof Picture picture) {
                pen.picture(new Picture(
                        place.apply(picture.corner), picture.width * scale, picture.height * scale, picture.raster));
            } else if (mark instanceof Label label) {
                pen.label(new Label(
                        place.apply(label.at), label.text, label.size * scale, label.anchor, label.colour, label.bold));
            }
        }
    }
}
