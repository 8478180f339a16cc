package org.gearwright.devices.mccl.internal;

import com.sun.jna.Library;
import com.sun.jna.Pointer;

/**
 * The functions of the six-axis MCCL header that the driver calls. Each is exported as MCC_ and its name with a capital.
 * Results below zero are failures. A {@code short} is the header's WORD, and a pointer is one of its structs.
 */
public interface Mccl extends Library {
    void getVersion(byte[] text);

    int initSystem(int interpolationMs, Pointer cards, short cardCount);

    int closeSystem();

    int closeAllGroups();

    int createGroup(int x, int y, int z, int u, int v, int w, int card);

    int setMacParam(Pointer parameters, short channel, short card);

    int setEncoderConfig(Pointer configuration, short channel, short card);

    int setHomeConfig(Pointer configuration, short channel, short card);

    int setSysMaxSpeed(double speed);

    int setServoOn(short channel, short card);

    int getEmgcStopStatus(short[] status, short card);

    int getLimitSwitchStatus(short[] status, short upper, short channel, short card);

    int setAbsolute(short group);

    double setFeedSpeed(double speed, short group);

    int line(double x, double y, double z, double u, double v, double w, short group, int axisMask);

    int getENCValue(int[] counts, short channel, short card);

    int getMotionStatus(short group);

    int getErrorCode(short group);

    int clearError(short group);

    int abortMotionEx(double decelerationMs, short group);

    int home(int x, int y, int z, int u, int v, int w, short card);

    int getGoHomeStatus();

    int abortGoHome();

    int setADCConvMode(short mode, short card);

    int setADCConvType(short type, short channel, short card);

    int enableADCConvChannel(short channel, short card);

    int startADCConv(short card);

    int getADCInput(float[] volts, short channel, short card);
}
