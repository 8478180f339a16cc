/** Controls and background work that pages share. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.ui.internal.widgets;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
