"""The first natural frequency by hand: Rayleigh and Dunkerley in bending, Holzer in torsion."""
