/** What a measuring machine, an indexing head and a sensor can do. Drivers and the virtual centre implement it. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.devices.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
