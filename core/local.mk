libfitup_a_SOURCES += \
	core/base/decode.c core/base/decode.h \
	core/base/embedded.h \
	core/base/error.c core/base/error.h \
	core/base/expression.c core/base/expression.h \
	core/base/map.c core/base/map.h \
	core/base/memory.c core/base/memory.h \
	core/base/progress.h \
	core/base/table.c core/base/table.h \
	core/base/text.c core/base/text.h \
	core/base/units.c core/base/units.h \
	core/base/utf8.c core/base/utf8.h \
	core/charts.h \
	core/design/axle.c \
	core/design/bracket.c \
	core/design/connection.c core/design/connection.h \
	core/design/constraint.c core/design/constraint.h \
	core/design/coupling.c core/design/coupling.h \
	core/design/design.c core/design/design.h \
	core/design/detail.c core/design/detail.h \
	core/design/echelon.c core/design/echelon.h \
	core/design/element.c core/design/element.h \
	core/design/entry.c core/design/entry.h \
	core/design/equation.c core/design/equation.h \
	core/design/family.c core/design/family.h \
	core/design/faults.c core/design/faults.h \
	core/design/fitting.h \
	core/design/freedom.c core/design/freedom.h \
	core/design/hold.c core/design/hold.h \
	core/design/layout.c core/design/layout.h \
	core/design/mechanism.c core/design/mechanism.h \
	core/design/mobility.c core/design/mobility.h \
	core/design/newton.c core/design/newton.h \
	core/design/overlap.c core/design/overlap.h \
	core/design/part.c core/design/part.h \
	core/design/relation.c core/design/relation.h \
	core/design/scene.c core/design/scene.h \
	core/design/shaft_fitting.c \
	core/design/solver.c core/design/solver.h \
	core/design/spot.c core/design/spot.h \
	core/design/spread.c core/design/spread.h \
	core/design/stops.c core/design/stops.h \
	core/design/system.c core/design/system.h \
	core/design/tables.c core/design/tables.h \
	core/design/telling.c core/design/telling.h \
	core/design/tie.c core/design/tie.h \
	core/design/wall_fitting.c \
	core/design/walls.c core/design/walls.h \
	core/drawing/arrange.c core/drawing/arrange.h \
	core/drawing/carrier.c core/drawing/carrier.h \
	core/drawing/carriers.c core/drawing/carriers.h \
	core/drawing/cluster.c core/drawing/cluster.h \
	core/drawing/compare.c core/drawing/compare.h \
	core/drawing/course.c core/drawing/course.h \
	core/drawing/findings.c core/drawing/findings.h \
	core/drawing/handover.c core/drawing/handover.h \
	core/drawing/linestyle.c core/drawing/linestyle.h \
	core/drawing/linework.c core/drawing/linework.h \
	core/drawing/logic.c core/drawing/logic.h \
	core/drawing/meetings.c core/drawing/meetings.h \
	core/drawing/orphans.c core/drawing/orphans.h \
	core/drawing/print.c core/drawing/print.h \
	core/drawing/puzzle.c core/drawing/puzzle.h \
	core/drawing/rebuilt.c core/drawing/rebuilt.h \
	core/drawing/reconstruct.c core/drawing/reconstruct.h \
	core/drawing/sighting.c core/drawing/sighting.h \
	core/drawing/skin.c core/drawing/skin.h \
	core/drawing/tile.c core/drawing/tile.h \
	core/drawing/typed.c core/drawing/typed.h \
	core/drawing/views.c core/drawing/views.h \
	core/drawing/wire.c core/drawing/wire.h \
	core/format/blueprint.c core/format/blueprint.h \
	core/format/csv.c core/format/csv.h \
	core/format/csv_numbers.c core/format/csv_numbers.h \
	core/format/document.c core/format/document.h \
	core/format/document_html.c \
	core/format/document_text.c \
	core/format/dstv.c core/format/dstv.h \
	core/format/dstv_blocks.c core/format/dstv_blocks.h \
	core/format/dstv_lines.c core/format/dstv_lines.h \
	core/format/dxf_blocks.c core/format/dxf_blocks.h \
	core/format/dxf_drawing.c core/format/dxf_drawing.h \
	core/format/dxf_header.c core/format/dxf_header.h \
	core/format/dxf_layers.c core/format/dxf_layers.h \
	core/format/dxf_parts.c core/format/dxf_parts.h \
	core/format/dxf_pen.c core/format/dxf_pen.h \
	core/format/dxf_records.c core/format/dxf_records.h \
	core/format/dxf_shapes.c core/format/dxf_shapes.h \
	core/format/dxf_write.c core/format/dxf_write.h \
	core/format/flat.h \
	core/format/flat_read.c core/format/flat_read.h \
	core/format/krl.c \
	core/format/leader.c core/format/leader.h \
	core/format/markdown.c core/format/markdown.h \
	core/format/outline.c core/format/outline.h \
	core/format/plate_list.c core/format/plate_list.h \
	core/format/program.c core/format/program.h \
	core/format/projection.c core/format/projection.h \
	core/format/rapid.c \
	core/format/reading.c core/format/reading.h \
	core/format/report.c core/format/report.h \
	core/format/sketch_svg.c core/format/sketch_svg.h \
	core/format/stl.c core/format/stl.h \
	core/format/svg.c core/format/svg.h \
	core/format/titleblock.c core/format/titleblock.h \
	core/format/words.c core/format/words.h \
	core/geom/attitude.c core/geom/attitude.h \
	core/geom/boxtree.c core/geom/boxtree.h \
	core/geom/bulk.c core/geom/bulk.h \
	core/geom/centroid.c core/geom/centroid.h \
	core/geom/chain.c core/geom/chain.h \
	core/geom/clash.c core/geom/clash.h \
	core/geom/convex.c core/geom/convex.h \
	core/geom/curve.c core/geom/curve.h \
	core/geom/drape.c \
	core/geom/facet.c core/geom/facet.h \
	core/geom/form.c core/geom/form.h \
	core/geom/frame.c core/geom/frame.h \
	core/geom/junction.c core/geom/junction.h \
	core/geom/likeness.c core/geom/likeness.h \
	core/geom/leftover.c core/geom/leftover.h \
	core/geom/mend.c core/geom/mend.h \
	core/geom/mesh.c core/geom/mesh.h \
	core/geom/nearby.c core/geom/nearby.h \
	core/geom/nest.c core/geom/nest.h \
	core/geom/nurbs.c core/geom/nurbs.h \
	core/geom/oblong.c core/geom/oblong.h \
	core/geom/profile.c core/geom/profile.h \
	core/geom/region.c core/geom/region.h \
	core/geom/remnant.c core/geom/remnant.h \
	core/geom/rod.c core/geom/rod.h \
	core/geom/roll.c core/geom/roll.h \
	core/geom/segment.c core/geom/segment.h \
	core/geom/sizes.h \
	core/geom/sheet.c core/geom/sheet.h \
	core/geom/slicing.c core/geom/slicing.h \
	core/geom/slicing_mesh.c \
	core/geom/snag.h \
	core/geom/solid.c core/geom/solid.h \
	core/geom/tiling.c core/geom/tiling.h \
	core/geom/triangulate.c core/geom/triangulate.h \
	core/geom/vector.h \
	core/job/bending.c core/job/bending.h \
	core/job/chart.c core/job/chart.h \
	core/job/dump.c core/job/dump.h \
	core/job/edit.c core/job/edit.h \
	core/job/field.c core/job/field.h \
	core/job/grade.c core/job/grade.h \
	core/job/job.c core/job/job.h \
	core/job/param.c core/job/param.h \
	core/job/path.c core/job/path.h \
	core/job/product.c core/job/product.h \
	core/job/script.c core/job/script.h \
	core/job/search.c core/job/search.h \
	core/job/shop.c core/job/shop.h \
	core/job/template.c core/job/template.h \
	core/job/topic.c core/job/topic.h \
	core/kernel/brep.c core/kernel/brep.h \
	core/kernel/damage.c core/kernel/damage.h \
	core/kernel/recipe.c core/kernel/recipe.h \
	core/kernel/recipe_form.c \
	core/kernel/recipe_sheet.c core/kernel/recipe_sheet.h \
	core/kernel/step.c core/kernel/step.h \
	core/kinds.c core/kinds.h \
	core/machining/adopt.c core/machining/adopt.h \
	core/machining/advice.c core/machining/advice.h \
	core/machining/bevel.c core/machining/bevel.h \
	core/machining/body.c \
	core/machining/carve.c core/machining/carve.h \
	core/machining/catalog.c core/machining/catalog.h \
	core/machining/charts.c core/machining/charts.h \
	core/machining/check.c core/machining/check.h \
	core/machining/check_clashes.c \
	core/machining/check_cooling.c \
	core/machining/check_line_up.c \
	core/machining/check_seats.c \
	core/machining/check_solid.c \
	core/machining/checking.h \
	core/machining/clearing.c core/machining/clearing.h \
	core/machining/equip.c \
	core/machining/explain.c core/machining/explain.h \
	core/machining/face_tables.c core/machining/face_tables.h \
	core/machining/family.c core/machining/family.h \
	core/machining/feature.c core/machining/feature.h \
	core/machining/feature_fields.c \
	core/machining/figure.c core/machining/figure.h \
	core/machining/footprint.c core/machining/footprint.h \
	core/machining/hole_table.c core/machining/hole_table.h \
	core/machining/layer.c core/machining/layer.h \
	core/machining/mold.c core/machining/mold.h \
	core/machining/opsheet.c core/machining/opsheet.h \
	core/machining/original.c core/machining/original.h \
	core/machining/override.c core/machining/override.h \
	core/machining/part.c core/machining/part.h \
	core/machining/placing.c core/machining/placing.h \
	core/machining/plan.c core/machining/plan.h \
	core/machining/plan_tables.c core/machining/plan_tables.h \
	core/machining/process.c core/machining/process.h \
	core/machining/proof.c core/machining/proof.h \
	core/machining/proposal.c core/machining/proposal.h \
	core/machining/review.c \
	core/machining/rim.c core/machining/rim.h \
	core/machining/rules.c \
	core/machining/scene.c core/machining/scene.h \
	core/machining/sequence.c \
	core/machining/set.c core/machining/set.h \
	core/machining/shape.h \
	core/machining/shape_edges.c \
	core/machining/shape_holes.c \
	core/machining/shape_pockets.c \
	core/machining/shape_slots.c \
	core/machining/shape_steps.c \
	core/machining/shaping.c core/machining/shaping.h \
	core/machining/sizing.c core/machining/sizing.h \
	core/machining/slice.c core/machining/slice.h \
	core/machining/solids.c core/machining/solids.h \
	core/machining/specimen.c core/machining/specimen.h \
	core/machining/standards.c core/machining/standards.h \
	core/machining/subject.c core/machining/subject.h \
	core/machining/survey.c core/machining/survey.h \
	core/machining/tables.c core/machining/tables.h \
	core/machining/timing.c \
	core/machining/tooling.c \
	core/machining/topics.c core/machining/topics.h \
	core/machining/trial.c core/machining/trial.h \
	core/recognize/bore.c \
	core/recognize/boss.c \
	core/recognize/cell.c \
	core/recognize/contour.c \
	core/recognize/cut.c \
	core/recognize/edge.c \
	core/recognize/finding.c core/recognize/finding.h \
	core/recognize/graph.c core/recognize/graph.h \
	core/recognize/group.c \
	core/recognize/hollow.c core/recognize/hollow.h \
	core/recognize/lip.c \
	core/recognize/measure.c \
	core/recognize/name.c \
	core/recognize/order.c \
	core/recognize/peel.c \
	core/recognize/report.c core/recognize/report.h \
	core/recognize/stages.h \
	core/recognize/stock.c core/recognize/stock.h \
	core/recognize/sweep.c core/recognize/sweep.h \
	core/shop_kind.c \
	core/toolpath/contours.c core/toolpath/contours.h \
	core/toolpath/fixture.c core/toolpath/fixture.h \
	core/toolpath/follow.c core/toolpath/follow.h \
	core/toolpath/levels.c core/toolpath/levels.h \
	core/toolpath/offset.c core/toolpath/offset.h \
	core/toolpath/playback.c core/toolpath/playback.h \
	core/toolpath/post.c core/toolpath/post.h \
	core/toolpath/rings.c core/toolpath/rings.h \
	core/toolpath/setups.c core/toolpath/setups.h \
	core/toolpath/steps.c core/toolpath/steps.h \
	core/toolpath/swath.c core/toolpath/swath.h \
	core/toolpath/tape.c core/toolpath/tape.h \
	core/toolpath/tape_picture.c core/toolpath/tape_picture.h \
	core/toolpath/tool.h \
	core/toolpath/toolpath.c core/toolpath/toolpath.h \
	core/toolpath/track.c core/toolpath/track.h \
	core/toolpath/verify.c core/toolpath/verify.h \
	core/toolpath/verify_flat.c \
	core/toolpath/verify_floors.c \
	core/toolpath/verify_solid.c \
	core/toolpath/walls.c core/toolpath/walls.h \
	core/view/braille.c core/view/braille.h \
	core/view/camera.c core/view/camera.h \
	core/view/canvas.c core/view/canvas.h \
	core/view/cut.c core/view/cut.h \
	core/view/dab.c core/view/dab.h \
	core/view/edge.c core/view/edge.h \
	core/view/fit.c core/view/fit.h \
	core/view/hatch.c core/view/hatch.h \
	core/view/judge.c core/view/judge.h \
	core/view/label.c core/view/label.h \
	core/view/layout.c core/view/layout.h \
	core/view/lettering.c core/view/lettering.h \
	core/view/pane.c core/view/pane.h \
	core/view/picture.c core/view/picture.h \
	core/view/plot.c core/view/plot.h \
	core/view/ridge.c core/view/ridge.h \
	core/view/scene.c core/view/scene.h \
	core/view/section.c core/view/section.h \
	core/view/sight.c core/view/sight.h \
	core/view/sketch.c core/view/sketch.h \
	core/view/speck.c core/view/speck.h \
	core/view/strand.c core/view/strand.h \
	core/view/stroke.c core/view/stroke.h \
	core/view/tripod.c core/view/tripod.h \
	core/weld/access.c core/weld/access.h \
	core/weld/advice.c core/weld/advice.h \
	core/weld/assembly.c core/weld/assembly.h \
	core/weld/bead.c core/weld/bead.h \
	core/weld/bend.c core/weld/bend.h \
	core/weld/blank.c core/weld/blank.h \
	core/weld/caution.c core/weld/caution.h \
	core/weld/cavity.c core/weld/cavity.h \
	core/weld/charts.c core/weld/charts.h \
	core/weld/check.c core/weld/check.h \
	core/weld/closure.c core/weld/closure.h \
	core/weld/contact.c core/weld/contact.h \
	core/weld/brace.c core/weld/brace.h \
	core/weld/copy.c core/weld/copy.h \
	core/weld/corner.c core/weld/corner.h \
	core/weld/curved.c core/weld/curved.h \
	core/weld/cutlist.c core/weld/cutlist.h \
	core/weld/cutting.h \
	core/weld/deposit.c core/weld/deposit.h \
	core/weld/drawing.c core/weld/drawing.h \
	core/weld/erection.c \
	core/weld/extent.c core/weld/extent.h \
	core/weld/figure.c core/weld/figure.h \
	core/weld/folding.c \
	core/weld/forming.c core/weld/forming.h \
	core/weld/grip.c core/weld/grip.h \
	core/weld/groove.c core/weld/groove.h \
	core/weld/groove_fields.c \
	core/weld/groove_section.c core/weld/groove_section.h \
	core/weld/hole.c \
	core/weld/import.c core/weld/import.h \
	core/weld/jobcard.c core/weld/jobcard.h \
	core/weld/jobsteps.c core/weld/jobsteps.h \
	core/weld/joint.c core/weld/joint.h \
	core/weld/joint_fields.c \
	core/weld/legend.c core/weld/legend.h \
	core/weld/links.c core/weld/links.h \
	core/weld/lot.c core/weld/lot.h \
	core/weld/mark.c core/weld/mark.h \
	core/weld/mass.c core/weld/mass.h \
	core/weld/order.c core/weld/order.h \
	core/weld/order_tables.c \
	core/weld/outline.c \
	core/weld/pattern.c core/weld/pattern.h \
	core/weld/pinning.c \
	core/weld/placement.c core/weld/placement.h \
	core/weld/planner.h \
	core/weld/plate.c core/weld/plate.h \
	core/weld/poses.c \
	core/weld/position.c core/weld/position.h \
	core/weld/preparation.c core/weld/preparation.h \
	core/weld/probe.c core/weld/probe.h \
	core/weld/procedure.c core/weld/procedure.h \
	core/weld/products.c core/weld/products.h \
	core/weld/robot.c core/weld/robot.h \
	core/weld/rolled.c \
	core/weld/round.c \
	core/weld/run.c core/weld/run.h \
	core/weld/scene.c \
	core/weld/seam.c core/weld/seam.h \
	core/weld/seat.c core/weld/seat.h \
	core/weld/section.c core/weld/section.h \
	core/weld/solids.c core/weld/solids.h \
	core/weld/subassembly.c core/weld/subassembly.h \
	core/weld/tables.c core/weld/tables.h \
	core/weld/topic_arc.c \
	core/weld/topic_joints.c \
	core/weld/topic_shop.c \
	core/weld/topics.h \
	core/weld/touching.c core/weld/touching.h \
	core/weld/trace.c core/weld/trace.h \
	core/weld/transit.c core/weld/transit.h \
	core/weld/tube.c core/weld/tube.h \
	core/weld/warnings.c core/weld/warnings.h \
	core/weld/weldment.c core/weld/weldment.h \
	core/weld/welds.c core/weld/welds.h
