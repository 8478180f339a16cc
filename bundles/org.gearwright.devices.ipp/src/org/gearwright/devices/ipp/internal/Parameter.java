package org.gearwright.devices.ipp.internal;

/** The properties of the active tool that govern its moves, in mm and mm/s, with our server's default and least value. */
enum Parameter {
    MOVE_SPEED("GoToPar.Speed", 100, 0.001),
    TOUCH_SPEED("PtMeasPar.Speed", 5, 0.001),
    APPROACH("PtMeasPar.Approach", 2, 0.001),
    SEARCH("PtMeasPar.Search", 2, 0),
    /** Below zero, the ball goes back to where its approach began. */
    TOUCH_RETRACT("PtMeasPar.Retract", -1, -Parameter.MOST),
    SCAN_SPEED("ScanPar.Speed", 5, 0.001),
    SCAN_RETRACT("ScanPar.Retract", 2, 0);

    static final double MOST = 1000;

    private final String path;
    private final double usual;
    private final double least;

    Parameter(String path, double usual, double least) {
        this.path = "Tool." + path;
        this.usual = usual;
        this.least = least;
    }

    String path() {
        return path;
    }

    double usual() {
        return usual;
    }

    double least() {
        return least;
    }
}
