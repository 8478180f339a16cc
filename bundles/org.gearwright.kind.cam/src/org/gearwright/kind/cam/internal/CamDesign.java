package org.gearwright.kind.cam.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.UnfitException;
import org.gearwright.cam.internal.CamChecks;
import org.gearwright.cam.internal.CamProfile;
import org.gearwright.cam.internal.Mechanism;
import org.gearwright.cam.internal.motion.CamMotion;
import org.gearwright.kind.cam.internal.model.Cam;
import org.gearwright.kind.cam.internal.model.Follower;
import org.gearwright.kind.cam.internal.model.Rotation;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.report.internal.TitleBlock;
import org.gearwright.report.internal.chart.Plot;

/** A cam model as the engine needs it. It reads its model when asked, so give it a copy if the model may change. */
public record CamDesign(Cam model, CamMotion motion) {
    private static final int PLOT_POINTS = 720;

    public static CamDesign of(Model model) {
        if (!(model instanceof Cam cam)) {
            throw new InputException("this is a " + Kind.of(model).name() + ", and a cam is needed");
        }
        return new CamDesign(cam, CamMotion.parse(cam.getMotion()));
    }

    /** Throws where the follower cannot reach the base circle. */
    public CamProfile profile() {
        return withBaseRadius(model.getBaseRadius());
    }

    /** As {@link #profile}, and throws {@link UnfitException} for a cam that cannot be made. */
    public CamProfile soundProfile() {
        CamProfile profile = profile();
        impossibility(new CamChecks(profile)).ifPresent(reason -> {
            throw new UnfitException(reason);
        });
        return profile;
    }

    /** Why the cam of these checks cannot be made, and whether that comes only from a rounded table. */
    Optional<String> impossibility(CamChecks checks) {
        return checks.impossibility()
                .map(reason -> reason
                        + Rounding.of(this)
                                .filter(Rounding::undercuts)
                                .map(rounding ->
                                        "; the cause is the rounding of its lifts to " + liftText(rounding.lastDigit())
                                                + ", so load its table with " + Choice.LOAD_SMOOTHED_LIFT.named())
                                .orElse(""));
    }

    public CamProfile withBaseRadius(double radius) {
        boolean clockwise = model.getRotation() == Rotation.CW;
        return new CamProfile(
                switch (model.getFollower()) {
                    case FLAT -> Mechanism.slidingFace(radius, clockwise);
                    case KNIFE -> Mechanism.slidingRoller(radius, 0, model.getOffset(), clockwise);
                    case ROLLER ->
                        Mechanism.slidingRoller(radius, model.getRollerRadius(), model.getOffset(), clockwise);
                    case OSCILLATING_FLAT ->
                        Mechanism.swingingFace(radius, model.getPivotDistance(), model.getOffset(), clockwise);
                    case OSCILLATING_ROLLER ->
                        Mechanism.swingingRoller(
                                radius,
                                model.getRollerRadius(),
                                model.getPivotDistance(),
                                model.getArmLength(),
                                clockwise);
                    case BARREL -> Mechanism.barrel(radius, model.getRollerRadius(), model.getThickness(), clockwise);
                },
                motion);
    }

    public boolean swings() {
        return swings(model);
    }

    public static boolean swings(Cam cam) {
        return cam.getFollower() == Follower.OSCILLATING_FLAT || cam.getFollower() == Follower.OSCILLATING_ROLLER;
    }

    public String liftUnit() {
        return swings() ? "deg" : "mm";
    }

    String liftText(double lift) {
        return Decimals.upTo(lift, lift < 1e-4 ? 9 : 5) + " " + liftUnit();
    }

    /** Lift, velocity, acceleration and jerk, by the cam's angle. */
    public List<Plot> plots() {
        double[] degrees = IntStream.rangeClosed(0, PLOT_POINTS)
                .mapToDouble(i -> 360.0 * i / PLOT_POINTS)
                .toArray();
        List<String> titles = List.of("Lift, %", "Velocity, %/rad", "Acceleration, %/rad²", "Jerk, %/rad³");
        return IntStream.range(0, titles.size())
                .mapToObj(order -> new Plot(
                        titles.get(order).replace("%", liftUnit()),
                        "Cam, °",
                        List.of(new Plot.Series(
                                "",
                                Plot.PALETTE.get(order),
                                degrees,
                                Arrays.stream(degrees)
                                        .map(angle -> motion.at(Math.toRadians(Math.min(angle, 360 - 1e-9)))
                                                .derivative(order))
                                        .toArray()))))
                .toList();
    }

    /** What a sheet's title block says of the cam. */
    List<TitleBlock.Fact> facts() {
        boolean rolls = Set.of(Follower.ROLLER, Follower.OSCILLATING_ROLLER, Follower.BARREL)
                .contains(model.getFollower());
        return List.of(
                new TitleBlock.Fact("Follower", model.getFollower().getLiteral()),
                new TitleBlock.Fact("Base radius", Decimals.upTo(model.getBaseRadius(), 4) + " mm"),
                new TitleBlock.Fact(
                        "Roller radius", rolls ? Decimals.upTo(model.getRollerRadius(), 4) + " mm" : "none"),
                new TitleBlock.Fact("Rotation", model.getRotation().getLiteral()));
    }
}
