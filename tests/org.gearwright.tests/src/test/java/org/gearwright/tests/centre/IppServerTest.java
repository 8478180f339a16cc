package org.gearwright.tests.centre;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import org.gearwright.devices.ipp.internal.IppServer;
import org.gearwright.measuring.internal.virtual.VirtualCentre;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Our server, line by line. The expected replies are those of the specification's sections 6 and 8. */
@Timeout(120)
class IppServerTest {
    private VirtualCentre machine;
    private IppServer server;
    private Socket client;
    private BufferedReader replies;
    private int tags = 10000;

    private void connect(boolean slow) throws IOException {
        machine = MachineContract.virtual(slow);
        server = Centres.serve(machine);
        client = new Socket(InetAddress.getLoopbackAddress(), server.port());
        replies = new BufferedReader(new InputStreamReader(client.getInputStream(), StandardCharsets.US_ASCII));
    }

    @AfterEach
    void disconnect() throws IOException {
        client.close();
        server.close();
    }

    /** A star in an expected line stands for any text. */
    private void line(String sent, String... expected) throws IOException {
        client.getOutputStream().write((sent + "\r\n").getBytes(StandardCharsets.ISO_8859_1));
        for (String pattern : expected) {
            String reply = replies.readLine();
            assertTrue(reply.matches("\\Q" + pattern.replace("*", "\\E.*\\Q") + "\\E"), sent + " gave " + reply);
        }
    }

    private void ask(String command, String... between) throws IOException {
        String tag = ++tags + " ";
        String[] expected = new String[between.length + 2];
        java.util.Arrays.setAll(expected, i -> tag + (i == 0 ? "&" : i > between.length ? "%" : between[i - 1]));
        line(tag + command, expected);
    }

    private void refused(String command, String error) throws IOException {
        ask(command, "! Error(" + error + "*");
        ask("ClearAllErrors()");
    }

    @Test
    void commandsAreAnsweredAndErrorsHaveTheirNumberSeverityAndText() throws IOException {
        connect(false);
        ask("StartSession()");
        ask("GetMachineClass()", "# GetMachineClass(CartCMMWithRotaryTable)");
        ask("IsHomed()", "# IsHomed(1)");
        ask("GoTo(X(999))", "! Error(3, 2500, \"GoTo*\", \"Machine limit encountered [Move Out Of Limits]\")");
        line("E0001 GetErrStatusE()", "E0001 &", "E0001 # ErrStatus(1)", "E0001 %");
        ask("GetXtdErrStatus()", "# IsHomed(1)", "# *");
        refused("Get(X())", "2, 0514, *, \"Use ClearAllErrors to continue\")");
        refused("GoTo(X(1)", "3, 0008");
        refused("GoTo(X(1\u00e9))", "3, 0007");
        refused("ReQualify()", "3, 0501");
        refused("GoTo(Tool.A(3))", "3, 0502");
        refused("GoTo(X(1), X(2))", "3, 0502");
        refused("GetProp(Tool.Colour())", "3, 0510");
        refused("ChangeTool(\"Probe9\")", "3, 1502");
        refused("PtMeas(X(0), IJK(0, 0, 0))", "2, 1010");
        refused("ScanOnCurve(Closed(0), Format(X(),Y(),Z(),IJK(),tag,R()), Data(0,0,0,0,0,1,1,0))", "3, 0506");
        ask("ChangeTool(\"RefTool\")");
        ask("GetProp(Tool.Name())", "# Tool.Name(\"RefTool\")");
        ask("GoTo(X(60), Y(80), Z(130), R(90))");
        ask("GoTo(X(0), Y(60))");
        ask("PtMeas(X(0), Y(60), Z(112.4), IJK(0, 0, 1))", "# X(0), Y(60), Z(115)");
        refused("GoTo(Z(100))", "2, 1001");
        ask("Home()");
        assertEquals(
                0,
                machine.position()
                        .ball()
                        .distanceTo(Centres.SPEC.park(machine.tool(), 0).ball()),
                1e-9);
    }

    @Test
    void sessionsDoNotNestAndEndingThenStartingAlwaysWorks() throws IOException {
        connect(false);
        ask("Get(X())", "! Error(3, 0008*");
        line("E0001 GetErrStatusE()", "E0001 &", "E0001 ! Error(3, 0008*", "E0001 %");
        ask("EndSession()");
        ask("StartSession()");
        ask("StartSession()", "! Error(3, 0008*");
        ask("Get(X())", "! Error(2, 0514*");
        ask("EndSession()");
        ask("StartSession()");
        line("E0002 AbortE()", "E0002 &", "E0002 %");
        ask("EndSession()", "! Error(2, 0514*");
        ask("StartSession()");
        ask("Get(X())", "# X(0)");
        line("00000 Get(X())", "E0000 ! Error(2, 0001*");
        ask("ClearAllErrors()");
        line("00007Get(X())", "00007 &", "00007 ! Error(2, 0002*", "00007 %");
    }

    /** The example of section 6.3.1.7. */
    @Test
    void anAbortEndsTheRunningAndThePendingCommandBeforeItself() throws IOException {
        connect(true);
        ask("StartSession()");
        line("00051 GoTo(X(100))", "00051 &");
        line("00052 GoTo(Y(200))", "00052 &");
        line("E0001 GetErrStatusE()", "E0001 &", "E0001 # ErrStatus(0)");
        line(
                "E0053 AbortE()",
                "E0053 &",
                "00051 ! Error(2, 0006*",
                "00051 %",
                "00052 ! Error(2, 0006*",
                "00052 %",
                "E0001 %",
                "E0053 %");
        refused("Get(X())", "2, 0514");
        ask("Get(Y())", "# Y(237.5)");
    }

    @Test
    void parametersKeepToTheirRangeAndReturnToTheirDefaultsWithANewTool() throws IOException {
        connect(false);
        ask("StartSession()");
        ask("SetProp(Tool.GoToPar.Speed(5000), Tool.ScanPar.Retract.Act(7))", "! Error(1, 0504*");
        ask(
                "GetProp(Tool.GoToPar.Speed(), Tool.GoToPar.Speed.Max())",
                "# Tool.GoToPar.Speed(1000), Tool.GoToPar.Speed.Max(1000)");
        ask("EndSession()");
        ask("StartSession()");
        ask("GoTo(X(0), Y(60), Z(130), R(90))");
        ask("ScanOnCurve(Closed(0), Format(X(),Y(),Z(),IJK(),tag), Data(0,60,112.5,0,0,1,1))", "# 0, 60, 115, 0");
        ask("Get(Z())", "# Z(122)");
        ask("ChangeTool(\"3x50x2\")");
        ask("GetProp(Tool.ScanPar.Retract())", "# Tool.ScanPar.Retract(2)");
    }
}
