/** Hobbing as a two-parameter envelope, with centre-distance crowning or a variable-tooth-thickness hob (Hsu and Fong, IFToMM 2011). */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.envelope.internal.hobbing;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
