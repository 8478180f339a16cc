/** The editor of model files, to which the other front ends add pages. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.ui.internal.editor;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
