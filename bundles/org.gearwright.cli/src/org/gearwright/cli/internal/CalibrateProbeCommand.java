package org.gearwright.cli.internal;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.cli.internal.common.Json;
import org.gearwright.cli.internal.common.Outcome;
import org.gearwright.cli.internal.common.ReportingCommand;
import org.gearwright.measuring.internal.calibration.ProbeFit;
import org.gearwright.tasks.centre.internal.ProbeCalibration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gearwright calibrate-probe}. */
@Command(name = "calibrate-probe", description = "Fit the map from a scanning probe's three signals to its deflection.")
final class CalibrateProbeCommand extends ReportingCommand {
    @Parameters(
            paramLabel = "SAMPLES",
            description = "A table a,b,c,x,y,z: signals less their rest, and deflections in mm.")
    private @Nullable Path file;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "CSV",
            description = "Write the map here.")
    private Optional<Path> output = Optional.empty();

    @Override
    protected Outcome execute() {
        ProbeCalibration calibration = ProbeCalibration.of(given(file));
        ProbeFit fit = calibration.fit();
        JsonObject json = new JsonObject();
        json.addProperty("samples", calibration.samples());
        json.addProperty("model", fit.isCubic() ? "cubic" : "matrices");
        json.addProperty("matrices_rms_um", fit.matricesUm());
        json.add("cubic_rms_um", Json.of(fit.cubicUm()));
        json.add(
                "terms_mm",
                Json.object(
                        List.copyOf(fit.map().terms().entrySet()),
                        Map.Entry::getKey,
                        term -> Json.of(term.getValue())));
        Outcome outcome = new Outcome(calibration.report(), json).from(List.of(calibration.file()));
        output.ifPresent(path -> outcome.writing(path, calibration.mapCsv()));
        return outcome;
    }
}
