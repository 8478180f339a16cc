package org.gearwright.report.internal.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A drawing being made. */
public final class Sketch implements Pen {
    private static final int DOT_CORNERS = 10;

    private final List<Drawing.Mark> marks = new ArrayList<>();
    private final List<Drawing.Series> series = new ArrayList<>();
    private String name = "";

    @Override
    public void line(Drawing.Line line) {
        marks.add(line);
    }

    public void line(Colour colour, double width, Xy... points) {
        line(colour, width, List.of(points));
    }

    public void line(Colour colour, double width, List<Xy> points) {
        line(new Drawing.Line(points, colour, width));
    }

    @Override
    public void area(Drawing.Area area) {
        marks.add(area);
    }

    public void box(Xy corner, Xy opposite, Colour colour) {
        area(new Drawing.Area(
                List.of(corner, new Xy(opposite.x(), corner.y()), opposite, new Xy(corner.x(), opposite.y())), colour));
    }

    /** The edge of a box. */
    public void frame(Xy corner, Xy opposite, Colour colour, double width) {
        line(
                colour,
                width,
                corner,
                new Xy(opposite.x(), corner.y()),
                opposite,
                new Xy(corner.x(), opposite.y()),
                corner);
    }

    public void bold(Xy at, String text, double size, Drawing.Anchor anchor, Colour colour) {
        label(new Drawing.Label(at, text, size, anchor, colour, true));
    }

    public void dot(Xy centre, double radius, Colour colour) {
        area(new Drawing.Area(
                IntStream.range(0, DOT_CORNERS)
                        .mapToDouble(i -> 2 * Math.PI * i / DOT_CORNERS)
                        .mapToObj(angle -> centre.moved(radius * Math.cos(angle), radius * Math.sin(angle)))
                        .toList(),
                colour));
    }

    @Override
    public void label(Drawing.Label label) {
        marks.add(label);
    }

    public void label(Xy at, String text, double size, Drawing.Anchor anchor, Colour colour) {
        label(new Drawing.Label(at, text, size, anchor, colour, false));
    }

    @Override
    public void picture(Drawing.Picture picture) {
        marks.add(picture);
    }

    /** Keeps the numbers behind what is drawn. It draws nothing. */
    public void series(Drawing.Series values) {
        series.add(values);
    }

    /** The drawing's title in lists, where its heading is too long for that or it has none. */
    public void name(String text) {
        name = text;
    }

    /** The heading at the top left of a chart, which also names it unless it has a name. */
    public void title(String text) {
        name = name.isEmpty() ? text : name;
        label(new Drawing.Label(new Xy(10, 18), text, 13, Drawing.Anchor.START, Colour.INK, true));
    }

    public Drawing finish(String description, double width, double height) {
        return new Drawing(
                description,
                width,
                height,
                List.copyOf(marks),
                name.isEmpty() ? description : name,
                List.copyOf(series));
    }
}
