package org.gearwright.probing.internal.program;

/** Why a probing program stops early. */
public enum Alarm {
    MISSED("The probe found no surface"),
    OBSTRUCTED("The probe touched something on its way"),
    NOT_CENTRED("Centring on the tooth space did not settle"),
    NOT_WRITTEN("The results cannot be written");

    private static final int FIRST_USER_ALARM = 65000;

    private final String text;

    Alarm(String text) {
        this.text = text;
    }

    public String text() {
        return text;
    }

    int number() {
        return FIRST_USER_ALARM + ordinal();
    }
}
