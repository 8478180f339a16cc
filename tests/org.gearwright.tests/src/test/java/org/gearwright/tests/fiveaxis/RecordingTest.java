package org.gearwright.tests.fiveaxis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.gearwright.base.internal.InputException;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.nc.internal.Arc;
import org.gearwright.nc.internal.Event;
import org.gearwright.nc.internal.Move;
import org.gearwright.nc.internal.PathSink;
import org.gearwright.nc.internal.ReadAhead;
import org.gearwright.nc.internal.Recording;
import org.junit.jupiter.api.Test;

class RecordingTest {
    /** Keeps all that it is told. */
    private static class Listener implements PathSink {
        final List<Object> heard = new ArrayList<>();

        @Override
        public void move(Move move) {
            heard.add(move);
        }

        @Override
        public void event(int line, Event event) {
            heard.add(List.of(line, event));
        }
    }

    private static void play(PathSink sink) {
        Random random = new Random(3);
        for (int line = 1; line <= 10_000; line++) {
            Vec3 tip = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
            if (line == 1 || line == 10_000 || random.nextInt(20) == 0) {
                sink.event(line, new Event.Spindle(line));
            } else {
                Arc arc = random.nextInt(20) == 0
                        ? Arc.between(tip.times(-1), tip, Vec3.ZERO, tip.perpendicular())
                        : null;
                sink.move(new Move(line, tip, tip.unit(), random.nextInt(3) * 500, arc));
            }
        }
    }

    @Test
    void movesArcsAndEventsComeBackInOrder() {
        Listener direct = new Listener();
        play(direct);
        Listener again = new Listener();
        Recording recording = new Recording(sink -> fail("The source is read again"), 1 << 24, 0);
        play(recording);
        recording.play(again);
        assertEquals(direct.heard, again.heard);
    }

    @Test
    void whatHasOutgrownTheRoomIsReadAgain() {
        Listener direct = new Listener();
        play(direct);
        int[] readings = {0};
        Recording recording = new Recording(
                sink -> {
                    readings[0]++;
                    play(sink);
                },
                1,
                100);
        play(recording);
        for (int from : new int[] {9900, 17}) {
            Listener again = new Listener();
            recording.play(from, 9990, again);
            assertEquals(direct.heard.subList(from, 9990), again.heard);
            assertEquals(from == 17 ? 1 : 0, readings[0]);
        }
    }

    @Test
    void readingAheadGivesTheSameItemsAndThenTheSourcesFault() {
        Listener direct = new Listener();
        play(direct);
        try (ReadAhead ahead = new ReadAhead(sink -> {
            play(sink);
            throw new InputException("cut short");
        })) {
            for (int playing = 0; playing < 2; playing++) {
                Listener again = new Listener();
                assertEquals(
                        "cut short",
                        assertThrows(InputException.class, () -> ahead.play(again))
                                .getMessage());
                assertEquals(direct.heard, again.heard);
            }
        }
    }

    @Test
    void aFaultNamesOneLine() {
        Recording recording = new Recording(RecordingTest::play, 1 << 24, 0);
        play(recording);
        Map.of("too fast", "line 1: too fast", "line 7: too fast", "line 7: too fast")
                .forEach((thrown, shown) -> assertEquals(
                        shown,
                        assertThrows(
                                        InputException.class,
                                        () -> recording.play(new Listener() {
                                            @Override
                                            public void event(int line, Event event) {
                                                throw new InputException(thrown);
                                            }
                                        }))
                                .getMessage()));
    }
}
