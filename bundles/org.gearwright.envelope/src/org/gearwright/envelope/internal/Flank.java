package org.gearwright.envelope.internal;

import org.gearwright.geometry.internal.Vec3;

/** One side of a tooth, in a frame whose z axis is the part's axis. Throws where the point asked for does not exist. */
public interface Flank {
    /** The point at this radius and height, with no hint of where to look. */
    FlankPoint locate(AxialPoint target);

    /** The point at this radius and height, on the same sheet of the surface as a point nearby. */
    FlankPoint locate(AxialPoint target, FlankPoint near);

    /** The point whose normal passes through the given one. */
    FlankPoint footOf(Vec3 point, FlankPoint near);

    /** False where the point lies on the surface's extension, which no part of the tool cuts. */
    boolean isCut(FlankPoint point);
}
