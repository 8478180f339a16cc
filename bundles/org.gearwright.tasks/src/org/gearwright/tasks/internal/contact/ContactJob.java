package org.gearwright.tasks.internal.contact;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.contact.internal.Backlash;
import org.gearwright.contact.internal.Contact;
import org.gearwright.contact.internal.FlankPair;
import org.gearwright.contact.internal.MadeFlank;
import org.gearwright.contact.internal.MeshSide;
import org.gearwright.contact.internal.Misalignment;
import org.gearwright.contact.internal.Touch;
import org.gearwright.contact.internal.VhCheck;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.FlankPoint;
import org.gearwright.envelope.internal.part.ToothedPair;
import org.gearwright.io.internal.InputFile;
import org.gearwright.metrology.internal.correction.MeasuredFlank;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.ModelSummary;
import org.gearwright.tasks.internal.measure.FlankFiles;
import org.gearwright.tasks.internal.measure.FlankMeasurement;
import org.gearwright.tasks.internal.measure.PointOptions;
import org.gearwright.tasks.internal.part.Members;
import org.gearwright.tasks.internal.part.PairKind;

/** A pair and any measurements of it, read and made ready for any side and mounting. Keep it while only those change. Thread-safe. */
public final class ContactJob {
    /** A nominal grid that lies nearer than this to the model is the model's, rounded. */
    private static final double SAME_FLANK_MM = 1e-4;

    /**
     * One flank's points.
     *
     * @param flank as in "pinion.concave"
     * @param nominal without one, the model's own grid of the same size is taken
     */
    public record MeasuredFile(String flank, Path measured, Optional<Path> nominal) {}

    private record Key(MeshSide side, boolean made) {}

    private final String title;
    private final ToothedPair pair;
    private final Map<String, FlankMeasurement> measured = new LinkedHashMap<>();
    private final Map<Key, FlankPair> ready = new ConcurrentHashMap<>();

    public ContactJob(Model model, List<MeasuredFile> files, PointOptions options) {
        PairKind kind = Kind.of(model)
                .as(PairKind.class)
                .orElseThrow(() ->
                        new InputException("the model is a " + Kind.of(model).name() + "; contact needs a pair: "
                                + Texts.listed(Kind.all().stream()
                                        .filter(each -> each.as(PairKind.class).isPresent())
                                        .map(Kind::name)
                                        .toList())));
        Validation.require(model);
        title = ModelSummary.titleOf(model);
        pair = kind.pair(model);
        for (MeasuredFile file : files) {
            Members.PartFlank flank = Members.flank(model, Optional.empty(), file.flank);
            measured.put(
                    file.flank.toLowerCase(Locale.ROOT),
                    file.nominal
                            .map(nominal -> FlankMeasurement.read(
                                    flank.part(), new FlankFiles(flank.name(), nominal, file.measured), options))
                            .orElseGet(() -> FlankMeasurement.readOnOwnGrid(
                                    flank.part(), flank.name(), file.measured, options)));
        }
    }

    public ToothedPair pair() {
        return pair;
    }

    public List<InputFile> files() {
        return measured.values().stream()
                .flatMap(flank -> flank.measurement().files().stream())
                .toList();
    }

    public ContactResult run(MeshSide side, Misalignment errors, boolean withVhCheck) {
        List<String> warnings = new ArrayList<>();
        measured.values().forEach(flank -> warnings.addAll(flank.warnings()));
        if (!measured.isEmpty() && namesOf(side).stream().noneMatch(measured::containsKey)) {
            warnings.add("the " + side.key() + " side runs on " + String.join(" and ", namesOf(side))
                    + ", and neither is measured");
        }
        ContactResult.Running designed = run(new Key(side, false), errors, withVhCheck, warnings);
        Optional<ContactResult.Running> made = measured.isEmpty()
                ? Optional.empty()
                : Optional.of(run(new Key(side, true), errors, withVhCheck, warnings));
        made.ifPresent(running -> warnOfGuesses(running.contact(), warnings));
        return new ContactResult(
                title,
                errors,
                designed,
                made,
                List.copyOf(measured.keySet()),
                warnings.stream().distinct().toList());
    }

    private void warnOfGuesses(Contact contact, List<String> warnings) {
        List<Function<Touch, AxialPoint>> places = List.of(Touch::onPinion, Touch::onWheel);
        for (int member = 0; member < places.size(); member++) {
            String name = namesOf(contact.side()).get(member);
            Stream<AxialPoint> path = contact.motion().path().stream().map(places.get(member));
            extraOf(name, true)
                    .filter(flank -> !path.allMatch(flank::covers))
                    .ifPresent(flank -> warnings.add("the contact runs beyond the measured grid of " + name
                            + ", where its deviations are only continued along their slope"));
        }
    }

    private Optional<MadeFlank> extraOf(String name, boolean made) {
        return Optional.ofNullable(measured.get(name)).flatMap(flank -> beyondModel(flank.onModel(), made));
    }

    private ContactResult.Running run(Key key, Misalignment errors, boolean withVhCheck, List<String> warnings) {
        Contact contact = flanks(key).contact(errors);
        MeshSide other = key.side == MeshSide.DRIVE ? MeshSide.COAST : MeshSide.DRIVE;
        Optional<Backlash> backlash = attempt(
                "the backlash is not known, as the " + other.key() + " side fails",
                warnings,
                () -> Backlash.of(
                        contact.pair(),
                        contact.motion(),
                        flanks(new Key(other, key.made)).motion(errors)));
        Optional<VhCheck> check = withVhCheck
                ? attempt(
                        "there is no V-H check" + (measured.isEmpty() ? "" : key.made ? " as made" : " as designed"),
                        warnings,
                        () -> VhCheck.of(flanks(key), errors))
                : Optional.empty();
        return new ContactResult.Running(contact, backlash, check);
    }

    private static <T> Optional<T> attempt(String what, List<String> warnings, Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (InputException fault) {
            warnings.add(what + ": " + fault.getMessage());
            return Optional.empty();
        }
    }

    private List<String> namesOf(MeshSide side) {
        return List.of(
                PairKind.Member.PINION.key() + "." + side.pinionFlank(pair).name(),
                PairKind.Member.WHEEL.key() + "." + side.wheelFlank(pair).name());
    }

    private FlankPair flanks(Key key) {
        List<String> names = namesOf(key.side);
        return ready.computeIfAbsent(
                key,
                same -> new FlankPair(
                        pair, key.side, extraOf(names.get(0), key.made), extraOf(names.get(1), key.made)));
    }

    /** The design is the nominal grid, from which a corrected model differs on purpose. */
    private static Optional<MadeFlank> beyondModel(MeasuredFlank flank, boolean made) {
        if (!made && Arrays.stream(flank.nominalHeights()).allMatch(height -> Math.abs(height) < SAME_FLANK_MM)) {
            return Optional.empty();
        }
        return Optional.of(new MadeFlank(
                flank.measuredFeet().map(FlankPoint::surface),
                IntStream.range(0, flank.shape().size())
                        .mapToDouble(i -> flank.nominalHeights()[i] + (made ? flank.deviation(i) : 0))
                        .toArray()));
    }
}
