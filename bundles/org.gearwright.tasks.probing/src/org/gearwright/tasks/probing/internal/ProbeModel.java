package org.gearwright.tasks.probing.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.io.internal.InputFile;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.probing.internal.ProbeMotion;
import org.gearwright.probing.internal.Stylus;
import org.gearwright.probing.internal.pretravel.CalibratedRange;
import org.gearwright.probing.internal.pretravel.Compensation;
import org.gearwright.probing.internal.pretravel.Method;
import org.gearwright.probing.internal.pretravel.PreTravel;
import org.gearwright.tasks.probing.internal.model.PreTravelChoice;
import org.gearwright.tasks.probing.internal.model.PreTravelFit;
import org.gearwright.tasks.probing.internal.model.Probe;
import org.gearwright.tasks.probing.internal.model.ProbeCalibration;
import org.gearwright.tasks.probing.internal.model.ProbeFactory;

/** A probe's file, as the engine's values. */
public record ProbeModel(Probe model) {
    public static ProbeModel read(InputFile file) {
        if (!(ModelFiles.read(file) instanceof Probe probe)) {
            throw new InputException(file.path() + ": this is not a probe; make one with " + Choice.NEW_PROBE.named());
        }
        try {
            new ProbeModel(probe).preTravel();
        } catch (InputException fault) {
            throw fault.at(file.path().toString());
        }
        return new ProbeModel(probe);
    }

    public Stylus stylus() {
        return new Stylus(model.getBallRadius(), model.getStemRadius(), model.getStylusLength(), model.getDelay());
    }

    public ProbeMotion motion() {
        return new ProbeMotion(
                model.getSpeed(),
                model.getApproach(),
                model.getOvertravel(),
                model.getClearance(),
                model.getTraverse());
    }

    public boolean isCalibrated() {
        return !model.getCalibrations().isEmpty();
    }

    public boolean isSimulated() {
        return model.getCalibrations().stream().anyMatch(ProbeCalibration::isSimulated);
    }

    /** The model that the attribute preTravel chooses. Throws if the probe is not calibrated. */
    public Compensation compensation() {
        PreTravel trained = preTravel()
                .orElseThrow(() -> new InputException(
                        "the probe is not calibrated; run its sphere program, and give the results to "
                                + Choice.TRAIN_PROBE.named()));
        return new Compensation(
                stylus(),
                trained,
                model.getPreTravel() == PreTravelChoice.BEST
                        ? trained.best()
                        : trained.fit(methodNamed(model.getPreTravel().getLiteral())));
    }

    /** A copy with this calibration in place of any other. */
    public ProbeModel with(PreTravel trained, String source, boolean simulated, int touches) {
        ProbeCalibration calibration = ProbeFactory.eINSTANCE.createProbeCalibration();
        calibration.setSource(source.replaceAll("[\\p{C}]", "?"));
        calibration.setSimulated(simulated);
        calibration.setTouches(touches);
        calibration.setMeanPreTravel(trained.mean());
        calibration.setLowest(text(trained.range().lowest()));
        calibration.setHighest(text(trained.range().highest()));
        for (PreTravel.Fit fit : trained.fits()) {
            PreTravelFit saved = ProbeFactory.eINSTANCE.createPreTravelFit();
            saved.setMethod(fit.method().label());
            saved.setHeldOutMean(fit.heldOutMeanUm());
            saved.setHeldOutRms(fit.heldOutRmsUm());
            saved.setHeldOutMax(fit.heldOutMaxUm());
            saved.setNumbers(text(fit.model().numbers()));
            calibration.getFits().add(saved);
        }
        Probe copy = EcoreUtil.copy(model);
        copy.getCalibrations().clear();
        copy.getCalibrations().add(calibration);
        return new ProbeModel(copy);
    }

    private Optional<PreTravel> preTravel() {
        if (!isCalibrated()) {
            return Optional.empty();
        }
        ProbeCalibration saved = model.getCalibrations().get(0);
        try {
            if (model.getCalibrations().size() > 1 || saved.getFits().isEmpty()) {
                throw new InputException("there must be one, with at least one model");
            }
            return Optional.of(new PreTravel(
                    new CalibratedRange(numbers(saved.getLowest()), numbers(saved.getHighest())),
                    saved.getMeanPreTravel(),
                    saved.getFits().stream().map(ProbeModel::restored).toList()));
        } catch (InputException fault) {
            throw new InputException(
                    "the calibration is damaged: " + fault.getMessage() + "; make a new probe and train it again",
                    fault);
        }
    }

    private static PreTravel.Fit restored(PreTravelFit fit) {
        Method method = methodNamed(fit.getMethod());
        return new PreTravel.Fit(
                method,
                method.restore(numbers(fit.getNumbers())),
                fit.getHeldOutMean(),
                fit.getHeldOutRms(),
                fit.getHeldOutMax());
    }

    private static Method methodNamed(String label) {
        return Arrays.stream(Method.values())
                .filter(method -> method.label().equals(label))
                .findFirst()
                .orElseThrow(() -> new InputException("there is no model " + Texts.quoted(label)));
    }

    private static String text(double[] numbers) {
        return Arrays.stream(numbers).mapToObj(Decimals::exact).collect(Collectors.joining(" "));
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.strip().split("\\s+"))
                .mapToDouble(word -> Decimals.parse(word)
                        .orElseThrow(() -> new InputException(Texts.quoted(word) + " is not a number")))
                .toArray();
    }
}
