/* A stand-in for the six-axis MCCL library, with the signatures and structs of its header.
 *
 * It drives a machine whose 3 mm ball hangs 135 mm in front of the slides, with the head at A90 B0, over a table that
 * carries a 25 mm sphere. Time passes only when the motion status is asked for, so a test does not depend on the clock. */
#include <math.h>
#include <stdint.h>
#include <string.h>

typedef uint16_t WORD;
typedef uint32_t DWORD;

typedef struct { WORD type, address, irq, padding; } SYS_CARD_CONFIG;
typedef struct {
    WORD direction, rpm;
    DWORD pulsesPerTurn;
    double pitch, gearRatio, highLimit, lowLimit, highOffset, lowOffset;
    WORD pulseMode, pulseWidth, commandMode, padding, upperOverTravel, lowerOverTravel;
} SYS_MAC_PARAM;
typedef struct { WORD type, invertA, invertB, invertC, swapAB, inputRate, padding[2]; } SYS_ENCODER_CONFIG;
typedef struct {
    WORD mode, direction, sensorMode, leaveDirection;
    int32_t indexCount, padding;
    double accelerationTime, decelerationTime, highSpeed, lowSpeed, offset;
} SYS_HOME_CONFIG;

enum { AXES = 4, OK = 0, NOT_INITIALISED = -1, NOT_ACCEPTED = -3, PARAMETER = -5 };

static const double TICK_SECONDS = 0.01;
static const double HOME[AXES] = {0, 277.5, 395, 0};
static const double LOWER[3] = {-115, 52.5, 0}, UPPER[3] = {115, 282.5, 400};
static const double REST_VOLTS[3] = {0.25, -0.125, 0.5};
static const double LINEAR[3][3] = {{0.2, 0.04, -0.02}, {-0.03, 0.19, 0.03}, {0.01, -0.02, 0.22}};
static const double SQUARE[3] = {0.004, -0.003, 0.002};

int sim_homing_stalls, sim_initialised, sim_emergency, sim_setup_calls, sim_homings, sim_no_number, sim_ticks;
static double at[AXES], goal[AXES], countsPerUnit[AXES], feed;
static int servosOn, adcChannels, adcRunning, homed, homing;

#define READY if (!sim_initialised) return NOT_INITIALISED

static int onLimit(int axis, int upper) {
    return axis < 3 && (upper ? HOME[axis] + at[axis] >= UPPER[axis] : HOME[axis] + at[axis] <= LOWER[axis]);
}

static int tick(void) {
    double length = 0;
    sim_ticks++;
    for (int i = 0; i < AXES; i++) length = hypot(length, goal[i] - at[i]);
    double share = length <= feed * TICK_SECONDS ? 1 : feed * TICK_SECONDS / length;
    for (int i = 0; i < AXES; i++) at[i] += share * (goal[i] - at[i]);
    return share == 1;
}

/* A creeping move is left alone: the driver is polling it from another thread. */
double sim_z_after_a_tick(void) {
    if (feed >= 1) tick();
    return HOME[2] + at[2];
}

void MCC_GetVersion(char *text) { strcpy(text, "simulated 6-axis 1.0"); }
int MCC_SetSysMaxSpeed(double speed) { sim_setup_calls++; return speed > 0 ? OK : PARAMETER; }
int MCC_CloseAllGroups(void) { return OK; }
int MCC_CloseSystem(void) { sim_initialised = 0; return OK; }

int MCC_SetMacParam(SYS_MAC_PARAM *p, WORD channel, WORD card) {
    if (channel >= AXES || card || p->gearRatio != 1 || p->rpm != 3000 || p->highLimit <= p->lowLimit || p->pulseWidth != 100
            || p->lowerOverTravel > 2) return PARAMETER;
    countsPerUnit[channel] = p->pulsesPerTurn / p->pitch;
    return OK;
}

int MCC_SetEncoderConfig(SYS_ENCODER_CONFIG *p, WORD channel, WORD card) { return p->inputRate == 4 ? OK : PARAMETER; }
int MCC_SetHomeConfig(SYS_HOME_CONFIG *p, WORD channel, WORD card) { return p->highSpeed == 10 && p->lowSpeed == 1 ? OK : PARAMETER; }

