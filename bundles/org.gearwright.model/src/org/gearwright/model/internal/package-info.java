/** Models: their attributes, validation, files and migration. The classes in gw are generated from the ecore. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.model.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
