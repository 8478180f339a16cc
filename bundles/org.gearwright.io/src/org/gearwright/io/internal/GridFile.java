package org.gearwright.io.internal;

import java.util.List;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridIndex;

/**
 * A grid read from a file, in millimetres.
 *
 * @param fileOrder the points in the order of the file's rows
 * @param unit the unit that the file was read in
 * @param statesUnit whether the file's own header gave that unit
 * @param inOneFrame whether the file says that it was turned together with the tooth's other flank, by an angle that means nothing
 */
public record GridFile<T>(
        InputFile file,
        Grid<T> grid,
        List<GridIndex> fileOrder,
        LengthUnit unit,
        boolean statesUnit,
        boolean inOneFrame) {}
