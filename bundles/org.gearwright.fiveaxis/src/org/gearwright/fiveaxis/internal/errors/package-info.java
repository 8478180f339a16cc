/** Geometric errors after ISO 230-1 and 230-7: their model, compensation and identification. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.fiveaxis.internal.errors;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
