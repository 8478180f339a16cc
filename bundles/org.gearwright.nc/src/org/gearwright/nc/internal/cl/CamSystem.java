package org.gearwright.nc.internal.cl;

import java.util.Optional;
import java.util.regex.Pattern;

/** The CAM systems that can be told from their records. */
enum CamSystem {
    NX("TOOL PATH|TLDATA|MSYS|PAINT", ""),
    MAKINO("PPRINT/(APTCL-SPEC|MOTION)", ""),
    CREO("", "->|\\*\\s*Pro/CLfile"),
    SOLIDWORKS_CAM("CSYS|TRNTYP|CSI_SET", ""),
    CATIA("TOOLNO/\\d+,[\\w,]* {2,}\\d+\\.\\d{6}", "\\s*CATIA APT|\\*CATIA0"),
    FUSION("LOADTL/\\d+, *0\\.?, *[\\d.]+, *\\d+$", "");

    private final Pattern records;
    private final Pattern comments;

    CamSystem(String records, String comments) {
        this.records = Pattern.compile(records.isEmpty() ? "(?!)" : records, Pattern.CASE_INSENSITIVE);
        this.comments = Pattern.compile(comments.isEmpty() ? "(?!)" : comments);
    }

    /** The way that a CIRCLE turns about its stated axis; empty for a system that writes arcs otherwise. */
    Optional<Boolean> arcsClockwise() {
        return switch (this) {
            case NX, MAKINO -> Optional.of(true);
            case CREO, SOLIDWORKS_CAM -> Optional.of(false);
            case CATIA, FUSION -> Optional.empty();
        };
    }

    boolean wrote(String record, String comment) {
        return records.matcher(record).lookingAt() || comments.matcher(comment).lookingAt();
    }
}
