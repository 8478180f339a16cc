package org.gearwright.devices.serial.internal;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.gearwright.base.internal.Texts;
import org.gearwright.devices.internal.DeviceFault;

/** One open port. Every failure is a {@link DeviceFault} that names it. */
public final class SerialLine implements AutoCloseable {
    private static final int READ_WAIT_MS = 100;
    private static final int WRITE_WAIT_MS = 1000;

    private final SerialPort port;
    private final String name;

    private SerialLine(SerialPort port, String name) {
        this.port = port;
        this.name = name;
    }

    /** Eight data bits and no parity. DTR is held high, as some meters draw their line's power from it. */
    public static SerialLine open(String name, int baud, int stopBits) {
        // For a path that is missing, the library would try others of the same last name.
        if (name.contains("/") && !Files.exists(Path.of(name))) {
            throw cannotOpen(name, "there is no such port");
        }
        try {
            SerialPort port = SerialPort.getCommPort(name);
            port.setComPortParameters(
                    baud, 8, stopBits == 2 ? SerialPort.TWO_STOP_BITS : SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
            port.setComPortTimeouts(
                    SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING,
                    READ_WAIT_MS,
                    WRITE_WAIT_MS);
            port.setDTR();
            if (!port.openPort()) {
                throw cannotOpen(
                        name,
                        "it is in use, not allowed or no serial port (system error " + port.getLastErrorCode() + ")");
            }
            return new SerialLine(port, name);
        } catch (SerialPortInvalidPortException | LinkageError failure) {
            throw cannotOpen(
                    name,
                    String.valueOf(failure.getMessage()).lines().findFirst().orElse(""));
        }
    }

    private static DeviceFault cannotOpen(String name, String reason) {
        return new DeviceFault(
                DeviceFault.Cause.LINK_LOST, "the port " + Texts.quoted(name) + " cannot be opened: " + reason);
    }

    public String name() {
        return name;
    }

    /** What has come, after waiting up to a tenth of a second; may be nothing. */
    public byte[] read() {
        byte[] buffer = new byte[256];
        int count = port.readBytes(buffer, buffer.length);
        if (count < 0 || count == 0 && port.bytesAvailable() < 0) {
            throw lost();
        }
        return Arrays.copyOf(buffer, count);
    }

    /** Drops what has come so far. */
    public void discardInput() {
        int waiting = port.bytesAvailable();
        if (waiting > 0) {
            port.readBytes(new byte[waiting], waiting);
        }
    }

    public void write(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.US_ASCII);
        if (port.writeBytes(bytes, bytes.length) != bytes.length) {
            throw lost();
        }
    }

    private DeviceFault lost() {
        return new DeviceFault(DeviceFault.Cause.LINK_LOST, "the link on " + name + " is lost; check the cable");
    }

    @Override
    public void close() {
        port.closePort();
    }
}
