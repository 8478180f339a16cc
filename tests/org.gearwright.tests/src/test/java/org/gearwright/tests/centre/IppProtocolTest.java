package org.gearwright.tests.centre;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gearwright.base.internal.InputException;
import org.gearwright.cli.internal.Main;
import org.gearwright.devices.internal.DeviceFault;
import org.gearwright.devices.internal.TopSpeeds;
import org.gearwright.devices.ipp.internal.IppLine;
import org.gearwright.devices.ipp.internal.IppMachine;
import org.gearwright.devices.ipp.internal.IppServer;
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

    @Test
    void theServerAnswersAPlainClientAsTheProtocolSays() throws IOException {
        try (IppServer server = Centres.serve(MachineContract.virtual(false));
                Socket client = new Socket(InetAddress.getLoopbackAddress(), server.port())) {
            BufferedReader replies =
                    new BufferedReader(new InputStreamReader(client.getInputStream(), StandardCharsets.US_ASCII));
            String[][] dialogue = {
                {"Get(X())", "! Error(3, 0008,"},
                {"StartSession()", ""},
                {"IsHomed()", "# IsHomed(1)"},
                {"GoTo(X(999))", "! Error(3, 2500,"},
                {"Get(X())", "! Error(3, 0514,"},
                {"ClearAllErrors()", ""},
                {"GoTo(X(1)", "! Error(3, 0008,"},
                {"ClearAllErrors()", ""},
                {"ReQualify()", "! Error(3, 0501,"},
                {"ClearAllErrors()", ""},
                {"GoTo(Tool.A(3))", "! Error(3, 0502,"},
                {"ClearAllErrors()", ""},
                {"GoTo(X(60), Y(80), Z(130), R(90))", ""},
                {"GoTo(X(0), Y(60))", ""},
                {"PtMeas(X(0), Y(60), Z(112.4), IJK(0, 0, 1))", "# X(0), Y(60), Z(115)"},
                {"GoTo(Z(100))", "! Error(3, 1001,"}
            };

            for (int i = 0; i < dialogue.length; i++) {
                String tag = "" + (10001 + i);
                client.getOutputStream()
                        .write((tag + " " + dialogue[i][0] + "\r\n").getBytes(StandardCharsets.US_ASCII));
                assertEquals(tag + " &", replies.readLine());
                if (!dialogue[i][1].isEmpty()) {
                    String reply = replies.readLine();
                    assertTrue(reply.startsWith(tag + " " + dialogue[i][1]), reply);
                }
                assertEquals(tag + " %", replies.readLine());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"'',fallen silent", "HTTP/1.1 400 Bad Request,not I++ DME"})
    void aServerThatIsSilentOrSpeaksAnotherProtocolIsALostLink(String greeting, String message) throws IOException {
        try (ServerSocket other = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            CompletableFuture<Void> connecting = Centres.inBackground(() -> new IppMachine(
                    new InetSocketAddress(InetAddress.getLoopbackAddress(), other.getLocalPort()),
                    Duration.ofMillis(greeting.isEmpty() ? 400 : 60_000),
                    Centres.SPEC.speeds().top()));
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

    /** The replies have the form of NIST's logs. This machine moves faster than the model, and touches slower. */
    @Test
    void speedsAreLoweredToTheModelsAndNeverRaised() throws IOException {
        Map<String, String> answers = Map.of(
                "GetMachineClass()", "GetMachineClass(\"CartCMM\")",
                "IsHomed()", "IsHomed(1)",
                "Get(Tool.A(), Tool.B())", "Tool.A(0), Tool.B(0)",
                "Get(X(), Y(), Z(), R())", "X(0), Y(200), Z(300), R(0)",
                "GetProp(Tool.Name())", "Tool.Name(\"5x50x3\")",
                "GetProp(Tool.GoToPar.Speed())", "Tool.GoToPar.Speed(100.00000)",
                "GetProp(Tool.PtMeasPar.Speed())", "Tool.PtMeasPar.Speed(2.00000)");
        List<String> acts = new ArrayList<>();
        try (ServerSocket other = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            CompletableFuture<Void> client = Centres.inBackground(() -> {
                try (IppMachine machine = new IppMachine(
                        new InetSocketAddress(InetAddress.getLoopbackAddress(), other.getLocalPort()),
                        Duration.ofSeconds(60),
                        new TopSpeeds(50, 3, 3, 1))) {
                    machine.reset();
                    machine.select(MachineContract.TOOL);
                }
            });
            try (Socket socket = other.accept()) {
                BufferedReader lines =
                        new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.US_ASCII));
                for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                    String tag = line.substring(0, 6);
                    String command = line.substring(6);
                    String data = answers.containsKey(command) ? tag + "# " + answers.get(command) + "\r\n" : "";
                    socket.getOutputStream()
                            .write((tag + "&\r\n" + data + tag + "%\r\n").getBytes(StandardCharsets.US_ASCII));
                    acts.add(command);
                }
            }
            client.join();
        }
        acts.removeIf(command -> !command.matches("(SetProp|ChangeTool|GoTo)\\(.*"));
        String lowered = "SetProp(Tool.GoToPar.Speed(50))";
        assertEquals(List.of(lowered, "ChangeTool(\"3x50x2\")", lowered, "GoTo(Tool.A(90), Tool.B(0))"), acts);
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
            assertTrue(json.get("warnings").toString().contains("not referred to 20"));
        } finally {
            server.interrupt();
            server.join();
        }
    }
}
