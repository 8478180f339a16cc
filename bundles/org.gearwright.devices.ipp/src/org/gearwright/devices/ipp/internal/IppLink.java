package org.gearwright.devices.ipp.internal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.gearwright.base.internal.InputException;
import org.gearwright.devices.internal.DeviceFault;
import org.gearwright.devices.ipp.internal.Term.Call;

/**
 * The client's end of a connection, which keeps the order of sections 6.2 and 6.3.1 of the specification: a line waits
 * for the acknowledgement of the one before; nothing follows AbortE until it has finished; and after AbortE or an error,
 * ClearAllErrors comes next. While a command runs and the server is silent, it is asked for its status to see that it
 * lives. One thread sends commands, and any may abort.
 */
final class IppLink implements AutoCloseable {
    private static final int PINGS_PER_PATIENCE = 4;

    /** A stop waits no longer than this for its turn. */
    private static final long ABORT_PATIENCE_NANOS = 100_000_000;

    private static final Call START = Call.of("StartSession");
    private static final Call END = Call.of("EndSession");
    private static final Call CLEAR = Call.of("ClearAllErrors");
    private static final Set<Call> RECOVERING = Set.of(START, END, CLEAR);

    private final Socket socket = new Socket();
    private final String name;
    private final InputStream input;
    private final StringBuilder pending = new StringBuilder();
    private final Set<String> unacknowledged = new HashSet<>();

    /** The command in hand and AbortE. A status request finishes in its own time, and nothing waits for that. */
    private final Set<String> unfinished = new HashSet<>();

    private int commands;
    private int events;
    private String recoveringTag = "";
    private Optional<Call> unclearedError = Optional.empty();
    private boolean unclearedAbort;
    private boolean inSession;
    private boolean changedAtMachine;
    private volatile boolean halted;

    IppLink(InetSocketAddress address, Duration patience) {
        name = address.getHostString() + ":" + address.getPort();
        try {
            socket.connect(address, (int) patience.toMillis());
            socket.setSoTimeout((int) patience.toMillis() / PINGS_PER_PATIENCE);
            socket.setTcpNoDelay(true);
            input = new BufferedInputStream(socket.getInputStream());
        } catch (IOException failure) {
            drop();
            throw new DeviceFault(
                    DeviceFault.Cause.LINK_LOST, "no I++ DME server answers at " + name + ": " + failure.getMessage());
        }
    }

    /** First ends the session that another client may have left open, perhaps in error. */
    void startSession() {
        if (transact(END, data -> {}).isPresent()) {
            transact(CLEAR, data -> {});
            transact(END, data -> {});
        }
        ask(START);
        synchronized (this) {
            inSession = true;
        }
    }

    /** All the data of the reply, as the arguments of a nameless call. */
    Call ask(Call command) {
        List<Term> data = new ArrayList<>();
        run(command, data::addAll, error -> false);
        return new Call("", data);
    }

    /** Empty if the machine has no such command, property or axis. */
    Optional<Call> askIfServed(Call command) {
        List<Term> data = new ArrayList<>();
        return run(command, data::addAll, IppError::meansNotServed)
                ? Optional.of(new Call("", data))
                : Optional.empty();
    }

    /** Returns when the command has finished: false if with an error that is {@code expected}, which is then cleared. */
    boolean run(Call command, Consumer<List<Term>> data, Predicate<IppError> expected) {
        Optional<Call> error = transact(command, data);
        if (halted && !RECOVERING.contains(command)) {
            throw DeviceFault.stopped();
        }
        if (error.isEmpty()) {
            return true;
        }
        if (IppError.in(error.get()).filter(expected).isEmpty()) {
            throw IppError.faultOf(error.get());
        }
        ask(CLEAR);
        return false;
    }

    /** Whether the server has said, since the last call, that someone changed the tool or its properties. */
    boolean takeChangeAtMachine() {
        try {
            while (input.available() > 0) {
                next();
            }
        } catch (IOException failure) {
            throw lost(failure);
        }
        boolean changed = changedAtMachine;
        changedAtMachine = false;
        return changed;
    }

    private Optional<Call> transact(Call command, Consumer<List<Term>> data) {
        String tag = String.format(Locale.ROOT, "%05d", commands++ % 99999 + 1);
        try {
            while (input.available() > 0 || !sendInTurn(tag, command)) {
                next();
            }
            for (IppLine reply = next(); reply.mark() != '%' || !reply.tag().equals(tag); reply = next()) {
                if (reply.tag().equals(tag) && reply.mark() == '#') {
                    data.accept(reply.terms());
                } else if (reply.tag().equals(tag) && changesTarget(command, reply)) {
                    throw IppError.faultOf(reply.call());
                }
            }
            return unclearedError;
        } catch (IOException failure) {
            throw lost(failure);
        }
    }

