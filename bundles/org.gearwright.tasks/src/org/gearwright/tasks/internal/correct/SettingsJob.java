package org.gearwright.tasks.internal.correct;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.gearwright.base.internal.Choice;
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

    /** Reads and checks the files, and sorts the flanks into set-ups. */
    List<Setup> setups(boolean withMounting) {
        Part part = Part.of(model);
        if (!part.hasSettings()) {
            throw new InputException("a " + Kind.of(model).name() + " has no machine settings; use the model that "
                    + Choice.HOB.named() + " writes, or " + Choice.CORRECT_MOULD.named() + " for a cavity");
        }
        List<Setup> setups = connected(part, FlankMeasurement.readAll(part, files, points)).stream()
                .map(flanks -> setupOf(part, flanks, withMounting))
                .toList();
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

    /** Flanks that share any setting, even through a third, are solved together: apart, that setting would get two changes. */
    private static List<List<FlankMeasurement>> connected(Part part, List<FlankMeasurement> flanks) {
        List<List<FlankMeasurement>> groups = new ArrayList<>();
        for (FlankMeasurement flank : flanks) {
            List<List<FlankMeasurement>> linked = groups.stream()
                    .filter(group -> !Collections.disjoint(settingsOf(part, group), part.settingsOf(flank.flank())))
                    .toList();
            int place = linked.isEmpty() ? groups.size() : groups.indexOf(linked.get(0));
            groups.removeAll(linked);
            groups.add(
                    place,
                    Stream.concat(linked.stream().flatMap(List::stream), Stream.of(flank))
                            .toList());
        }
        return groups;
    }

    private static List<Attribute> settingsOf(Part part, List<FlankMeasurement> flanks) {
        return flanks.stream()
                .flatMap(flank -> part.settingsOf(flank.flank()).stream())
                .distinct()
                .toList();
    }

    private Setup setupOf(Part part, List<FlankMeasurement> flanks, boolean withMounting) {
        List<Attribute> attributes = settingsOf(part, flanks);
        List<Adjustable> settings =
                new ArrayList<>(attributes.stream().map(Adjustable::of).toList());
        for (String name : flanks.stream()
                .flatMap(flank -> flank.onModel().flank().settings().names().stream())
                .distinct()
                .toList()) {
            if (withMounting && name.endsWith(Mounting.TABLE_TURN)) {
                settings.add(new Adjustable(name, "Turn on the table", Unit.DEGREE, 0, true));
            }
            if (withMounting && name.endsWith(Mounting.HEIGHT)) {
                settings.add(new Adjustable(name, "Height on the table", Unit.MILLIMETRE, 0, false));
            }
        }
        List<String> unmeasured = part.flankNames().stream()
                .filter(name -> !Collections.disjoint(part.settingsOf(name), attributes)
                        && flanks.stream().noneMatch(flank -> flank.flank().equals(name)))
                .toList();
        return new Setup(flanks, unmeasured, settings, choice.select(settings));
    }
}
