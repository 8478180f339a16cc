package org.gearwright.devices.mccl.internal;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.util.Arrays;

/** A C struct being filled, field by field. The packing is a setting, because the library's own is unconfirmed. */
final class CStruct {
    private static final int ROOM_BYTES = 128;

    private final Memory memory = new Memory(ROOM_BYTES);
    private final int packing;
    private int end;

    CStruct(int packing) {
        this.packing = packing;
        memory.clear();
    }

    CStruct words(double... values) {
        Arrays.stream(values).forEach(value -> memory.setShort(place(Short.BYTES), (short) (int) value));
        return this;
    }

    CStruct ints(double... values) {
        Arrays.stream(values).forEach(value -> memory.setInt(place(Integer.BYTES), (int) value));
        return this;
    }

    CStruct doubles(double... values) {
        Arrays.stream(values).forEach(value -> memory.setDouble(place(Double.BYTES), value));
        return this;
    }

    Pointer pointer() {
        return memory;
    }

    private int place(int size) {
        int alignment = Math.min(size, packing);
        end = (end + alignment - 1) / alignment * alignment + size;
        return end - size;
    }
}
