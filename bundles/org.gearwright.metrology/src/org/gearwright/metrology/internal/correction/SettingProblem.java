package org.gearwright.metrology.internal.correction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Progress;
import org.gearwright.envelope.internal.FlankPoint;
import org.gearwright.envelope.internal.GeneratedFlank;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.chain.Settings;
import org.gearwright.geometry.internal.solve.Bounds;
import org.gearwright.geometry.internal.solve.LeastSquares;
import org.gearwright.geometry.internal.solve.Linearisation;
import org.gearwright.metrology.internal.Topography;

/**
 * Residuals of measured flanks as a function of scaled changes to their settings. Every evaluation generates the
 * surfaces again and drops a fixed point onto them for each residual, always from the same start, so
 * that the answer does not depend on the path of a search.
 */
public final class SettingProblem implements LeastSquares.Problem {
    /** A residual is offset − (height of the anchor over the changed flank). */
    private record Row(Vec3 anchor, double offset, FlankPoint firstFoot) {}

    private final List<MeasuredFlank> flanks;
    private final List<FreeSetting> free;
    private final boolean ignoresTurn;
    private final List<Row> rows = new ArrayList<>();

    private SettingProblem(
            List<MeasuredFlank> flanks,
            List<FreeSetting> free,
            boolean ignoresTurn,
            BiFunction<MeasuredFlank, Integer, Row> row) {
        this.ignoresTurn = ignoresTurn;
        this.flanks = flanks;
        this.free = free;
        for (MeasuredFlank flank : flanks) {
            for (int position = 0; position < flank.shape().size(); position++) {
                rows.add(row.apply(flank, position));
            }
        }
        if (rows.size() <= free.size()) {
            throw new InputException(rows.size() + " points are too few for " + free.size()
                    + " settings; measure more points or lock some settings");
        }
    }

    /**
     * The deviations that the next part will have, if the measured error repeats on top of the changed surface. A turn of two flanks in
     * one frame is no error, so the best one is taken out.
     */
    public static SettingProblem ofNextPart(List<MeasuredFlank> flanks, List<FreeSetting> free) {
        return new SettingProblem(
                flanks,
                free,
                flanks.size() > 1 && flanks.stream().allMatch(MeasuredFlank::inOneFrame),
                (flank, position) -> {
                    FlankPoint foot = flank.measuredFeet().get(position);
                    return new Row(foot.position(), flank.deviation(position), foot);
                });
    }

    /** How far the changed surface stands outside the surface that was measured. */
    static SettingProblem ofMeasuredPart(List<MeasuredFlank> flanks, List<FreeSetting> free) {
        return new SettingProblem(
                flanks,
                free,
                false,
                (flank, position) -> new Row(
                        flank.measured().get(position),
                        flank.probeRadius(),
                        flank.measuredFeet().get(position)));
    }

    public Linearisation unchanged() {
        return at(new double[free.size()]);
    }

    @Override
    public Linearisation at(double[] scaledChanges) {
        double[] residuals = new double[rows.size()];
        double[][] jacobian = new double[rows.size()][free.size()];
        int row = 0;
        for (MeasuredFlank measured : flanks) {
            int[] indices = settingIndices(measured);
            GeneratedFlank changed = changed(measured, indices, scaledChanges);
            for (int end = row + measured.shape().size(); row < end; row++) {
                FlankPoint foot = changed.footOf(rows.get(row).anchor, rows.get(row).firstFoot);
                residuals[row] = rows.get(row).offset - foot.surface().heightOf(rows.get(row).anchor);
                double[] sensitivities = changed.sensitivities(foot);
                for (int k = 0; k < indices.length; k++) {
                    jacobian[row][k] = indices[k] < 0
                            ? 0
                            : sensitivities[indices[k]] * free.get(k).scale();
                }
            }
        }
        Linearisation state = new Linearisation(scaledChanges, residuals, jacobian);
        return ignoresTurn
                ? state.without(rows.stream()
                        .mapToDouble(each -> ToothFlank.heightPerTurn(each.firstFoot.surface()))
                        .toArray())
                : state;
    }

    /** Where each free setting stands among the flank's own; −1 for one that only other flanks have. */
    private int[] settingIndices(MeasuredFlank measured) {
        return free.stream()
                .mapToInt(setting -> measured.flank().settings().names().indexOf(setting.name()))
                .toArray();
    }

    private GeneratedFlank changed(MeasuredFlank measured, int[] indices, double[] scaledChanges) {
        Settings settings = measured.flank().settings();
        double[] values = settings.values();
        for (int k = 0; k < indices.length; k++) {
            if (indices[k] >= 0) {
                values[indices[k]] += scaledChanges[k] * free.get(k).scale();
            }
        }
        return measured.flank().withSettings(settings.withValues(values));
    }

    Bounds bounds() {
        return new Bounds(
                free.stream()
                        .mapToDouble(setting -> setting.leastChange() / setting.scale())
                        .toArray(),
                free.stream()
                        .mapToDouble(setting -> setting.mostChange() / setting.scale())
                        .toArray());
    }

    Linearisation minimise(Linearisation start, double ridge, Progress progress) {
        return new LeastSquares(this, bounds(), ridge, progress).minimise(start);
    }

    /** Splits residuals into one topography for each flank. */
    List<Topography> topographies(double[] residuals) {
        List<Topography> topographies = new ArrayList<>();
        int start = 0;
        for (MeasuredFlank flank : flanks) {
            topographies.add(Topography.ofMillimetres(
                    flank.shape(),
                    Arrays.copyOfRange(residuals, start, start + flank.shape().size())));
            start += flank.shape().size();
        }
        return topographies;
    }
}