int MCC_CreateGroup(int x, int y, int z, int u, int v, int w, int card) {
    return x == 0 && y == 1 && z == 2 && u == 3 && v == -1 && w == -1 && card == 0 ? 0 : PARAMETER;
}

int MCC_InitSystem(int milliseconds, SYS_CARD_CONFIG *cards, WORD count) {
    if (milliseconds < 1 || milliseconds > 50 || count != 1 || cards->type != 4) return PARAMETER;
    for (int i = 0; i < AXES; i++) at[i] = goal[i] = -7;
    servosOn = adcChannels = adcRunning = homed = homing = sim_homing_stalls = sim_emergency = sim_no_number = 0;
    sim_initialised = 1;
    return OK;
}

int MCC_SetAbsolute(WORD group) { READY; return OK; }
int MCC_SetServoOn(WORD channel, WORD card) { READY; servosOn |= 1 << channel; return OK; }
int MCC_SetADCConvMode(WORD mode, WORD card) { READY; return OK; }
int MCC_SetADCConvType(WORD type, WORD channel, WORD card) { READY; return OK; }
int MCC_EnableADCConvChannel(WORD channel, WORD card) { READY; adcChannels |= 1 << channel; return OK; }
int MCC_StartADCConv(WORD card) { READY; adcRunning = 1; return OK; }
int MCC_GetErrorCode(WORD group) { return 0; }
int MCC_ClearError(WORD group) { READY; return OK; }
int MCC_GetEmgcStopStatus(WORD *status, WORD card) { READY; *status = sim_emergency; return OK; }
int MCC_GetLimitSwitchStatus(WORD *status, WORD upper, WORD channel, WORD card) { READY; *status = onLimit(channel, upper); return OK; }
int MCC_GetENCValue(int32_t *counts, WORD channel, WORD card) { READY; *counts = lround(at[channel] * countsPerUnit[channel]); return OK; }
int MCC_GetMotionStatus(WORD group) { READY; return tick(); }
int MCC_GetGoHomeStatus(void) { READY; homed = !sim_homing_stalls && tick(); homing &= !homed; return homed; }
int MCC_AbortGoHome(void) { READY; homing = 0; memcpy(goal, at, sizeof at); return OK; }
double MCC_SetFeedSpeed(double speed, WORD group) { return feed = speed; }

/* Homing is no motion of the group, so this does not stop it. */
int MCC_AbortMotionEx(double milliseconds, WORD group) { READY; if (!homing) memcpy(goal, at, sizeof at); return OK; }

int MCC_Home(int x, int y, int z, int u, int v, int w, WORD card) {
    READY;
    if (z != 0) return PARAMETER;
    sim_homings++;
    homing = 1;
    memset(goal, 0, sizeof goal);
    feed = 10;
    return OK;
}

int MCC_Line(double x, double y, double z, double u, double v, double w, WORD group, DWORD mask) {
    static int commands;
    READY;
    if (servosOn != 0xf || !homed || mask != 0xf || v != 0 || w != 0) return NOT_ACCEPTED;
    goal[0] = x, goal[1] = y, goal[2] = z, goal[3] = u;
    return commands++;
}

/* The sphere pushes the ball out along its normal. The signals are neither linear in that push nor orthogonal. */
int MCC_GetADCInput(float *volts, WORD channel, WORD card) {
    READY;
    if (!adcRunning || !(adcChannels >> channel & 1)) return NOT_ACCEPTED;
    if (sim_no_number) { *volts = NAN; return OK; }
    double table = at[3] * M_PI / 180;
    double x = HOME[0] + at[0] - 60 * cos(table), y = HOME[1] + at[1] - 135 - 60 * sin(table), z = HOME[2] + at[2] - 100;
    double push = fmax(0, 14 / sqrt(x * x + y * y + z * z) - 1);
    double inProbe[3] = {push * x, -push * z, push * y}, s[3] = {0, 0, 0};
    for (int sweep = 0; sweep < 40; sweep++) {
        for (int i = 0; i < 3; i++) {
            double miss = inProbe[i] - SQUARE[i] * s[i] * s[i];
            for (int k = 0; k < 3; k++) miss -= LINEAR[i][k] * s[k];
            s[i] += miss / LINEAR[i][i];
        }
    }
    *volts = REST_VOLTS[channel] + s[channel];
    return OK;
}
