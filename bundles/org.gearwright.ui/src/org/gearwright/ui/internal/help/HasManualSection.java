package org.gearwright.ui.internal.help;

/** An editor that knows better than the list of {@link Sections} where F1 should lead. */
public interface HasManualSection {
    /** A page of the manual and a heading in it, as a link names them: "post.md#the-proof". */
    String manualSection();
}
