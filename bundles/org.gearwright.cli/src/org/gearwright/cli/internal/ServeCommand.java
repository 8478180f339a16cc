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
import org.gearwright.tasks.centre.internal.ServedCentre;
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
    private int port = ServedCentre.USUAL_PORT;

    @Option(
            names = "--listen",
            paramLabel = "ADDRESS",
            description = "Default: loopback. The protocol has no authentication.")
    private Optional<String> listen = Optional.empty();

    @Override
    public Integer call() throws InterruptedException {

        MeasuredPartFlags.Inputs inputs = part.read();
        if (inputs.program().isPresent()) {
            throw new InputException("a server takes its moves from its client; leave --program out");
        }
        InetAddress address = listen.map(ServeCommand::resolve).orElse(InetAddress.getLoopbackAddress());
        try (ServedCentre server = new ServedCentre(
                inputs.centre(), inputs.recipe(), inputs.part(), virtual.simulation(part.member()), address, port)) {
            PrintWriter out = BaseCommand.given(spec).commandLine().getOut();
            out.println(server.announcement());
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
