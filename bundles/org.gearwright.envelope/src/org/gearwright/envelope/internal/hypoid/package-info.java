/** Face-milled hypoid gears and pinions after NASA CR-4383; docs/hypoid.md gives frames and signs. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.envelope.internal.hypoid;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
