package org.gearwright.fiveaxis.internal.post;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.Progress;
import org.gearwright.base.internal.Texts;
import org.gearwright.base.internal.UnfitException;
import org.gearwright.fiveaxis.internal.Angles;
import org.gearwright.fiveaxis.internal.MachineAxis;
import org.gearwright.fiveaxis.internal.errors.CompensationMethod;
import org.gearwright.fiveaxis.internal.errors.ErrorName;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.nc.internal.Event;
import org.gearwright.nc.internal.ToolPath;

/**
 * A finished program's figures. The text is only good if {@code failure} is empty.
 *
 * @param points the path's own moves
 * @param blocks the program's moves, without retracts
 * @param slowedBlocks cuts that run below their feed, to keep an axis within its top speed
 * @param failure why the proof does not hold
 */
public record Post(
        long points,
        long blocks,
        long lines,
        int rewinds,
        long slowedBlocks,
        Proof proof,
        List<String> warnings,
        Optional<String> failure) {
    private static final double NOTABLE_AXIS_ERROR = Math.toRadians(0.01);

    /** What a program does that chooses its own angles, such as a measuring program. */
    public interface Script {
        void move(Vec3 tip, Angles angles, double feed);

        void event(Event event);
    }

    /** Where the program's text goes. */
    @FunctionalInterface
    public interface Output {
        /** Drops whatever an earlier call wrote, and lets the writing fill an empty stream. */
        Post writeAfresh(Function<OutputStream, Post> writing);
    }

    /** Ends a program that a fresh start would better. */
    private static final class Restart extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient Consumer<Router> source;

        Restart(ToolPath path, List<Reorientation> plan) {
            source = router -> {
                router.follow(plan);
                path.play(router);
            };
        }
    }

    /** Throws {@link UnfitException} on over-travel, with the line of the path's source. */
    public static Post run(ToolPath path, PostSettings settings, Output output, Progress progress) {
        progress.step("Writing the program");
        boolean hasChoices =
                !settings.mill().rotaries().isEmpty() && settings.withinWords().isLimited();
        Consumer<Router> lookingAhead = router -> {
            LookAhead ahead = new LookAhead(path, settings, router, progress);
            ahead.run().ifPresent(plan -> {
                throw new Restart(ahead.recording(), plan);
            });
        };
        try {
            return output.writeAfresh(
                    out -> write(settings, hasChoices ? lookingAhead : path::play, true, out, progress));
        } catch (Restart restart) {
            return output.writeAfresh(out -> write(settings, restart.source, true, out, progress));
        }
    }

    /** For a program that does not cut. Messages count its moves as lines. */
    public static Post run(Consumer<Script> program, PostSettings settings, OutputStream out) {
        return write(
                settings,
                router -> program.accept(new Script() {
                    @Override
                    public void move(Vec3 tip, Angles angles, double feed) {
                        router.move((int) router.moves() + 1, tip, angles, feed);
                    }

                    @Override
                    public void event(Event event) {
                        router.event((int) router.moves(), event);
                    }
                }),
                false,
                out,
                Progress.NONE);
    }

    private static Post write(
            PostSettings settings, Consumer<Router> source, boolean cuts, OutputStream out, Progress progress) {
        ProgramWriter writer = new ProgramWriter(settings, out, cuts);
        Proof proof = new Proof();
        try (Pipeline pipeline = new Pipeline(settings, writer, proof, progress)) {
            Router router = new Router(settings, pipeline::add);
            try {
                source.accept(router);
                router.finish();
            } finally {
                // A fault in the blocks under way lies earlier in the path than the source's, and so replaces it.
                pipeline.finish();
            }
            writer.finish();
            List<String> warnings = new ArrayList<>(settings.warnings());
            warnings.addAll(writer.warnings());
            if (!router.rewindsInCuts().isEmpty()) {
                warnings.add("a rotary limit forces a rewind within a cut, which leaves a mark, at line "
                        + Texts.listed(router.rewindsInCuts()));
            }
            warnings.addAll(doubts(settings, proof));
            return new Post(
                    router.moves(),
                    writer.blocks(),
                    writer.lines(),
                    router.rewinds(),
                    writer.slowedBlocks(),
                    proof,
                    warnings,
                    failure(settings, proof));
        }
    }

    private static List<String> doubts(PostSettings settings, Proof proof) {
        List<String> doubts = new ArrayList<>();
        if (settings.method() != CompensationMethod.NONE
                && proof.worst().axisError().value() > NOTABLE_AXIS_ERROR) {
            doubts.add(
                    "line " + proof.worst().axisError().line() + ": the tool axis stays "
                            + Decimals.fixed(
                                    Math.toDegrees(proof.worst().axisError().value()), 4)
                            + "° off, as the rotary axes cannot mend a tilt at the pole, at a limit, or where the machine lacks one; the tip is compensated");
        }
        List<MachineAxis> axes = settings.mill().axes();
        for (int i = 0; i < axes.size(); i++) {
            List<ErrorName> names = settings.errors()
                    .notMeasuredOver(
                            axes.get(i), proof.worst().least(i), proof.worst().most(i));
            if (!names.isEmpty()) {
                doubts.add(axes.get(i).letter() + " moves from "
                        + axes.get(i).text(proof.worst().least(i)) + " to "
                        + axes.get(i).text(proof.worst().most(i)) + ", beyond the measured range of "
                        + Texts.listed(names)
                        + (axes.get(i).endless()
                                ? "; a straight line bridges the rest of the turn"
                                : "; the nearest measured value is used there"));
            }
        }
        return doubts;
    }

    private static Optional<String> failure(PostSettings settings, Proof proof) {
        if (settings.method() != CompensationMethod.NONE
                && proof.worst().tipErrorMm().value() > settings.chordToleranceMm()) {
            return Optional.of("line " + proof.worst().tipErrorMm().line() + ": the "
                    + settings.method().label() + " method leaves the tip "
                    + Decimals.fixed(1000 * proof.worst().tipErrorMm().value(), 1) + " µm off");
        }
        if (settings.toleranceMm() > 0 && proof.worst().strayMm().value() > settings.toleranceMm()) {
            return Optional.of("line " + proof.worst().strayMm().line() + ": the tip strays "
                    + Decimals.fixed(1000 * proof.worst().strayMm().value(), 1)
                    + " µm between blocks, however many points are added");
        }
        return Optional.empty();
    }
}
