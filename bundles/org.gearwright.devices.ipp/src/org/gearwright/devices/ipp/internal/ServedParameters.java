package org.gearwright.devices.ipp.internal;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.gearwright.base.internal.Texts;
import org.gearwright.devices.ipp.internal.Term.Call;

/** The server's values of the active tool's parameters, each with Min, Max, Def and Act, by section 6.3.6 of the specification. */
final class ServedParameters {
    private static final String PART = "\\.(Act|Def|Min|Max)$";

    private final Map<Parameter, Double> changed = new EnumMap<>(Parameter.class);

    double actual(Parameter parameter) {
        return changed.getOrDefault(parameter, parameter.usual());
    }

    /** As after each change of the tool. */
    void restoreDefaults() {
        changed.clear();
    }

    double get(String path) {
        Parameter parameter = named(path.replaceFirst(PART, ""));
        return switch (path.substring(parameter.path().length())) {
            case ".Min" -> parameter.least();
            case ".Max" -> Parameter.MOST;
            case ".Def" -> parameter.usual();
            default -> actual(parameter);
        };
    }

    /** Sets all or, if one is not served, none. False if a value had to be brought into its range. */
    boolean set(List<Call> settings) {
        Map<Parameter, Double> wanted = new EnumMap<>(Parameter.class);
        settings.forEach(setting -> wanted.put(named(setting.name().replaceFirst("\\.Act$", "")), setting.number(0)));
        wanted.forEach((parameter, value) ->
                changed.put(parameter, Math.max(parameter.least(), Math.min(Parameter.MOST, value))));
        return changed.entrySet().containsAll(wanted.entrySet());
    }

    private static Parameter named(String path) {
        return Arrays.stream(Parameter.values())
                .filter(parameter -> parameter.path().equals(path))
                .findFirst()
                .orElseThrow(() -> IppError.BAD_PROPERTY.because(Texts.quoted(path) + " is not served"));
    }
}
