package org.gearwright.metrology.internal.iso;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.envelope.internal.involute.Teeth;
import org.gearwright.geometry.internal.Vec3;

/**
 * All that was measured on a cylindrical gear.
 *
 * @param pitch how far each flank stands ahead of its place, in the direction of counting, on the reference circle
 * @param runout how far out a ball rests in the space after each tooth
 */
public record GearTraces(List<Trace> traces, Map<FlankSide, Round> pitch, Optional<Round> runout) {
    private static final double LARGEST_MISMATCH = 0.25;

    /** Where runout was not measured, it follows from the pitch of both flanks. Needs the frame of {@link Teeth}. */
    public GearTraces withRunoutFromPitch(Teeth teeth) {
        if (runout.isPresent() || pitch.size() < 2) {
            return this;
        }
        Round behind = pitch.get(teeth.internal() ? FlankSide.RIGHT : FlankSide.LEFT);
        Round ahead = pitch.get(teeth.internal() ? FlankSide.LEFT : FlankSide.RIGHT);
        double wedge = 2
                * transverseNormal(teeth, FlankSide.LEFT, teeth.rollAt(teeth.referenceRadius()), 0)
                        .x()
                / Math.cos(teeth.transversePressureAngle());
        return new GearTraces(
                traces, pitch, Optional.of(Round.of(teeth.count(), i -> (behind.at(i) - ahead.at(i + 1)) / wedge)));
    }

    /** From the axis of measurement to that of the teeth, in micrometres. */
    public Optional<Vec3> eccentricity() {
        return runout.map(Round::firstHarmonic);
    }

    /** As if measured about the teeth's own axis: the shift's part along each normal is taken off. Needs the frame of {@link Teeth}. */
    public GearTraces centred(Teeth teeth) {
        Vec3 shift = eccentricity().orElseThrow(GearTraces::noRunout);
        Map<FlankSide, Round> centredPitch = new EnumMap<>(FlankSide.class);
        pitch.forEach((side, round) -> {
            Vec3 normal = transverseNormal(teeth, side, teeth.rollAt(teeth.referenceRadius()), 0);
            centredPitch.put(
                    side,
                    Round.of(
                            round.size(),
                            i -> round.at(i)
                                    - teeth.facing(side)
                                            * shift.dot(normal.turnedAboutZ(teeth.turnToTooth(i + 1, side)))
                                            / Math.cos(teeth.transversePressureAngle())));
        });
        return new GearTraces(
                traces.stream()
                        .map(trace -> {
                            TracePlace place = trace.place();
                            boolean profile = place.kind() == TraceKind.PROFILE;
                            Vec3 inSpace = shift.turnedAboutZ(-teeth.turnToTooth(place.tooth(), place.flank()));
                            return trace.plus(at -> -inSpace.dot(transverseNormal(
                                    teeth, place.flank(), profile ? at : place.level(), profile ? place.level() : at)));
                        })
                        .toList(),
                centredPitch,
                runout.map(Round::withoutFirstHarmonic));
    }

    /** Whether runout and pitch tell the same story in the frame of {@link Teeth}, which shows that they were counted in it. */
    public boolean confirmsFrame(Teeth teeth) {
        Optional<Round> derived = new GearTraces(traces, pitch, Optional.empty()).withRunoutFromPitch(teeth).runout;
        if (derived.isEmpty() || runout.isEmpty()) {
            return false;
        }
        return derived.get().minus(runout.get()).range()
                <= LARGEST_MISMATCH * runout.get().range();
    }

    private static InputException noRunout() {
        return new InputException(
                "the eccentricity cannot be removed, as it is not known; measure runout, or the pitch of both flanks");
    }

    /** The base tangent's direction, which is one of the roll angle alone. */
    private static Vec3 transverseNormal(Teeth teeth, FlankSide side, double roll, double z) {
        int facing = teeth.facing(side);
        double tangentPoint = z * teeth.turnPerHeight()
                - facing * (teeth.halfSpaceAngle(0) + teeth.outwards() * roll / teeth.baseRadius());
        return new Vec3(0, facing, 0).turnedAboutZ(tangentPoint);
    }
}
