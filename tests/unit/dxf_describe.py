"""Prints what ezdxf finds in a DXF file, for the tests to check."""

import sys

import ezdxf
from ezdxf import bbox, path
from ezdxf.math import area

sys.stdout.reconfigure(encoding="utf-8")
drawing = ezdxf.readfile(sys.argv[1])
audit = drawing.audit()
print("faults:", len(audit.errors) + len(audit.fixes))
print("units:", drawing.header["$INSUNITS"])
for number, entity in enumerate(drawing.modelspace().query('*[layer=="CUT"]')):
    box = bbox.extents([entity])
    print(f"area {number}:", abs(area(path.make_path(entity).flattening(1e-4))))
    print(f"left {number}:", box.extmin.x)
    print(f"right {number}:", box.extmax.x)
for line in drawing.modelspace().query("LINE"):
    print(f"x of {line.dxf.layer}:", line.dxf.start.x)
for entity in drawing.modelspace():
    words = ezdxf.decode_dxf_unicode(entity.plain_text()) if entity.dxftype() == "TEXT" else ""
    print(entity.dxftype(), entity.dxf.layer, words)
