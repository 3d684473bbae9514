"""Shafts for the tests: small descriptions, and seeded random ones that use every static feature."""

import random

from shaftmodel.file.build import build_shaft

STEEL = {"E": "210 GPa", "nu": 0.3}


def bar(*, length="1 m", diameter="40 mm", **tables):
    """A description of a steel bar on two end bearings, with those tables added or replaced."""
    return {
        "material": STEEL,
        "segment": [{"length": length, "diameter": diameter}],
        "support": [{"name": "A", "at": 0}, {"name": "B", "at": length}],
        **tables,
    }


def cantilever(**tables):
    return bar(support=[{"name": "A", "at": 0, "type": "fixed"}], **tables)


def _segment(rng):
    d = rng.uniform(20, 90)
    segment = {"length": f"{rng.randint(5, 60)} cm", "diameter": f"{d} mm"}
    if rng.random() < 0.3:
        segment["end_diameter"] = f"{d * rng.uniform(0.7, 2.5)} mm"
    if rng.random() < 0.4:
        segment |= rng.choice(
            [{"bore": f"{d * rng.uniform(0.3, 0.69)} mm"}, {"bore_ratio": rng.uniform(0.4, 0.95)}]
        )
        if rng.random() < 0.4:
            segment["core"] = {
                "E": "100 GPa",
                "nu": 0.34,
                "density": "8500 kg/m3",
                "bore": rng.choice([0, "4 mm"]),
            }
    if rng.random() < 0.3:
        segment["material"] = {"E": "70 GPa", "G": "26 GPa", "density": "2700 kg/m3"}
    return segment


def _support(rng, at):
    support = {"at": at, "type": rng.choice(["bearing", "bearing", "thrust", "fixed"])}
    extras = {
        "stiffness": f"{10 ** rng.uniform(5, 10)} N/m",
        "tilt_stiffness": f"{10 ** rng.uniform(3, 7)} N*m/rad",
        "twist_stiffness": f"{10 ** rng.uniform(3, 7)} N*m/rad",
        "offset_y": f"{rng.uniform(-0.2, 0.2)} mm",
        "offset_z": f"{rng.uniform(-0.2, 0.2)} mm",
    }
    return support | {key: value for key, value in extras.items() if rng.random() < 0.2}


def random_description(seed, hair=0.0):
    """With `hair`, loads also stand that many metres beside supports, steps, ends and each other."""
    rng = random.Random(seed)
    segments = [_segment(rng) for _ in range(rng.randint(1, 5))]
    lengths = [int(segment["length"].split()[0]) for segment in segments]
    total = sum(lengths)
    places = rng.sample(range(total + 1), rng.randint(2, 6))
    supports = [_support(rng, f"{x} cm") for x in places]
    supports[0]["type"] = rng.choice(["thrust", "fixed"])

    def at():
        if not hair:
            return f"{rng.randint(0, total)} cm"
        x = rng.choice([*places, 0, total, lengths[0]]) / 100 + hair * rng.randint(-2, 2)
        return f"{min(max(x, 0), total / 100)!r} m"

    def value(size, unit):
        return f"{rng.uniform(-size, size)} {unit}"

    def stretch():
        start, end = sorted(rng.sample(range(total + 1), 2))
        return {"from": f"{start} cm", "to": f"{end} cm"}

    return {
        "material": STEEL,
        "speed": "900 rpm",
        "rotation": rng.choice(["+x", "-x"]),
        "segment": segments,
        "support": supports,
        "pulley": [
            {"at": at(), "radius": "15 cm", "power": "9 kW", "tension_ratio": 3, "role": "input"}
            | {"pull": value(180, "deg"), "weight": "90 N"}
        ],
        "gear": [
            {"at": at(), "diameter": "20 cm", "power": "5 kW", "role": "output", "contact": value(180, "deg")}
            | {"helix_angle": "15 deg", "axial_direction": rng.choice(["+x", "-x"]), "mass": "4 kg"}
        ],
        "torque": [{"at": at(), "value": "balance"}],
        "force": [{"at": at(), **{axis: value(2, "kN") for axis in "xyz"}} for _ in range(rng.randint(0, 4))],
        "moment": [{"at": at(), "y": value(300, "N*m"), "z": value(300, "N*m")}],
        "distributed": [
            {**stretch(), "y": [value(3, "kN/m"), value(3, "kN/m")], "z": value(3, "kN/m")}
            | {"torque": [value(200, "N*m/m"), value(200, "N*m/m")]}
            for _ in range(rng.randint(0, 2))
        ],
        "analysis": {
            "self_weight": rng.random() < 0.5,
            "shear_deformation": rng.random() < 0.6,
            "shear_coefficient": rng.choice(["cowper", "hutchinson", 0.9]),
        },
    }


def random_shaft(seed, hair=0.0):
    return build_shaft(random_description(seed, hair))
