package org.gearwright.tests.centre;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gearwright.base.internal.InputException;
import org.gearwright.cli.internal.Main;
import org.gearwright.devices.internal.DeviceFault;
import org.gearwright.devices.ipp.internal.IppLine;
import org.gearwright.devices.ipp.internal.Term;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class IppProtocolTest {
    private static List<String> records(String name) {
        return Repository.text(Repository.corpus("ippdme/" + name))
                .lines()
                .filter(line -> !line.isBlank() && !line.equals("\\\\") && !line.equals(":"))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"simple.prg", "DCXpart.prg", "allCmdOK.prg", "simple.res", "DCXpart.res", "allResOK.res"})
    void everyLineOfNistsSuiteIsReadWithAllItsNumbers(String name) {
        Function<String, IppLine> parser = name.endsWith(".prg") ? IppLine::parseCommand : IppLine::parseReply;
        Pattern number = Pattern.compile("(?<![\\w.])[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
        List<String> lines = records(name);
        assertTrue(lines.size() > 20);
        for (String line : lines) {
            IppLine parsed = parser.apply(line);
            assertEquals(line.substring(0, 5), parsed.tag());
            assertEquals(
                    number.matcher(line.substring(6).replaceAll("\"[^\"]*\"", ""))
                            .results()
                            .map(found -> Double.valueOf(found.group()))
                            .toList(),
                    parsed.terms().stream().flatMap(IppProtocolTest::numbers).toList(),
                    line);
            assertEquals(parsed.toString(), parser.apply(parsed.toString()).toString());
        }
    }

    private static Stream<Double> numbers(Term term) {
        return term instanceof Term.Call call
                ? call.arguments().stream().flatMap(IppProtocolTest::numbers)
                : term instanceof Term.Num number ? Stream.of(number.value()) : Stream.empty();
    }

    @Test
    void damagedLinesAreReadOrRefused() {
        List<String> seeds = List.of(
                "00180 PtMeas(X(75.0), Y(-5E1), IJK(+1, .0, 0.))",
                "00401 ! Error(2, 0513, \"a(b)\", \"c\")",
                "02001 # 5.4,6.3,8.2",
                "E0001 %",
                "00001 " + "(".repeat(9000));
        Random random = new Random(9);
        int refused = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            String line = Centres.mutated(seeds.get(trial % seeds.size()), random);
            try {
                assertTrue(line.startsWith(
                        (trial % seeds.size() == 0 ? IppLine.parseCommand(line) : IppLine.parseReply(line)).tag()
                                + " "));
            } catch (InputException fault) {
                refused++;
            }
        }
        assertTrue(refused > 5000 && refused < 20_000, "" + refused);
    }

    @ParameterizedTest
    @CsvSource({"'',fallen silent", "HTTP/1.1 400 Bad Request,not I++ DME"})
    void aServerThatIsSilentOrSpeaksAnotherProtocolIsALostLink(String greeting, String message) throws IOException {
        try (ServerSocket other = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            CompletableFuture<Void> connecting = Centres.inBackground(() -> Centres.client(
                    InetAddress.getLoopbackAddress().getHostAddress() + ":" + other.getLocalPort(),
                    Duration.ofMillis(greeting.isEmpty() ? 400 : 60_000)));
            try (Socket socket = other.accept()) {
                socket.getOutputStream()
                        .write((greeting.isEmpty() ? "" : greeting + "\r\n").getBytes(StandardCharsets.US_ASCII));
                String fault = Centres.assertEndsWith(DeviceFault.Cause.LINK_LOST, connecting)
                        .getMessage();
                assertTrue(fault.contains(message), fault);
                assertTrue(new String(socket.getInputStream().readAllBytes(), StandardCharsets.US_ASCII)
                        .contains("AbortE()"));
            }
        }
    }

    @Test
    void theServeCommandListensOnLoopbackAndItsGearIsMeasured(@TempDir Path folder) throws InterruptedException {
        StringWriter out = new StringWriter();
        String[] serve = {"serve", Centres.MASTER.toString(), "--port", "0", "--part-error", "fHb=-12"};
        Thread server = new Thread(() -> Main.run(serve, new PrintWriter(out), new PrintWriter(out)));
        server.start();
        try {
            Centres.await("the server", () -> out.toString().endsWith("\n"));
            String address = out.toString().strip().replaceFirst(".* ", "");
            assertTrue(address.startsWith(InetAddress.getLoopbackAddress().getHostAddress() + ":"), out.toString());
            JsonObject json = Cli.json(
                    "measure",
                    Centres.MASTER,
                    "--devices",
                    "--journal",
                    folder.resolve("run.journal"),
                    Centres.each("--set", "tracedTeeth=1 pitch=false driver=ipp staleAfter=60 address=" + address));
            assertEquals(-12, Cli.number(json, "worst_um", "fHb"), 0.2);
            assertTrue(json.get("simulated").getAsBoolean());
            assertTrue(json.get("warnings").toString().contains("not referred to 20"));
        } finally {
            server.interrupt();
            server.join();
        }
    }
}
