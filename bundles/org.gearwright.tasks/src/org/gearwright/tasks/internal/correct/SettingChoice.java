package org.gearwright.tasks.internal.correct;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.metrology.internal.correction.FreeSetting;

/**
 * Which settings may change, and how far. Where several limits apply to one setting, all hold.
 *
 * @param only replaces the usual settings, if present
 * @param freed added to those
 * @param locked taken away from all
 */
public record SettingChoice(Optional<List<String>> only, List<String> freed, List<String> locked, List<Limit> limits) {
    public static final SettingChoice USUAL = new SettingChoice(Optional.empty(), List.of(), List.of(), List.of());

    /** A misspelt lock must not leave a setting free. */
    void requireKnown(List<Adjustable> settings) {
        List<String> bounded = limits.stream()
                .filter(limit -> !limit.isForUnit())
                .map(Limit::target)
                .toList();
        for (String word : Stream.of(only.orElse(List.of()), freed, locked, bounded)
                .flatMap(List::stream)
                .toList()) {
            if (settings.stream().noneMatch(setting -> setting.isMeantBy(word))) {
                throw new InputException("the measured flanks have no setting " + Texts.quoted(word) + "; they have "
                        + settings.stream().map(Adjustable::name).collect(Collectors.joining(", ")));
            }
        }
    }

    List<FreeSetting> select(List<Adjustable> settings) {
        return settings.stream()
                .filter(setting ->
                        only.map(words -> names(words, setting)).orElse(setting.usual()) || names(freed, setting))
                .filter(setting -> !names(locked, setting))
                .map(this::bounded)
                .toList();
    }

    private static boolean names(List<String> words, Adjustable setting) {
        return words.stream().anyMatch(setting::isMeantBy);
    }

    private FreeSetting bounded(Adjustable setting) {
        FreeSetting free = setting.unbounded();
        for (Limit limit : limits) {
            if (limit.appliesTo(setting)) {
                free = free.within(
                        Math.max(free.leastChange(), setting.unit().toEngine(limit.least())),
                        Math.min(free.mostChange(), setting.unit().toEngine(limit.most())));
            }
        }
        return free;
    }
}
