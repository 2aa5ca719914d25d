check_PROGRAMS += \
	tests/unit/blueprint \
	tests/unit/document \
	tests/unit/dxf_write \
	tests/unit/mesh \
	tests/unit/stl \
	tests/unit/view_meshes

EXTRA_DIST += tests/unit/dxf_describe.py tests/unit/mesh_shapes.h tests/unit/outside.h
