package org.gearwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gearwright.devices.internal.DeviceFault;
import org.gearwright.devices.internal.DriverProfile;
import org.gearwright.devices.lutron.internal.LutronMeter;
import org.gearwright.devices.mccl.internal.McclCard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The drivers' own tests run on a flat class path. Here a refusal by the system shows that their native code loads under OSGi too. */
class NativeLibrariesTest extends WorkbenchCase {
    @TempDir
    Path folder;

    @Test
    void jSerialCommAndJnaReachTheSystem() throws IOException {
        Path plainFile = Files.writeString(folder.resolve("neither-port-nor-library.so"), "text");
        String port = assertThrows(DeviceFault.class, () -> LutronMeter.thermometer(plainFile.toString()))
                .getMessage();
        assertTrue(port.contains("system error"), port);

        DriverProfile profile = new DriverProfile(McclCard.PROFILE, "countsPerUnit = 1 1 1 1\nhomePosition = 0 0 0 0");
        String library = assertThrows(DeviceFault.class, () -> new McclCard(plainFile, profile, 1))
                .getMessage();
        assertTrue(library.contains("Unable to load library"), library);
    }
}
