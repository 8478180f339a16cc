/** I++ DME 1.4 over TCP: a client for other makers' machines, and a server. Not tried against another maker's software. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.devices.ipp.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