    /** Properties are read back. If any other value was replaced, the machine does what nobody has checked. */
    private static boolean changesTarget(Call command, IppLine reply) {
        return reply.mark() == '!'
                && !command.name().equals("SetProp")
                && IppError.in(reply.call()).equals(Optional.of(IppError.OUT_OF_RANGE));
    }

    private synchronized boolean sendInTurn(String tag, Call command) throws IOException {
        boolean recovers = RECOVERING.contains(command);
        if (halted && !recovers) {
            throw DeviceFault.stopped();
        }
        if (!unacknowledged.isEmpty() || !unfinished.isEmpty()) {
            return false;
        }
        if (recovers) {
            recoveringTag = tag;
            unclearedAbort = false;
            inSession &= !command.equals(END);
        } else if (unclearedError.isPresent()) {
            throw IppError.faultOf(unclearedError.get());
        }
        unfinished.add(tag);
        send(tag, command.toString());
        return true;
    }

    private IppLine next() throws IOException {
        for (int silences = 1; ; silences++) {
            try {
                return noted(IppLine.parseReply(
                        IppLine.read(input, pending).orElseThrow(() -> new IOException("the server has closed it"))));
            } catch (InputException garbled) {
                sendAbort();
                throw new IOException("the server's reply is not I++ DME: " + garbled.getMessage(), garbled);
            } catch (SocketTimeoutException silence) {
                if (silences == PINGS_PER_PATIENCE) {
                    sendAbort();
                    throw new IOException("the server has fallen silent", silence);
                }
                ping();
            }
        }
    }

    private synchronized IppLine noted(IppLine reply) {
        if (unacknowledged.remove(reply.tag())) {
            notifyAll();
            // Errors that came before this line are the ones that it clears.
            if (reply.tag().equals(recoveringTag)) {
                recoveringTag = "";
                unclearedError = Optional.empty();
            }
        }
        if (reply.mark() == '%') {
            unfinished.remove(reply.tag());
        } else if (reply.mark() == '!') {
            if (reply.call().number(0) >= IppError.BLOCKING_SEVERITY && unclearedError.isEmpty()) {
                unclearedError = Optional.of(reply.call());
            }
        } else if (reply.tag().equals(IppLine.UNASKED) && reply.terms().stream().anyMatch(IppLink::isChange)) {
            changedAtMachine = true;
        }
        return reply;
    }

    private static boolean isChange(Term event) {
        return event instanceof Call call && List.of("ChangeTool", "SetProp").contains(call.name());
    }

    private synchronized void ping() throws IOException {
        if (inSession && !unclearedAbort && unacknowledged.isEmpty()) {
            send(eventTag(), "GetErrStatusE()");
        }
    }

    /** No more commands go out until {@link #resume}. A server that is idle in error has stopped already, and takes no AbortE. */
    synchronized void abort() {
        halted = true;
        if (!inSession || unclearedAbort || unclearedError.isPresent() && unfinished.isEmpty()) {
            return;
        }
        awaitAcknowledgement();
        try {
            sendAbort();
        } catch (IOException lost) {
            // Closing wakes the thread that waits for a reply, and that one reports the loss.
            drop();
        }
    }

    private void awaitAcknowledgement() {
        long deadline = System.nanoTime() + ABORT_PATIENCE_NANOS;
        try {
            while (!unacknowledged.isEmpty() && deadline - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            }
        } catch (InterruptedException urgent) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void sendAbort() throws IOException {
        if (!unclearedAbort) {
            unclearedAbort = true;
            String tag = eventTag();
            unfinished.add(tag);
            send(tag, "AbortE()");
        }
    }

    void resume() {
        halted = false;
        ask(CLEAR);
    }

    private String eventTag() {
        return String.format(Locale.ROOT, "E%04d", events++ % 9999 + 1);
    }

    private void send(String tag, String call) throws IOException {
        unacknowledged.add(tag);
        socket.getOutputStream().write((tag + " " + call + "\r\n").getBytes(StandardCharsets.US_ASCII));
    }

    private DeviceFault lost(IOException failure) {
        drop();
        return new DeviceFault(
                DeviceFault.Cause.LINK_LOST, "the link to " + name + " is lost: " + failure.getMessage());
    }

    /** Ends the session, unless the link is lost or an error cannot be cleared. */
    @Override
    public void close() {
        try {
            if (inSession) {
                ask(CLEAR);
                ask(END);
            }
        } catch (DeviceFault stuck) {
            abort();
        } finally {
            drop();
        }
    }

    private void drop() {
        try {
            socket.close();
        } catch (IOException failure) {
            halted = true;
        }
    }
}
