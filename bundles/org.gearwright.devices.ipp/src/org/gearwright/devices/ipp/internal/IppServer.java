package org.gearwright.devices.ipp.internal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.gearwright.base.internal.InputException;
import org.gearwright.devices.internal.DeviceFault;
import org.gearwright.devices.internal.MeasuringMachine;

/** Serves a machine over I++ DME to one client at a time. The protocol has no authentication. A client that goes halts the machine. */
public final class IppServer implements AutoCloseable {
    public static final int USUAL_PORT = 1294;

    private static final int LONGEST_QUEUE = 1000;

    private final MeasuringMachine machine;
    private final ServerSocket listener;
    private final Thread thread = new Thread(this::serve, "I++ DME server");
    private volatile Optional<Socket> client = Optional.empty();

    /** Port 0 takes any free one. */
    public IppServer(MeasuringMachine machine, InetAddress address, int port) {
        this.machine = machine;
        try {
            listener = new ServerSocket(port, 1, address);
        } catch (IOException failure) {
            throw new DeviceFault(
                    DeviceFault.Cause.LINK_LOST,
                    "cannot listen on " + address.getHostAddress() + ":" + port + ": " + failure.getMessage());
        }
        thread.setDaemon(true);
        thread.start();
    }

    public int port() {
        return listener.getLocalPort();
    }

    /** Returns once the server is closed. */
    public void await() throws InterruptedException {
        thread.join();
    }

    private void serve() {
        while (!listener.isClosed()) {
            try (Socket socket = listener.accept()) {
                client = Optional.of(socket);
                socket.setTcpNoDelay(true);
                new Connection(socket).talk();
            } catch (IOException | InterruptedException lost) {
                machine.halt();
            }
        }
    }

    @Override
    public void close() {
        try (listener) {
            if (client.isPresent()) {
                client.get().close();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Commands run in turn on a worker, so that the fast queue is heard while the machine moves. */
    private final class Connection {
        private final Socket socket;
        private final ThreadPoolExecutor worker =
                new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
        private Optional<IppSession> session = Optional.empty();
        private volatile boolean failed;
        private volatile int aborts;

        Connection(Socket socket) {
            this.socket = socket;
        }

        void talk() throws IOException, InterruptedException {
            InputStream input = new BufferedInputStream(socket.getInputStream());
            StringBuilder pending = new StringBuilder();
            try {
                for (Optional<String> line = IppLine.read(input, pending);
                        line.isPresent() && worker.getQueue().size() < LONGEST_QUEUE;
                        line = IppLine.read(input, pending)) {
                    take(line.get());
                }
            } finally {
                abort();
                worker.shutdown();
                worker.awaitTermination(1, TimeUnit.MINUTES);
            }
        }

        private synchronized void abort() {
            aborts++;
            failed = true;
            machine.halt();
        }

        private void take(String text) {
            IppLine line;
            try {
                line = IppLine.parseCommand(text);
            } catch (InputException garbled) {
                boolean tagged = text.matches("(?s)[0-9E]\\d{4} .*");
                String tag = tagged ? text.substring(0, 5) : "E0000";
                failed = true;
                String error = IppErrors.reply(tag, IppErrors.PROTOCOL, "parser", String.valueOf(garbled.getMessage()));
                send(tagged ? tag + " &\r\n" + error + "\r\n" + tag + " %" : error);
                return;
            }
            send(line.tag() + " &");
            int abortsBefore = aborts;
            switch (line.call().name()) {
                case "AbortE" -> {
                    abort();
                    worker.execute(() -> send(line.tag() + " %"));
                }
                case "GetErrStatusE" ->
                    send(line.tag() + " # ErrStatus(" + (failed ? 1 : 0) + ")\r\n" + line.tag() + " %");
                default ->
                    worker.execute(() -> {
                        answer(line, abortsBefore);
                        send(line.tag() + " %");
                    });
            }
        }

        private void answer(IppLine line, int abortsBefore) {
            String name = line.call().name();
            try {
                if (name.equals("StartSession")) {
                    session = Optional.of(new IppSession(machine));
                    clear(abortsBefore);
                } else if (name.equals("EndSession")) {
                    session = Optional.empty();
                } else if (session.isEmpty()) {
                    fail(line, IppErrors.PROTOCOL, "StartSession() must come first");
                } else if (name.equals("ClearAllErrors")) {
                    clear(abortsBefore);
                } else if (failed) {
                    fail(line, IppErrors.NOT_CLEARED, "Use ClearAllErrors to continue");
                } else if (!session.get().execute(line.call(), data -> send(line.tag() + " # " + Term.joined(data)))) {
                    fail(line, IppErrors.UNSUPPORTED, "Unsupported command");
                }
            } catch (DeviceFault fault) {
                fail(line, IppErrors.numberOf(fault.why()), String.valueOf(fault.getMessage()));
            } catch (RuntimeException fault) {
                fail(line, IppErrors.ARGUMENTS, String.valueOf(fault.getMessage()));
            }
        }

        /** A command that was queued before an abort must not undo it. */
        private synchronized void clear(int abortsBefore) {
            if (aborts == abortsBefore) {
                machine.reset();
                failed = false;
            }
        }

        private void fail(IppLine line, int number, String text) {
            failed = true;
            send(IppErrors.reply(line.tag(), number, line.call().name(), text));
        }

        private void send(String line) {
            try {
                synchronized (socket) {
                    socket.getOutputStream().write((line + "\r\n").getBytes(StandardCharsets.US_ASCII));
                }
            } catch (IOException lost) {
                abort();
            }
        }
    }
}
