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

    /** The word that selects work offset 1 to 6. On an 840D, G58 and G59 are other functions. */
    String workOffset(int number) {
        return "G" + (this == SINUMERIK && number > 4 ? 500 + number : 53 + number);
    }

    /** The file that a program writes on the control. */
    public String resultFile(String resultName) {
        return this == LINUXCNC ? resultName + ".csv" : resultName.toUpperCase(Locale.ROOT) + ".MPF";
    }

    /** The name must suit both controls' file systems, and can carry no code into the program. */
    Macro open(String resultName) {
        if (!resultName.matches("[A-Za-z]{2}\\w{0,21}")) {
            throw new InputException("the name of the results is " + Texts.quoted(resultName)
                    + "; it must be two letters, then at most 21 letters, digits or underscores");
        }
        return this == LINUXCNC
                ? new LinuxCncMacro(resultFile(resultName))
                : new SinumerikMacro(resultName.toUpperCase(Locale.ROOT));
    }
}
