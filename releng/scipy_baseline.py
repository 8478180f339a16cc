"""Times the 45-point, 7-setting correction of the NASA pinion in NumPy and SciPy, as a yardstick for the JMH run.

It uses the closed-form surface, vectorised over the points, and gives SciPy's Levenberg-Marquardt its Jacobian.
"""

import statistics
import time
from pathlib import Path

import numpy as np
from scipy.optimize import least_squares

EXAMPLES = Path(__file__).resolve().parent.parent / "examples" / "hypoid"
# Free: tilt, swivel, root angle, cradle angle, radial, centre to back, offset. Held: sliding base, ratio, radius, blade.
SETTINGS = {
    "concave": [0.4104054, 6.000656, 6.229372, 1.566173, 109.666, -3.1, -34.58, 14.82, 0.3230215, 113.03, 0.2443461],
    "convex": [0.3761899, 5.766247, 6.233736, 1.436986, 114.0236, 3.28, -40.12, 23.87, 0.3020446, 114.935, -0.5410521],
}
SCALES = np.array([0.01, 0.01, 0.01, 0.01, 1, 1, 1])
STEP = 1e-6


def turn(a, b, angle):
    cos, sin = np.cos(angle), np.sin(angle)
    return a * cos - b * sin, a * sin + b * cos


def surface(settings, t, roll):
    """Points and normals, with x, y, z along the first axis. All arguments broadcast."""
    tilt, swivel, root, cradle, radial, back, offset, base, ratio, radius, blade = settings
    q = cradle + ratio * roll

    def on_cradle(across, along):
        z, x = turn(along, across * np.cos(t), tilt)
        x, y = turn(x, across * np.sin(t), q - swivel - np.pi / 2)
        return np.array(np.broadcast_arrays(x, y, z))

    def on_work(vector, shift):
        z, x = turn(vector[2], vector[0], root)
        y, z = turn(vector[1], z, -roll)
        return np.array(np.broadcast_arrays(-z, -y, shift - x))

    def sliding(p, about_work):
        return (ratio * (p[0] * normal[1] - p[1] * normal[0])
                - np.cos(root) * (about_work[1] * normal[2] - about_work[2] * normal[1])
                - np.sin(root) * (about_work[0] * normal[1] - about_work[1] * normal[0]))

    tip = on_cradle(radius, 0)
    tip[0] += radial * np.cos(q)
    tip[1] += radial * np.sin(q)
    edge = on_cradle(np.sin(blade), -np.cos(blade))
    normal = on_cradle(-np.cos(blade), -np.sin(blade))
    arm = np.array([tip[0], tip[1] + offset, tip[2] - base])
    return on_work(arm - edge * sliding(tip, arm) / sliding(edge, edge), back), np.sign(blade) * on_work(normal, 0)


def solve(settings, place, misses):
    """Newton's method on cutter angle and roll, for all points at once."""
    for _ in range(50):
        points, normals = surface(settings, place[0] + [[0], [STEP], [0]], place[1] + [[0], [0], [STEP]])
        f, g = misses(points, normals)
        a, b, c, d = f[1] - f[0], f[2] - f[0], g[1] - g[0], g[2] - g[0]
        step = STEP * np.array([d * f[0] - b * g[0], a * g[0] - c * f[0]]) / (a * d - b * c)
        if np.abs(step).max() < 1e-9:
            return place, points[:, 0], normals[:, 0]
        place = place - np.clip(step, -0.2, 0.2)
    raise ArithmeticError("no convergence")


def correction(flank):
    nominal, measured = (np.loadtxt(EXAMPLES / f"pinion-{flank}-{role}.csv", delimiter=",", skiprows=1).T
                         for role in ("nominal", "measured"))
    deviations = 25.4 * ((measured[2:5] - nominal[2:5]) * nominal[5:8]).sum(0)
    basic = np.array(SETTINGS[flank])
    start, anchors, _ = solve(basic, np.array([[-1.1] * 45, [0.0] * 45]), lambda p, n: (
        np.hypot(p[0], p[1]) - 25.4 * np.hypot(nominal[2], nominal[3]), p[2] - 25.4 * nominal[4]))
    last = {}

    def off_normal(p, n):
        gap = p - anchors[:, None]
        return gap[0] * n[2] - gap[2] * n[0], gap[1] * n[2] - gap[2] * n[1]

    def feet(x):
        if not np.array_equal(last.get("x"), x):
            changed = basic + np.pad(x * SCALES, (0, 4))
            last.update(x=x.copy(), feet=(changed, *solve(changed, start, off_normal)))
        return last["feet"]

    def residuals(x):
        _, _, points, normals = feet(x)
        return deviations + ((points - anchors) * normals).sum(0)

    def jacobian(x):
        changed, place, points, normals = feet(x)
        shifted = changed[:, None, None] + STEP * np.pad(np.diag(SCALES), ((0, 4), (0, 0)))[:, :, None]
        return (((surface(shifted, *place)[0] - points[:, None]) * normals[:, None]).sum(0) / STEP).T

    return lambda: least_squares(residuals, np.zeros(7), jacobian, method="lm", ftol=1e-8, xtol=1e-8)


for name in SETTINGS:
    run = correction(name)
    seconds = []
    for _ in range(20):
        begun = time.perf_counter()
        result = run()
        seconds.append(time.perf_counter() - begun)
    print(f"SciPy lm, {name}: {1000 * statistics.median(seconds[5:]):.1f} ms, RMS {1000 * np.sqrt(np.mean(result.fun**2)):.3f} um")
