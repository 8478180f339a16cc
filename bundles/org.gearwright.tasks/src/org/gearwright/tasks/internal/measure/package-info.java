/** Loading measurements, checking that they are what they claim to be, and inspecting them. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.tasks.internal.measure;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
