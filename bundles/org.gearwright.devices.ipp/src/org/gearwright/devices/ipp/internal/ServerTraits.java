package org.gearwright.devices.ipp.internal;

import org.gearwright.devices.ipp.internal.Term.Call;

/**
 * What a server says of itself.
 *
 * @param name its class, marked if it is simulated; journals hold it
 * @param turnsInScans whether its version, being later than 1.4, may have a column for the table in ScanOnCurve
 */
record ServerTraits(String name, boolean simulated, boolean hasTable, boolean turnsInScans) {
    static final String WITH_TABLE = "CartCMMWithRotaryTable";

    /** A line of GetXtdErrStatus, the one reply that a server may add to. */
    static final String IS_SIMULATED = "IsSimulated";

    private static final String SIMULATED_MARK = "_Simulated";

    static ServerTraits ask(IppLink link) {
        String machineClass = link.ask(Call.of("GetMachineClass")).first().textOrWord(0);
        // Versions before 1.4 have no such command.
        String version = link.askIfServed(Call.of("GetDMEVersion"))
                .flatMap(reply -> reply.find("DMEVersion"))
                .map(reply -> reply.textOrWord(0))
                .orElse("");
        boolean marked = machineClass.endsWith(SIMULATED_MARK);
        boolean simulated = marked
                || link.askIfServed(Call.of("GetXtdErrStatus"))
                        .flatMap(status -> status.find(IS_SIMULATED))
                        .filter(line -> line.number(0) == 1)
                        .isPresent();
        boolean hasTable = machineClass.startsWith(WITH_TABLE)
                || link.askIfServed(Call.of("Get", Call.of("R"))).isPresent();
        return new ServerTraits(
                machineClass + (simulated && !marked ? SIMULATED_MARK : ""),
                simulated,
                hasTable,
                hasTable && version.matches("(1\\.[5-9]|[2-9](\\.\\d+)?)(\\D.*)?"));
    }
}
