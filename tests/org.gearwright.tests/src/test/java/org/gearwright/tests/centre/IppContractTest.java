package org.gearwright.tests.centre;

import java.time.Duration;
import org.gearwright.devices.internal.MeasuringMachine;
import org.gearwright.devices.ipp.internal.IppMachine;
import org.gearwright.measuring.internal.virtual.VirtualCentre;

class IppContractTest extends MachineContract {
    private VirtualCentre served;

    @Override
    MeasuringMachine open(boolean slow) {
        served = virtual(slow);
        return kept(new IppMachine(
                IppMachine.addressOf(Centres.addressOf(kept(Centres.serve(served)))),
                Duration.ofSeconds(60),
                Centres.SPEC.speeds().top()));
    }

    @Override
    double trueZ() {
        return served.position().ball().z();
    }
}
