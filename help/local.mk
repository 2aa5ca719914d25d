dist_man_MANS = help/fitup.1

# bash-completion loads the file that is named after the command.
completionsdir = $(datadir)/bash-completion/completions
dist_completions_DATA = help/fitup.bash

# In the order of the contents page.
manual_files = \
	help/start.md \
	help/tutorial-weldment.md \
	help/tutorial-mold.md \
	help/tutorial-part.md \
	help/tutorial-design.md \
	help/tutorial-drawing.md \
	help/templates.md \
	help/keys.md \
	help/lookup.md \
	help/plates.md \
	help/bends.md \
	help/tubes.md \
	help/joints.md \
	help/grooves.md \
	help/welding.md \
	help/order.md \
	help/assembly.md \
	help/subassemblies.md \
	help/features.md \
	help/files.md \
	help/cutting.md \
	help/recognition.md \
	help/step.md \
	help/robots.md \
	help/job-card.md \
	help/molds.md \
	help/mold-checks.md \
	help/parts.md \
	help/drawings.md \
	help/planning.md \
	help/gcode.md \
	help/design.md \
	help/constraints.md \
	help/motions.md \
	help/search.md \
	help/charts.md \
	help/numbers.md \
	help/tables.md \
	help/views.md \
	help/scripts.md \
	help/database.md \
	help/serving.md \
	help/speed.md \
	help/building.md
EXTRA_DIST += $(manual_files)
nodist_libfitup_a_SOURCES += help/manual.c
help/manual.c: $(manual_files) help/embed Makefile
	$(EMBED) manual_pages $(manual_files)

example_files = \
	help/examples/center-frame.fitup \
	help/examples/four-bar.fitup \
	help/examples/four-plates.fitup \
	help/examples/gear-shaft.fitup \
	help/examples/gear-shaft-draft.fitup \
	help/examples/pipe-stand.fitup \
	help/examples/slot-with-boss.fitup \
	help/examples/spline-block.fitup \
	help/examples/step-with-boss.fitup \
	help/examples/two-plate-mold.fitup
EXTRA_DIST += $(example_files)
nodist_libfitup_a_SOURCES += help/examples.c
help/examples.c: $(example_files) help/embed Makefile
	$(EMBED) examples $(example_files)

# In the order of their list.
template_files = \
	help/templates/t-beam.fitup \
	help/templates/i-girder.fitup \
	help/templates/box-girder.fitup \
	help/templates/gusset-bracket.fitup \
	help/templates/pipe-support.fitup \
	help/templates/tank.fitup \
	help/templates/stiffened-panel.fitup \
	help/templates/mold-base.fitup
EXTRA_DIST += $(template_files)
nodist_libfitup_a_SOURCES += help/templates.c
help/templates.c: $(template_files) help/embed Makefile
	$(EMBED) built_in_templates $(template_files)

chart_files = \
	help/charts/cuttings.csv \
	help/charts/machines.csv \
	help/charts/rules.csv \
	help/charts/times.csv \
	help/charts/tools.csv \
	help/charts/fillers.csv \
	help/charts/fillet-sizes.csv \
	help/charts/groove-shapes.csv \
	help/charts/k-factors.csv \
	help/charts/least-radii.csv \
	help/charts/tolerances.csv \
	help/charts/weld-positions.csv \
	help/charts/weld-processes.csv \
	help/charts/weld-settings.csv
EXTRA_DIST += $(chart_files)
nodist_libfitup_a_SOURCES += help/charts.c
help/charts.c: $(chart_files) help/embed Makefile
	$(EMBED) shipped_charts $(chart_files)
