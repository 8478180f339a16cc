package org.gearwright.fiveaxis.internal.post;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.gearwright.base.internal.Progress;
import org.gearwright.base.internal.UnfitException;

/**
 * Makes blocks for batches of steps on all cores, and writes them in order. Only a few batches exist at a time, so
 * memory does not grow with the path.
 */
final class Pipeline implements AutoCloseable {
    private static final int LARGEST_BATCH = 1024;
    private static final int BLOCKS_PER_BATCH = 8192;

    /** The steps of a batch, with the blocks that each has made. */
    private record Batch(List<Step> steps, List<Block> blocks, int[] blocksAfterStep, Extremes extremes) {}

    private final PostSettings settings;
    private final Prover prover;
    private final ProgramWriter writer;
    private final Proof proof;
    private final Progress progress;
    /** The caller's thread reads, writes and lends a hand, so it counts as one. */
    private final int workerCount = Math.max(1, Math.min(8, Runtime.getRuntime().availableProcessors() - 1));

    private final ExecutorService workers = Executors.newFixedThreadPool(workerCount);
    private final Deque<FutureTask<Batch>> underWay = new ArrayDeque<>();
    private List<Step> steps = new ArrayList<>();
    private int batchSize = 16;
    private long announced;
    private boolean sound = true;

    Pipeline(PostSettings settings, ProgramWriter writer, Proof proof, Progress progress) {
        this.settings = settings;
        this.writer = writer;
        this.proof = proof;
        this.progress = progress;
        prover = new Prover(settings);
    }

    void add(Step step) {
        steps.add(step);
        if (steps.size() >= batchSize) {
            submit();
            while (!underWay.isEmpty()
                    && (underWay.size() > workerCount + 3 || underWay.getFirst().isDone())) {
                writeOldest();
            }
        }
    }

    /** Does nothing once a batch has failed. */
    void finish() {
        if (sound) {
            submit();
            while (!underWay.isEmpty()) {
                writeOldest();
            }
        }
    }

    @Override
    public void close() {
        workers.shutdownNow();
    }

    private void submit() {
        List<Step> batch = steps;
        steps = new ArrayList<>();
        FutureTask<Batch> task = new FutureTask<>(() -> make(batch));
        underWay.add(task);
        workers.execute(task);
    }

    private Batch make(List<Step> batch) {
        List<Block> blocks = new ArrayList<>();
        Extremes extremes = new Extremes();
        BlockMaker maker = new BlockMaker(settings, prover, block -> {
            blocks.add(block);
            extremes.add(block);
        });
        int[] blocksAfterStep = new int[batch.size()];
        for (int i = 0; i < batch.size() && !Thread.currentThread().isInterrupted(); i++) {
            if (batch.get(i) instanceof Step.Stroke stroke) {
                maker.make(stroke);
            } else if (batch.get(i) instanceof Step.Approach approach) {
                maker.make(approach);
            } else if (batch.get(i) instanceof Step.Tap tap) {
                maker.make(tap);
            }
            blocksAfterStep[i] = blocks.size();
        }
        return new Batch(batch, blocks, blocksAfterStep, extremes);
    }

    private void writeOldest() {
        sound = false;
        // Running a task that a worker has begun does nothing.
        for (Iterator<FutureTask<Batch>> tasks = underWay.descendingIterator();
                tasks.hasNext() && !underWay.getFirst().isDone(); ) {
            tasks.next().run();
        }
        Batch batch = await(underWay.pop());
        proof.worst().add(batch.extremes);
        int written = 0;
        for (int i = 0; i < batch.steps.size(); i++) {
            Step step = batch.steps.get(i);
            if (step instanceof Step.Happening happening) {
                writer.event(happening.line(), happening.event());
            } else if (step instanceof Step.Retract) {
                writer.retract();
            }
            for (; written < batch.blocksAfterStep[i]; written++) {
                write(batch.blocks.get(written), step);
            }
        }
        // A coarse path at a fine tolerance makes many blocks of each step, so batches are sized by their blocks.
        batchSize = (int) Math.max(
                1,
                Math.min(
                        Math.min(LARGEST_BATCH, 2L * batchSize),
                        (long) BLOCKS_PER_BATCH * batch.steps.size() / Math.max(1, written)));
        progress.checkCancelled();
        if (writer.blocks() - announced >= 50_000) {
            announced = writer.blocks();
            progress.step(announced + " blocks written");
        }
        sound = true;
    }

    private void write(Block block, Step step) {
        try {
            if (step instanceof Step.Tap tap) {
                writer.tap(block, tap.thread());
            } else {
                writer.block(block);
            }
        } catch (UnfitException beyondWords) {
            throw beyondWords.atLine(block.line());
        }
        proof.add(block, writer.lines(), !(step instanceof Step.Approach));
    }

    private static Batch await(Future<Batch> batch) {
        try {
            return batch.get();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) failure.getCause();
        }
    }
}
