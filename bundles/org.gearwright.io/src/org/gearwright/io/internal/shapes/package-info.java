/** Outlines and meshes as DXF, SVG, CSV and STL files, in millimetres. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.io.internal.shapes;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
