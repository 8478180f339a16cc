package org.gearwright.tasks.machining.internal;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.base.internal.Progress;
import org.gearwright.fiveaxis.internal.post.Post;
import org.gearwright.fiveaxis.internal.post.PostSettings;
import org.gearwright.io.internal.LongText;
import org.gearwright.io.internal.OutputFiles;
import org.gearwright.nc.internal.ReadAhead;
import org.gearwright.nc.internal.ToolPath;
import org.gearwright.nc.internal.cl.ClFile;
import org.gearwright.nc.internal.cl.ClOptions;

/** A program that has been made and proven. Its file exists only once the outputs are committed. */
public record PostedProgram(MachineSetup machine, PostSettings settings, Post post, List<String> warnings) {
    /** Of the tolerance. A spline's chords stray by this much more than the proof says. */
    private static final double SPLINE_SHARE = 0.2;

    /** The file is being read while the machine is fetched. */
    public static PostedProgram fromCl(
            Path clFile,
            ClOptions reading,
            Supplier<MachineSetup> machine,
            ProgramOptions options,
            Path output,
            OutputFiles outputs,
            Progress progress) {
        ClFile cl = new ClFile(
                () -> LongText.open(clFile),
                options.toleranceMm() > 0
                        ? reading.withSplineTolerance(SPLINE_SHARE * options.toleranceMm())
                        : reading);
        PostedProgram program;
        try (ReadAhead path = new ReadAhead(cl)) {
            MachineSetup setup = machine.get();
            program = of(path, within(clFile, cl::unit), clFile, setup, options, output, outputs, progress);
        }
        return new PostedProgram(
                program.machine,
                program.settings,
                program.post,
                Stream.concat(cl.warnings().stream(), program.warnings.stream()).toList());
    }

    /** Faults of the path are named after {@code source}. */
    public static PostedProgram of(
            ToolPath path,
            LengthUnit unit,
            Path source,
            MachineSetup machine,
            ProgramOptions options,
            Path output,
            OutputFiles outputs,
            Progress progress) {
        ToolLengths lengths = new ToolLengths(machine, options.toolTipMode());
        PostSettings settings = options.settings(machine, unit, lengths, output, String.valueOf(source.getFileName()));
        options.files().forEach(file -> outputs.protect(file.path()));
        machine.files().forEach(file -> outputs.protect(file.path()));
        FirstTool firstTool = new FirstTool(options.numbers().tool(), settings);
        Post post = within(
                source,
                () -> Post.run(
                        firstTool.before(path), settings, writing -> writeAfresh(outputs, output, writing), progress));
        post.failure().ifPresent(reason -> outputs.discard(output));
        return new PostedProgram(
                machine,
                settings,
                post,
                Stream.of(
                                post.failure().stream()
                                        .map(reason -> "no program was written: " + source + ": " + reason)
                                        .toList(),
                                machine.warnings(),
                                firstTool.warnings(),
                                lengths.warnings(),
                                post.warnings())
                        .flatMap(List::stream)
                        .toList());
    }

    public boolean isProven() {
        return post.failure().isEmpty();
    }

    private static Post writeAfresh(OutputFiles outputs, Path output, Function<OutputStream, Post> writing) {
        List<Post> made = new ArrayList<>();
        try {
            outputs.add(output, stream -> made.add(writing.apply(stream)));
        } catch (RuntimeException unfinished) {
            outputs.discard(output);
            throw unfinished;
        }
        return made.get(0);
    }

    private static <T> T within(Path source, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException fault) {
            throw fault.at(source.toString());
        }
    }
}
