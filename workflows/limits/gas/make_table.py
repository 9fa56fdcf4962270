"""Makes loss.txt: gas loss from sea level to an aircraft, by Rec. ITU-R P.676 Annex 1.

    pip install itur==0.4.0 && python make_table.py

The ray is traced through thin layers of the standard atmosphere of Rec. ITU-R P.835.
"""

from pathlib import Path

import numpy as np
from itur.models import itu453, itu676, itu835  # type: ignore[import-untyped, unused-ignore]

EARTH_RADIUS_KM = 6371
FREQUENCIES_MHZ = [27_500, 28_500, 29_500]
ALTITUDES_M = [10, 25, 50, 100, 200, 300, 500, 750, 1000, 1500, 2000, 2500, 3000, 4000, 5000]
ALTITUDES_M += [6000, 8000, 10_000, 12_000, 15_000, 20_000]
ANGLES = [0, 0.05, 0.1, 0.2, 0.3, 0.45, 0.6, 0.8, 1, 1.25, 1.5, 1.75, 2, 2.5, 3, 3.5, 4, 5, 6]
ANGLES += [7, 8, 10, 12, 15, 20, 30, 45, 90]


def losses(frequency_mhz: int, altitude_m: int) -> list[float]:
    levels = np.linspace(0, 1, 400) ** 2 * altitude_m / 1000
    middles = (levels[1:] + levels[:-1]) / 2
    kelvin = itu835.standard_temperature(middles).value
    pressure = itu835.standard_pressure(middles).value
    vapour = itu835.standard_water_vapour_density(middles).value
    db_per_km = itu676.gamma_exact(frequency_mhz / 1000, pressure, vapour, kelvin).value
    index = itu453.radio_refractive_index(pressure, vapour * kelvin / 216.7, kelvin).value
    radii = EARTH_RADIUS_KM + levels

    def loss(angle: float) -> float:
        # Snell's law on a sphere: index * radius * cos(elevation) is the same all along a ray.
        closest = index[0] * radii[0] * np.cos(np.radians(angle)) / index
        top, bottom = (np.sqrt(np.maximum(r**2 - closest**2, 0)) for r in (radii[1:], radii[:-1]))
        return float(np.sum((top - bottom) * db_per_km))

    return [loss(angle) for angle in ANGLES]


def main() -> None:
    lines = ["MHz m " + " ".join(map(str, ANGLES))]
    for frequency in FREQUENCIES_MHZ:
        for altitude in ALTITUDES_M:
            row = " ".join(f"{loss:.3f}" for loss in losses(frequency, altitude))
            lines.append(f"{frequency} {altitude} {row}")
    Path(__file__).with_name("loss.txt").write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    main()
