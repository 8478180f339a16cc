package org.gearwright.tests.centre;

import org.gearwright.devices.internal.MeasuringMachine;
import org.gearwright.measuring.internal.virtual.VirtualCentre;

class VirtualContractTest extends MachineContract {
    private VirtualCentre machine;

    @Override
    MeasuringMachine open(boolean slow) {
        machine = kept(virtual(slow));
        return machine;
    }

    @Override
    double trueZ() {
        return machine.position().ball().z();
    }
}
