"""Geometry and meshes by gmsh; mesh files by meshio."""
