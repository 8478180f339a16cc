package org.gearwright.ui.internal;

/** An editor that can need saving while its own file does not, because of a job on one of its pages. */
public interface HasUnsavedFile {
    /** Whether the file lacks something that is entered or typed. */
    boolean hasUnsavedFile();
}
