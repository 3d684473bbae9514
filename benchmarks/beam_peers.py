"""The benchmark shafts in PyNite and OpenSeesPy. Each function builds, solves and returns a deflection."""

import math

import openseespy.opensees as ops
from Pynite import FEModel3D

E = 2.1e6 * 9.80665e4
G = E / 2.6
KAPPA = 7.8 / 8.8
DIAMETER = 0.0684
A, I = math.pi * DIAMETER**2 / 4, math.pi * DIAMETER**4 / 64

X_963 = (0.0, 0.4, 1.2, 2.0, 3.0)
LOADS_963 = {0: (0, 0, -5450, -1820, 0, 0), 2: (0, 0, -4950, 1220, 0, 0), 4: (0, -2400, 0, 600, 0, 0)}


def pynite_963():
    """Euler-Bernoulli, which is all that PyNite has."""
    model = FEModel3D()
    model.add_material("steel", E, G, 0.3, 7850)
    model.add_section("round", A, I, I, 2 * I)
    for node, x in enumerate(X_963):
        model.add_node(str(node), x, 0, 0)
    for node in range(4):
        model.add_member(f"m{node}", str(node), str(node + 1), "steel", "round")
    model.def_support("1", True, True, True, True)
    model.def_support("3", False, True, True)
    for node, vector in LOADS_963.items():
        for name, value in zip(("FX", "FY", "FZ", "MX"), vector, strict=False):
            if value:
                model.add_node_load(str(node), name, value)
    model.analyze_linear()
    return model.nodes["4"].DY["Combo 1"]


def opensees(x, bearings, loads, probe):
    """Timoshenko elements between the nodes at x; the first bearing also holds thrust and twist."""
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    for node, position in enumerate(x):
        ops.node(node, position, 0.0, 0.0)
    for node in bearings:
        first = int(node == bearings[0])
        ops.fix(node, first, 1, 1, first, 0, 0)
    ops.geomTransf("Linear", 1, 0.0, 0.0, 1.0)
    for node in range(len(x) - 1):
        ops.element(
            "ElasticTimoshenkoBeam", node, node, node + 1, E, G, A, 2 * I, I, I, KAPPA * A, KAPPA * A, 1
        )
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for node, vector in loads.items():
        ops.load(node, *map(float, vector))
    ops.system("BandSPD")
    ops.numberer("Plain")
    ops.constraints("Plain")
    ops.integrator("LoadControl", 1.0)
    ops.algorithm("Linear")
    ops.analysis("Static")
    ops.analyze(1)
    return ops.nodeDisp(probe, 2)
