package org.gearwright.tests.centre;

import java.time.Duration;
import org.gearwright.devices.internal.MeasuringMachine;
import org.gearwright.measuring.internal.virtual.VirtualCentre;

class IppContractTest extends MachineContract {
    private VirtualCentre served;

    @Override
    MeasuringMachine open(boolean slow) {
        served = virtual(slow);
        return kept(Centres.client(Centres.addressOf(kept(Centres.serve(served))), Duration.ofSeconds(60)));
    }

    @Override
    double trueZ() {
        return served.position().ball().z();
    }

    /** Version 1.4.3 scans only with the table still. */
    @Override
    double turnPerPoint() {
        return 0;
    }
}
