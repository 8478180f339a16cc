package org.gearwright.devices.internal;

import java.util.List;

/** What the centre watches: four temperatures in °C, in the order of the thermometer's channels, and the air in bar. */
public enum Gauge {
    ROOM("room"),
    X_AXIS("X axis"),
    C_AXIS("C axis"),
    PART("part"),
    AIR("air pressure");

    public static final List<Gauge> TEMPERATURES = List.of(ROOM, X_AXIS, C_AXIS, PART);

    private final String label;

    Gauge(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
