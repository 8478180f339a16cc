package org.gearwright.ui.internal.jobs;

import java.util.Optional;

/** An editor whose pages run jobs. */
public interface JobHost {
    /** Brings the page of this kind of job to the front. Empty if it has none. */
    Optional<JobDocument> showJob(String kind);
}
