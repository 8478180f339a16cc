package org.gearwright.envelope.internal.face;

/** A grinding worm: the barrel that meshes with the shaper from the inside, as it meshes with the gear. */
public record GrindingWorm(double pitchRadius, int starts) {
    /** Turns of the worm for one of the shaper. */
    double ratio(FaceTeeth teeth) {
        return (double) teeth.shaperTeeth() / starts;
    }

    public double leadAngle(FaceTeeth teeth) {
        return Math.asin(teeth.shaperPitchRadius() / (ratio(teeth) * pitchRadius));
    }

    /** From the shaper's axis to the worm's, away from the gear. */
    public double centreDistance(FaceTeeth teeth) {
        return pitchRadius - teeth.shaperPitchRadius();
    }
}
