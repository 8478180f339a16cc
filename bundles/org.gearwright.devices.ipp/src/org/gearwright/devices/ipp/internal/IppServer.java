package org.gearwright.devices.ipp.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Optional;
import org.gearwright.devices.internal.DeviceFault;
import org.gearwright.devices.internal.MeasuringMachine;

/** Serves a machine over I++ DME to one client at a time. The protocol has no authentication. A client that goes halts the machine. */
public final class IppServer implements AutoCloseable {
    public static final int USUAL_PORT = 1294;

    private final MeasuringMachine machine;
    private final IppSession session;
    private final ServerSocket listener;
    private final Thread thread = new Thread(this::serve, "I++ DME server");
    private volatile Optional<Socket> client = Optional.empty();

    /** Port 0 takes any free one. */
    public IppServer(MeasuringMachine machine, InetAddress address, int port) {
        this.machine = machine;
        session = new IppSession(machine);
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
                new IppConnection(socket, machine, session).talk();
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
}
