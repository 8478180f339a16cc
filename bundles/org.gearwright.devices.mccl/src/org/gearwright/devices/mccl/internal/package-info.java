/** ITRI's EPCIO motion card, through its MCCL library and JNA. Not tried on a real card. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.gearwright.devices.mccl.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
