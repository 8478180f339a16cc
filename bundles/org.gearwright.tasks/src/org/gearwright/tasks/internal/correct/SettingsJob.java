package org.gearwright.tasks.internal.correct;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.Mounting;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.Unit;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.measure.FlankFiles;
import org.gearwright.tasks.internal.measure.FlankMeasurement;
import org.gearwright.tasks.internal.measure.PointOptions;
import org.gearwright.tasks.internal.part.Part;

/**
 * What both searches for settings start from.
 *
 * @param noiseUm the noise on one point, for the uncertainties; estimated from the best fit if empty
 */
public record SettingsJob(
        Model model, List<FlankFiles> files, PointOptions points, SettingChoice choice, OptionalDouble noiseUm) {
    public SettingsJob {
        if (noiseUm.orElse(1) <= 0 || noiseUm.orElse(1) > 1000) {
            throw new InputException("the noise is " + Decimals.exact(noiseUm.getAsDouble())
                    + "; it must be above 0 and at most 1000 µm");
        }
    }

    OptionalDouble noiseMm() {
        return noiseUm.stream().map(micrometres -> micrometres / 1000).findAny();
    }

    /** Set-ups are solved one by one, so a setting in two of them would get two changes. */
    public static void requireAllOrNoneShared(Part part) {
        Map<String, List<String>> owners = new HashMap<>();
        for (String flank : part.flankNames()) {
            List<String> names =
                    part.settingsOf(flank).stream().map(Attribute::name).toList();
            for (String name : names) {
                if (!owners.computeIfAbsent(name, first -> names).equals(names)) {
                    throw new IllegalStateException("Flanks that share " + name + " must share all of their settings");
                }
            }
        }
    }

    /** Reads and checks the files, and sorts the flanks by the settings they share. */
    List<Setup> setups(boolean withMounting) {
        Part part = Part.of(model);
        if (part.flankNames().stream().allMatch(flank -> part.settingsOf(flank).isEmpty())) {
            throw new InputException("a " + Kind.of(model).name()
                    + " has no machine settings; use the model that 'hob -o' writes, or 'correct-mould' for a cavity");
        }
        requireAllOrNoneShared(part);
        Map<List<Attribute>, List<FlankMeasurement>> bySettings = FlankMeasurement.readAll(part, files, points).stream()
                .collect(Collectors.groupingBy(
                        flank -> part.settingsOf(flank.flank()), LinkedHashMap::new, Collectors.toList()));
        List<Setup> setups = new ArrayList<>();
        bySettings.forEach((attributes, flanks) -> {
            List<Adjustable> settings =
                    new ArrayList<>(attributes.stream().map(Adjustable::of).toList());
            for (String name :
                    withMounting ? flanks.get(0).onModel().flank().settings().names() : List.<String>of()) {
                if (name.endsWith(Mounting.TABLE_TURN)) {
                    settings.add(new Adjustable(name, "Turn on the table", Unit.DEGREE, 0, true));
                }
                if (name.endsWith(Mounting.HEIGHT)) {
                    settings.add(new Adjustable(name, "Height on the table", Unit.MILLIMETRE, 0, false));
                }
            }
            List<String> unmeasured = part.flankNames().stream()
                    .filter(name -> part.settingsOf(name).equals(attributes)
                            && flanks.stream().noneMatch(flank -> flank.flank().equals(name)))
                    .toList();
            setups.add(new Setup(flanks, unmeasured, settings, choice.select(settings)));
        });
        choice.requireKnown(
                setups.stream().flatMap(setup -> setup.settings().stream()).toList());
        for (Setup setup : setups) {
            if (setup.free().isEmpty()) {
                throw new InputException("every setting of the " + setup.title()
                        + " is locked; free one, or leave that measurement out");
            }
        }
        return setups;
    }
}
