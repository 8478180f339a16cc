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
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.gearwright.base.internal.InputException;
import org.gearwright.devices.internal.DeviceFault;

/** The client's end of a connection. While a command runs and the server is silent, it is asked for its status to see that it lives. */
final class IppLink implements AutoCloseable {
    private static final int PINGS_PER_PATIENCE = 4;

    private final Socket socket = new Socket();
    private final String name;
    private final InputStream input;
    private final StringBuilder pending = new StringBuilder();
    private int commands;
    private int events;
    private volatile boolean aborted;

    IppLink(InetSocketAddress address, Duration patience) {
        name = address.getHostString() + ":" + address.getPort();
        try {
            socket.connect(address, (int) patience.toMillis());
            socket.setSoTimeout((int) patience.toMillis() / PINGS_PER_PATIENCE);
            socket.setTcpNoDelay(true);
            input = new BufferedInputStream(socket.getInputStream());
        } catch (IOException failure) {
            close();
            throw new DeviceFault(
                    DeviceFault.Cause.LINK_LOST, "no I++ DME server answers at " + name + ": " + failure.getMessage());
        }
    }

    /** All the data of the reply, as the arguments of a nameless call. */
    Term.Call ask(Term.Call command) {
        List<Term> data = new ArrayList<>();
        run(command, false, data::addAll);
        return new Term.Call("", data);
    }

    /** Returns when the command has finished. One that {@code moves} is not sent after an abort. */
    void run(Term.Call command, boolean moves, Consumer<List<Term>> data) {
        String tag = String.format(Locale.ROOT, "%05d", commands++ % 99999 + 1);
        try {
            synchronized (this) {
                if (moves && aborted) {
                    throw DeviceFault.stopped();
                }
                send(tag + " " + command);
            }
            Optional<DeviceFault> fault = Optional.empty();
            for (IppLine reply = next(); reply.mark() != '%' || !reply.tag().equals(tag); reply = next()) {
                boolean ours = reply.tag().equals(tag);
                if (reply.mark() == '#' && ours) {
                    data.accept(reply.terms());
                } else if (reply.mark() == '!' && reply.call().number(0) >= 2 && fault.isEmpty() && (ours || moves)) {
                    fault = Optional.of(IppErrors.faultOf(reply.call()));
                }
            }
            if (moves && aborted) {
                throw DeviceFault.stopped();
            }
            if (fault.isPresent()) {
                throw fault.get();
            }
        } catch (IOException failure) {
            close();
            throw new DeviceFault(
                    DeviceFault.Cause.LINK_LOST, "the link to " + name + " is lost: " + failure.getMessage());
        }
    }

    private IppLine next() throws IOException {
        for (int silences = 1; ; silences++) {
            try {
                return IppLine.parseReply(
                        IppLine.read(input, pending).orElseThrow(() -> new IOException("the server has closed it")));
            } catch (InputException garbled) {
                abort();
                throw new IOException("the server's reply is not I++ DME: " + garbled.getMessage(), garbled);
            } catch (SocketTimeoutException silence) {
                if (silences == PINGS_PER_PATIENCE) {
                    abort();
                    throw new IOException("the server has fallen silent", silence);
                }
                sendEvent("GetErrStatusE()");
            }
        }
    }

    void abort() {
        aborted = true;
        try {
            sendEvent("AbortE()");
        } catch (IOException lost) {
            // Closing wakes the thread that waits for a reply, and that one reports the loss.
            close();
        }
    }

    void allowMotion() {
        aborted = false;
    }

    private synchronized void sendEvent(String call) throws IOException {
        send(String.format(Locale.ROOT, "E%04d ", events++ % 9999 + 1) + call);
    }

    private synchronized void send(String line) throws IOException {
        socket.getOutputStream().write((line + "\r\n").getBytes(StandardCharsets.US_ASCII));
    }

    @Override
    public void close() {
        try {
            socket.close();
        } catch (IOException failure) {
            aborted = true;
        }
    }
}
