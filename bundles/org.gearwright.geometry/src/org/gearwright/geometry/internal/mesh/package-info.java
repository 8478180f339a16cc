/** Outlines and triangle meshes, for files that other programs read. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.geometry.internal.mesh;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
