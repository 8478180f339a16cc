package org.gearwright.nc.internal;

/** Receives a tool path in order. */
public interface PathSink {
    void move(Move move);

    void event(int line, Event event);
}
