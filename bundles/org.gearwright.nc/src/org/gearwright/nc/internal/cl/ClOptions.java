package org.gearwright.nc.internal.cl;

import java.util.Optional;
import java.util.Set;
import org.gearwright.base.internal.LengthUnit;

/**
 * What the user says about a CL file that the file itself does not.
 *
 * @param unit for a file with no UNITS record
 * @param arcsClockwise whether arcs run clockwise about their stated axis; told from the CAM system if empty
 * @param ignored major words, in capitals, that the user knows to be harmless
 * @param numberTools give each new cutter the next tool number, where the file loads none
 * @param rotablAboutOrigin points after ROTABL are in a frame that is turned about the part's origin
 */
public record ClOptions(
        Optional<LengthUnit> unit,
        Optional<Boolean> arcsClockwise,
        Set<String> ignored,
        boolean numberTools,
        boolean rotablAboutOrigin) {
    public static final ClOptions NONE = new ClOptions(Optional.empty(), Optional.empty(), Set.of(), false, false);
}
