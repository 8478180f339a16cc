package org.gearwright.nc.internal.cl;

import java.util.regex.Pattern;

/** The CAM systems that can be told from their records, with the way their arcs turn about the stated axis. */
enum CamSystem {
    NX(true, "TOOL PATH|TLDATA|MSYS|PAINT", ""),
    MAKINO(true, "PPRINT/(APTCL-SPEC|MOTION)", ""),
    CREO(false, "", "->|\\*\\s*Pro/CLfile"),
    SOLIDWORKS_CAM(false, "CSYS|TRNTYP|CSI_SET", "");

    private final boolean arcsClockwise;
    private final Pattern records;
    private final Pattern comments;

    CamSystem(boolean arcsClockwise, String records, String comments) {
        this.arcsClockwise = arcsClockwise;
        this.records = Pattern.compile(records.isEmpty() ? "(?!)" : records, Pattern.CASE_INSENSITIVE);
        this.comments = Pattern.compile(comments.isEmpty() ? "(?!)" : comments);
    }

    boolean arcsClockwise() {
        return arcsClockwise;
    }

    boolean wrote(String record, String comment) {
        return records.matcher(record).lookingAt() || comments.matcher(comment).lookingAt();
    }
}
