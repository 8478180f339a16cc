package org.gearwright.tasks.centre.internal;

import java.net.InetAddress;
import org.gearwright.base.internal.InputException;
import org.gearwright.devices.ipp.internal.IppServer;
import org.gearwright.measuring.internal.virtual.VirtualPart;
import org.gearwright.tasks.centre.internal.model.MeasuringPlan;

/** The virtual centre, with a part on its table, offered over I++ DME until it is closed. */
public final class ServedCentre implements AutoCloseable {
    public static final int USUAL_PORT = IppServer.USUAL_PORT;

    private final IppServer server;
    private final InetAddress address;

    /** Port 0 takes any free one. */
    public ServedCentre(
            CentreSetup centre,
            MeasuringPlan recipe,
            CentrePart part,
            Simulation simulation,
            InetAddress address,
            int port) {
        if (port < 0 || port > 0xffff) {
            throw new InputException("the port is " + port + "; it must be from 0 to 65535");
        }
        this.address = address;
        VirtualPart onTable = simulation.part(centre.spec(), recipe, part.mount(centre.spec(), recipe));
        server = new IppServer(simulation.machine(centre, centre.expansion(recipe), onTable), address, port);
    }

    public String announcement() {
        return "The virtual centre serves I++ DME on " + address.getHostAddress() + ":" + server.port();
    }

    /** Returns once it is closed. */
    public void await() throws InterruptedException {
        server.await();
    }

    @Override
    public void close() {
        server.close();
    }
}
