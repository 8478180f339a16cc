package org.gearwright.devices.ipp.internal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.gearwright.base.internal.InputException;
import org.gearwright.devices.internal.MeasuringMachine;

/**
 * The server's end of one connection: tags, sessions, errors and their order, by sections 6.2 and 6.3.1 of the
 * specification. Commands run in turn on a worker, so that the fast queue is heard while the machine moves.
 */
final class IppConnection {
    private static final int LONGEST_QUEUE = 1000;

    private final Socket socket;
    private final MeasuringMachine machine;
    private final IppSession session;
    private final ThreadPoolExecutor worker =
            new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
    private volatile boolean inSession;

    /** EndSession has come since the last StartSession, even if it was refused. */
    private boolean mayStart = true;

    private volatile boolean failed;
    private volatile boolean aborted;

    /** Counts aborts and errors. Each of them ends every command that was taken before it. */
    private volatile int upsets;

    IppConnection(Socket socket, MeasuringMachine machine, IppSession session) {
        this.socket = socket;
        this.machine = machine;
        this.session = session;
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
            upset();
            worker.shutdown();
            worker.awaitTermination(1, TimeUnit.MINUTES);
        }
    }

    private void take(String text) {
        if (!text.matches("(?s)(?![0E]0000)[0-9E]\\d{4}.*")) {
            upset();
            send(IppError.ILLEGAL_TAG.reply(IppLine.UNASKED, "parser"));
            return;
        }
        String tag = text.substring(0, 5);
        send(tag + " &");
        try {
            IppError.ILLEGAL_CHARACTER.unless(text.matches("[ -~]*"), "only printable ASCII may be sent");
            IppError.NO_SPACE.unless(text.startsWith(" ", 5), "a space must follow the tag");
            dispatch(IppLine.parseCommand(text));
        } catch (InputException garbled) {
            IppError error = garbled instanceof IppError.Refusal ? IppError.of(garbled) : IppError.PROTOCOL;
            upset();
            worker.execute(() -> send(error.reply(tag, "parser: " + garbled.getMessage())));
        }
        worker.execute(() -> send(tag + " %"));
    }

    private void dispatch(IppLine line) {
        String name = line.call().name();
        if (line.tag().startsWith("E") && !name.endsWith("E")) {
            upset();
            send(IppError.ILLEGAL_TAG.reply(IppLine.UNASKED, name + ": only the fast queue takes event tags"));
        } else if (name.equals("AbortE")) {
            upset();
            worker.execute(() -> {
                aborted = inSession;
                refusedWithoutSession(line);
            });
        } else if (name.equals("GetErrStatusE") && inSession) {
            send(errorStatus(line));
        } else {
            int upsetsBefore = upsets;
            worker.execute(() -> answer(line, upsetsBefore));
        }
    }

    private void answer(IppLine line, int upsetsBefore) {
        String name = line.call().name();
        try {
            IppError.ABORTED.unless(upsets == upsetsBefore, "it had not begun");
            if (name.equals("StartSession")) {
                IppError.PROTOCOL.unless(mayStart, "a session is open; EndSession() must come first");
                clear(upsetsBefore);
                session.start();
                mayStart = false;
                inSession = true;
            } else if (name.equals("EndSession")) {
                // After AbortE it must be refused, and yet StartSession after it must start a session in any case.
                mayStart = true;
                IppError.NOT_CLEARED.unless(!aborted, "ClearAllErrors() must follow AbortE()");
                inSession = false;
            } else if (!refusedWithoutSession(line)) {
                mayStart = false;
                answerInSession(line, upsetsBefore);
            }
        } catch (RuntimeException failure) {
            IppError error = upsets == upsetsBefore ? IppError.of(failure) : IppError.ABORTED;
            if (error != IppError.ABORTED && error != IppError.NOT_CLEARED) {
                upset();
            }
            send(error.reply(line.tag(), name + ": " + failure.getMessage()));
        }
    }

    private void answerInSession(IppLine line, int upsetsBefore) {
        String name = line.call().name();
        if (name.equals("ClearAllErrors")) {
            clear(upsetsBefore);
        } else if (name.equals("GetErrStatusE")) {
            send(errorStatus(line));
        } else {
            IppError.NOT_CLEARED.unless(!failed || name.equals("GetXtdErrStatus") && !aborted, "an error is pending");
            boolean asAsked = session.execute(line.call(), data -> {
                if (upsets == upsetsBefore) {
                    send(line.tag() + " # " + Term.joined(data));
                }
            });
            if (!asAsked) {
                send(IppError.OUT_OF_RANGE.reply(line.tag(), name));
            }
        }
    }

    private boolean refusedWithoutSession(IppLine line) {
        if (!inSession) {
            send(IppError.PROTOCOL.reply(line.tag(), line.call().name() + ": StartSession() must come first"));
        }
        return !inSession;
    }

    private String errorStatus(IppLine line) {
        return line.tag() + " # ErrStatus(" + (failed ? 1 : 0) + ")";
    }

    private synchronized void upset() {
        upsets++;
        failed = true;
        machine.halt();
    }

    /** A command that was taken before an abort must not undo it. */
    private synchronized void clear(int upsetsBefore) {
        IppError.ABORTED.unless(upsets == upsetsBefore, "it had not begun");
        machine.reset();
        failed = false;
        aborted = false;
    }

    private void send(String line) {
        try {
            synchronized (socket) {
                socket.getOutputStream().write((line + "\r\n").getBytes(StandardCharsets.US_ASCII));
            }
        } catch (IOException lost) {
            upset();
        }
    }
}
