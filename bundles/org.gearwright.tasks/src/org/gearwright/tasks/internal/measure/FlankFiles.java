package org.gearwright.tasks.internal.measure;

import java.nio.file.Path;

/** The two point files of one flank. */
public record FlankFiles(String flank, Path nominal, Path measured) {}
