package org.gearwright.nc.internal;

/** A tool path that can be played more than once, and need not fit in memory. */
@FunctionalInterface
public interface ToolPath {
    void play(PathSink sink);
}
