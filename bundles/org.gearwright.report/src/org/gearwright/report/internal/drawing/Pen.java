package org.gearwright.report.internal.drawing;

/** Something that marks can be put on: a screen, a file or another drawing. */
public interface Pen {
    void line(Drawing.Line line);

    void area(Drawing.Area area);

    void label(Drawing.Label label);

    void picture(Drawing.Picture picture);
}
