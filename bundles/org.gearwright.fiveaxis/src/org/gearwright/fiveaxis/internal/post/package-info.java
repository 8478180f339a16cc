/** The post-processor: a tool path becomes steps, steps become proven blocks, and blocks become text. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.fiveaxis.internal.post;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
