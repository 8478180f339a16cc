package org.gearwright.tests.centre;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gearwright.measuring.internal.virtual.VirtualCentre;

/**
 * An I++ DME server on loopback, written from the text of version 1.4.3 and sharing no code with the product's client or
 * server. It lists each rule that a client breaks, with the section. This class has the protocol, and {@link StrictCmm}
 * the commands.
 */
final class StrictDme implements AutoCloseable {
    private static final Pattern COMMAND = Pattern.compile("([0-9E]\\d{4}) ([A-Za-z][A-Za-z0-9]*)\\(([ -~]*)\\)\r");
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.\"])[\\d.]+(?![\\w\"])");
    private static final List<String> ALLOWED_IN_ERROR = List.of("GetErrStatusE", "GetXtdErrStatus", "ClearAllErrors");

    final StrictCmm cmm;
    final List<String> broken = new CopyOnWriteArrayList<>();
    final List<String> heard = java.util.Collections.synchronizedList(new java.util.ArrayList<>());

    private final ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    private final ExecutorService queue = Executors.newSingleThreadExecutor();
    private final AtomicInteger aborts = new AtomicInteger();
    private volatile Socket client;
    private volatile boolean inSession;
    private volatile boolean inError;
    private volatile boolean aborting;
    private volatile boolean aborted;

    /** The client has heard of the error, so the rules of 6.2.5 bind it. */
    private volatile boolean told;

    StrictDme(VirtualCentre mechanism) throws IOException {
        cmm = new StrictCmm(mechanism, broken);
        Centres.inBackground(this::serve);
    }

    String address() {
        return InetAddress.getLoopbackAddress().getHostAddress() + ":" + listener.getLocalPort();
    }

    /** As a client leaves it that is killed just after AbortE. */
    void leaveSessionInError() {
        inSession = true;
        inError = true;
    }

    boolean isInSession() {
        return inSession;
    }

    /** The names of the commands so far. */
    List<String> names() {
        return List.copyOf(heard).stream().map(line -> line.split("\\(")[0]).toList();
    }

    void announce(String event) {
        send("E0000 " + event);
    }

    private void serve() {
        while (!listener.isClosed()) {
            try (Socket socket = listener.accept()) {
                socket.setTcpNoDelay(true);
                client = socket;
                InputStream input = new BufferedInputStream(socket.getInputStream());
                StringBuilder line = new StringBuilder();
                for (int next = input.read(); next >= 0; next = input.read()) {
                    if (next == '\n') {
                        rule(input.available() == 0, "6.2.3: a command came before the acknowledgement of " + line);
                        take(line.toString());
                        line.setLength(0);
                    } else {
                        line.append((char) next);
                    }
                }
            } catch (IOException gone) {
                cmm.mechanism.halt();
            }
        }
    }

    private void take(String line) {
        Matcher parts = COMMAND.matcher(line);
        if (!rule(parts.matches() && line.length() < 65536, "6.1.4.2: " + line)) {
            return;
        }
        String tag = parts.group(1);
        String name = parts.group(2);
        String arguments = parts.group(3);
        heard.add(name + "(" + arguments + ")");
        rule(
                NUMBER.matcher(arguments)
                        .results()
                        .allMatch(number -> number.group().replace(".", "").length() <= 16),
                "6.1.4.2: more than 16 digits");
        rule(tag.startsWith("E") == name.endsWith("E") && !tag.matches("[0E]0000"), "6.2.1: " + tag + " " + name);
        rule(!aborting, "6.3.1.5: " + name + " came before AbortE had finished");
        rule(!aborted || name.equals("ClearAllErrors"), "6.3.1.5: " + name + " followed AbortE");
        rule(!told || ALLOWED_IN_ERROR.contains(name), "6.2.5: " + name + " followed an error");
        rule(inSession || name.matches("(Start|End)Session"), "6.3.1: " + name + " came without a session");
        send(tag + " &");
        int abortsBefore = aborts.get();
        if (name.equals("AbortE")) {
            aborting = true;
            aborts.incrementAndGet();
            cmm.mechanism.halt();
        } else if (name.equals("GetErrStatusE")) {
            send(tag + " # ErrStatus(" + (inError ? 1 : 0) + ")");
        }
        queue.execute(() -> {
            try {
                answer(tag, name, arguments, abortsBefore);
            } catch (StrictCmm.Failure failure) {
                boolean cut = aborts.get() != abortsBefore;
                inError = true;
                told = true;
                send(error(tag, 2, cut ? 6 : failure.number, name));
            } catch (RuntimeException unreadable) {
                broken.add(name + " has arguments that the specification does not: " + unreadable);
                send(error(tag, 3, 502, name));
            }
            send(tag + " %");
        });
    }

    private void answer(String tag, String name, String arguments, int abortsBefore) {
        switch (name) {
            case "GetErrStatusE" -> {}
            case "AbortE" -> {
                inError = true;
                aborted = true;
                aborting = false;
            }
            case "StartSession", "ClearAllErrors" -> {
                if (name.equals("StartSession") && !rule(!inSession, "6.3.1: a session is open")) {
                    throw new StrictCmm.Failure(8);
                }
                inSession = true;
                inError = false;
                aborted = false;
                told = false;
                cmm.mechanism.reset();
            }
            default -> {
                if (inError || aborts.get() != abortsBefore) {
                    throw new StrictCmm.Failure(514);
                }
                if (name.equals("EndSession")) {
                    inSession = false;
                } else if (!cmm.execute(name, arguments, data -> send(tag + " # " + data))) {
                    send(error(tag, 1, 504, name));
                }
            }
        }
    }

    /** With the method's name bare, as in the examples of 6.3.1.7. */
    private static String error(String tag, int severity, int number, String method) {
        return String.format(Locale.ROOT, "%s ! Error(%d,%04d,%s,\"As listed in 8.2\")", tag, severity, number, method);
    }

    private boolean rule(boolean kept, String otherwise) {
        if (!kept) {
            broken.add(otherwise);
        }
        return kept;
    }

    private synchronized void send(String line) {
        try {
            client.getOutputStream().write((line + "\r\n").getBytes(StandardCharsets.US_ASCII));
        } catch (IOException gone) {
            cmm.mechanism.halt();
        }
    }

    @Override
    public void close() throws IOException, InterruptedException {
        listener.close();
        cmm.mechanism.halt();
        queue.shutdown();
        queue.awaitTermination(1, TimeUnit.MINUTES);
    }
}
