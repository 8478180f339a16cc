/** Least-squares planes, spheres, circles and cylinders. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.geometry.internal.fit;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
