package org.gearwright.metrology.internal.correction;

import java.util.OptionalDouble;

/**
 * What was found for one setting, in millimetres or radians.
 *
 * @param amount what to add to the setting
 * @param uncertainty one standard deviation; empty at a limit, and where the data do not fix the setting
 */
public record SettingChange(String name, double amount, OptionalDouble uncertainty, boolean atLimit) {}
