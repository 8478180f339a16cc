package org.gearwright.probing.internal.program;

import java.util.Arrays;
import java.util.Locale;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;

/** The controls that probing programs are written for. */
public enum Controller {
    LINUXCNC,
    SINUMERIK;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Controller named(String name) {
        return Arrays.stream(values())
                .filter(known -> known.label().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "there is no probing dialect " + Texts.quoted(name) + "; there are linuxcnc and sinumerik"));
    }

    /** The name must suit both controls' file systems, and can carry no code into the program. */
    Macro open(String resultName) {
        if (!resultName.matches("[A-Za-z]{2}\\w{0,21}")) {
            throw new InputException("the name of the results is " + Texts.quoted(resultName)
                    + "; it must be two letters, then at most 21 letters, digits or underscores");
        }
        return this == LINUXCNC
                ? new LinuxCncMacro(resultName)
                : new SinumerikMacro(resultName.toUpperCase(Locale.ROOT));
    }
}
