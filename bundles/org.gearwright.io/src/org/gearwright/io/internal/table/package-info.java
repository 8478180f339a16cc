/** The one reader of users' tables, as text or xlsx. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.io.internal.table;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
