package org.gearwright.cli.internal;

import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.cli.internal.common.BaseCommand;
import org.gearwright.devices.ipp.internal.IppServer;
import org.gearwright.measuring.internal.virtual.VirtualPart;
import org.gearwright.tasks.centre.internal.CentreSetup;
import org.gearwright.tasks.centre.internal.Simulation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code gearwright serve}. */
@Command(
        name = "serve",
        description = "Offer the virtual centre, with a part on its table, over I++ DME until interrupted.")
final class ServeCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    @Mixin
    private MeasuredPartFlags part = new MeasuredPartFlags();

    @Mixin
    private VirtualPartFlags virtual = new VirtualPartFlags();

    @Option(names = "--port", paramLabel = "N", description = "Default: 1294. 0 takes any free one.")
    private int port = IppServer.USUAL_PORT;

    @Option(
            names = "--listen",
            paramLabel = "ADDRESS",
            description = "Default: loopback. The protocol has no authentication.")
    private Optional<String> listen = Optional.empty();

    @Override
    public Integer call() throws InterruptedException {
        if (port < 0 || port > 0xffff) {
            throw new InputException("the port is " + port + "; it must be from 0 to 65535");
        }
        MeasuredPartFlags.Inputs inputs = part.read();
        if (inputs.program().isPresent()) {
            throw new InputException("a server takes its moves from its client; leave --program out");
        }
        Simulation simulation = virtual.simulation();
        CentreSetup centre = inputs.centre();
        VirtualPart onTable =
                simulation.part(centre.spec(), inputs.recipe(), inputs.part().mount(centre.spec(), inputs.recipe()));
        InetAddress address = listen.map(ServeCommand::resolve).orElse(InetAddress.getLoopbackAddress());
        try (IppServer server =
                new IppServer(simulation.machine(centre, centre.expansion(inputs.recipe()), onTable), address, port)) {
            PrintWriter out = BaseCommand.given(spec).commandLine().getOut();
            out.println("The virtual centre serves I++ DME on " + address.getHostAddress() + ":" + server.port());
            out.flush();
            server.await();
        }
        return 0;
    }

    private static InetAddress resolve(String name) {
        try {
            return InetAddress.getByName(name);
        } catch (UnknownHostException unknown) {
            throw new InputException("the address " + Texts.quoted(name) + " is not known", unknown);
        }
    }
}
