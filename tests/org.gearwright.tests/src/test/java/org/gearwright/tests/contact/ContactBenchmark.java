package org.gearwright.tests.contact;

import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.contact.internal.FlankPair;
import org.gearwright.contact.internal.MeshSide;
import org.gearwright.contact.internal.Misalignment;
import org.gearwright.envelope.internal.part.ToothedPair;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.contact.ContactCharts;
import org.gearwright.tasks.internal.contact.ContactJob;
import org.gearwright.tasks.internal.measure.PointOptions;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;

/** Prints what one side's analysis costs, beside the sweep that checks it: {@code releng/test ContactBenchmark}. */
class ContactBenchmark {
    private static double medianMs(int warmUps, int runs, IntConsumer work) {
        IntStream.range(0, warmUps).forEach(work);
        return IntStream.range(0, runs)
                .mapToDouble(run -> {
                    long start = System.nanoTime();
                    work.accept(run);
                    return (System.nanoTime() - start) / 1e6;
                })
                .sorted()
                .toArray()[runs / 2];
    }

    private static Misalignment slid(int run) {
        return new Misalignment(0.001 * (run % 40), 0, 0, 0);
    }

    @Test
    void besideTheSweep() {
        for (String name :
                List.of("bevel/duplex-8x43.gw", "bevel/spiral-14x39.gw", "face/pair.gw", "cylindrical/pair.gw")) {
            Model model = ModelFiles.read(Repository.example(name));
            ToothedPair pair = Pairs.of(model);
            FlankPair flanks = new FlankPair(pair, MeshSide.DRIVE);
            ContactJob job = new ContactJob(model, List.of(), PointOptions.in(LengthUnit.MILLIMETRE));
            double moved = medianMs(60, 41, run -> flanks.contact(slid(run)));
            double fresh = medianMs(10, 21, run -> Pairs.contact(pair, MeshSide.DRIVE, slid(run)));
            double page = medianMs(20, 21, run -> ContactCharts.of(job.run(MeshSide.DRIVE, slid(run), false)));
            double sweep = medianMs(1, 3, run -> Pairs.sweep(pair, MeshSide.DRIVE, slid(run)));
            System.out.printf(
                    Locale.ROOT,
                    "%s: new mounting %.1f ms, new flanks %.1f ms, with backlash and charts %.1f ms, sweep %.0f ms: %.0f and %.0f times%n",
                    name,
                    moved,
                    fresh,
                    page,
                    sweep,
                    sweep / moved,
                    sweep / fresh);
        }
    }
}
