package org.gearwright.tasks.centre.internal;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.gearwright.base.internal.InputException;
import org.gearwright.devices.internal.DriverProfile;
import org.gearwright.devices.internal.IndexingHead;
import org.gearwright.devices.internal.MeasuringMachine;
import org.gearwright.devices.internal.ProbeMap;
import org.gearwright.devices.internal.Sensor;
import org.gearwright.devices.internal.Stylus;
import org.gearwright.devices.ipp.internal.IppMachine;
import org.gearwright.devices.lutron.internal.LutronMeter;
import org.gearwright.devices.mccl.internal.McclCard;
import org.gearwright.devices.mccl.internal.McclMachine;
import org.gearwright.devices.phc10.internal.Phc10Head;
import org.gearwright.io.internal.InputFile;
import org.gearwright.io.internal.TextLimits;
import org.gearwright.measuring.internal.machine.CentreSpec;
import org.gearwright.measuring.internal.run.Rig;
import org.gearwright.tasks.centre.internal.model.Driver;
import org.gearwright.tasks.centre.internal.model.MeasuringCentre;

/** Opens the devices that a centre's model names, and no others. Nothing moves. */
public final class Drivers {
    private Drivers() {}

    public static Rig open(CentreSetup centre) {
        MeasuringCentre model = centre.model();
        BiFunction<CentreSetup, Deque<Runnable>, MeasuringMachine> opener = switch (model.getDriver()) {
            case NONE ->
                throw new InputException(
                        "the measuring centre has no driver; set its driver to ipp or mccl, with the address or ports");
            case IPP -> Drivers::ipp;
            case MCCL -> Drivers::card;
        };
        if (model.getDriver() == Driver.MCCL) {
            given("pressurePort", model.getPressurePort());
        }
        List<Sensor> sensors = new ArrayList<>();
        Deque<Runnable> closers = new ArrayDeque<>(List.<Runnable>of(() -> sensors.forEach(Sensor::close)));
        try {
            if (!model.getThermometerPort().isBlank()) {
                sensors.add(LutronMeter.thermometer(model.getThermometerPort().strip()));
            }
            if (!model.getPressurePort().isBlank()) {
                sensors.add(LutronMeter.pressureMeter(
                        model.getPressurePort().strip(),
                        profile(centre, LutronMeter.PRESSURE_PROFILE, model.getPressureProfile())));
            }
            return centre.rig(opener.apply(centre, closers), sensors);
        } catch (RuntimeException failure) {
            closers.forEach(Runnable::run);
            throw failure;
        }
    }

    /** What the operator must agree to before a run, if it starts by homing. Until it is homed, a machine does not know where it is. */
    public static Optional<String> homingWarning(CentreSetup centre) {
        return centre.model().getDriver() == Driver.MCCL && McclMachine.homes(cardProfile(centre))
                ? Optional.of("The machine homes first, and no collision check covers that."
                        + " The probe must be out of the teeth, with a free way to the home switches.")
                : Optional.empty();
    }

    private static MeasuringMachine ipp(CentreSetup centre, Deque<Runnable> closers) {
        MeasuringCentre model = centre.model();
        MeasuringMachine machine = new IppMachine(
                IppMachine.addressOf(given("address", model.getAddress())),
                Duration.ofMillis((long) (1000 * model.getStaleAfter())),
                ippMechanics(centre.spec()));
        closers.push(machine::close);
        return machine;
    }

    /** A tool that is not of the rack is taken to be as large as any that is. */
    public static IppMachine.Mechanics ippMechanics(CentreSpec spec) {
        return new IppMachine.Mechanics(
                spec.speeds().top(),
                spec::ballFromSlides,
                spec.styli().stream().reduce(Stylus::enclosing).orElseThrow());
    }

    private static MeasuringMachine card(CentreSetup centre, Deque<Runnable> closers) {
        MeasuringCentre model = centre.model();
        CentreSpec spec = centre.spec();
        Path library = centre.folder().resolve(given("library", model.getLibrary()));
        DriverProfile profile = cardProfile(centre);
        ProbeMap map = ProbeCalibration.readMap(centre.folder().resolve(given("probeMap", model.getProbeMap())));
        IndexingHead head = new Phc10Head(
                given("headPort", model.getHeadPort()), profile(centre, Phc10Head.PROFILE, model.getHeadProfile()));
        closers.push(head::close);
        McclCard card = new McclCard(library, profile, spec.speeds().rapid());
        closers.push(card::close);
        return new McclMachine(
                card,
                head,
                profile,
                new McclMachine.Mechanics(
                        spec::ballFromSlides,
                        map,
                        spec.probeRange(),
                        spec.speeds().top(),
                        spec.speeds().longestSettling()));
    }

    private static DriverProfile cardProfile(CentreSetup centre) {
        return profile(
                centre, McclCard.PROFILE, given("cardProfile", centre.model().getCardProfile()));
    }

    private static DriverProfile profile(CentreSetup centre, String defaults, String name) {
        String text = centre.file(name)
                .map(CentreSetup::openText)
                .map(InputFile::text)
                .orElse("");
        try {
            return new DriverProfile(defaults, TextLimits.checked(text));
        } catch (InputException fault) {
            throw fault.at(name);
        }
    }

    private static String given(String attribute, String value) {
        if (value.isBlank()) {
            throw new InputException("the measuring centre's driver needs its " + attribute);
        }
        return value.strip();
    }
}
