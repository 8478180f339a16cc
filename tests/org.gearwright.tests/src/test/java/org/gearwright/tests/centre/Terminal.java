package org.gearwright.tests.centre;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;

/** A pseudo-terminal that socat makes for one test. The test plays the device at its far end, and closing it pulls the plug. */
final class Terminal implements AutoCloseable {
    private final Path link;
    private final Process socat;

    Terminal(Path link) throws IOException {
        Centres.need("socat");
        this.link = link;
        socat = new ProcessBuilder("socat", "-", "pty,raw,echo=0,link=" + link)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        Centres.await("the terminal", () -> Files.exists(link));
    }

    String port() {
        return link.toString();
    }

    synchronized void send(String text) {
        try {
            socat.getOutputStream().write(text.getBytes(StandardCharsets.ISO_8859_1));
            socat.getOutputStream().flush();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** A byte at a time, with gaps. */
    void trickle(String text) {
        text.chars().forEach(next -> {
            send(Character.toString(next));
            java.util.concurrent.locks.LockSupport.parkNanos(1_000_000);
        });
    }

    void repeat(String frames) {
        Centres.inBackground(() -> {
            while (socat.isAlive()) {
                send(frames);
                java.util.concurrent.locks.LockSupport.parkNanos(50_000_000);
            }
        });
    }

    /** Answers each line that ends in CR. */
    void answer(UnaryOperator<String> device) {
        Centres.inBackground(
                () -> new BufferedReader(new InputStreamReader(socat.getInputStream(), StandardCharsets.ISO_8859_1))
                        .lines()
                        .forEach(line -> trickle(device.apply(line))));
    }

    @Override
    public void close() {
        socat.destroy();
        socat.onExit().join();
    }
}
