/** The workbench's frame: application, explorer, examples and menus. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.ui.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
