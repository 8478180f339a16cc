package org.gearwright.tasks.probing.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Progress;
import org.gearwright.io.internal.InputFile;
import org.gearwright.probing.internal.pretravel.Sample;
import org.gearwright.probing.internal.pretravel.SphereRun;
import org.gearwright.probing.internal.pretravel.Training;
import org.gearwright.report.internal.Report;

/**
 * Trains a probe's pre-travel models on one or more runs on the sphere.
 *
 * @param probe with its new calibration
 */
public record ProbeTraining(ProbeModel probe, List<InputFile> files, List<SphereRun> runs) {
    public static ProbeTraining of(
            ProbeModel probe, List<Path> results, Training training, long seed, Progress progress) {
        List<ResultFile<SphereRun.Touch>> read =
                results.stream().map(ResultFile::ofSphere).toList();
        List<SphereRun> runs = new ArrayList<>();
        for (ResultFile<SphereRun.Touch> file : read) {
            try {
                runs.add(SphereRun.of(file.touches(), probe.model().getSphereRadius()));
            } catch (InputException fault) {
                throw fault.at(file.file().path().toString());
            }
        }
        List<Sample> samples =
                runs.stream().flatMap(run -> run.samples().stream()).toList();
        String source =
                results.stream().map(path -> String.valueOf(path.getFileName())).collect(Collectors.joining(", "));
        try {
            return new ProbeTraining(
                    probe.with(
                            training.train(samples, seed, progress),
                            source,
                            read.stream().anyMatch(ResultFile::simulated),
                            samples.size()),
                    read.stream().map(ResultFile::file).toList(),
                    runs);
        } catch (InputException fault) {
            throw fault.at(source);
        }
    }

    /** The probe's own report, and the pre-travel as measured at each speed. */
    public Report report() {
        Map<Double, DoubleSummaryStatistics> bySpeed = runs.stream()
                .flatMap(run -> run.samples().stream())
                .collect(Collectors.groupingBy(
                        sample -> sample.conditions().speed(),
                        TreeMap::new,
                        Collectors.summarizingDouble(sample -> 1000 * sample.preTravel())));
        return ProbeSummary.report(probe)
                .followedBy(List.of(new Report.Tabular(
                        List.of("Speed, mm/min", "Least, µm", "Mean, µm", "Most, µm"),
                        bySpeed.entrySet().stream()
                                .map(entry -> List.of(
                                        Decimals.upTo(entry.getKey(), 2),
                                        Decimals.fixed(entry.getValue().getMin(), 1),
                                        Decimals.fixed(entry.getValue().getAverage(), 1),
                                        Decimals.fixed(entry.getValue().getMax(), 1)))
                                .toList())));
    }
}
