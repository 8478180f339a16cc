package org.gearwright.report.internal.drawing;

/** A picture made of pixels. */
public sealed interface Raster permits Bitmap, Pixels {
    /** As a file, for a report. */
    Bitmap encoded();
}
