libfitup_a_SOURCES += \
	tui/command/backup.c \
	tui/command/charset.c tui/command/charset.h \
	tui/command/chart.c \
	tui/command/command.c tui/command/command.h \
	tui/command/console.c tui/command/console.h \
	tui/command/design.c \
	tui/command/drawing.c tui/command/drawing.h \
	tui/command/cutter.c tui/command/cutter.h \
	tui/command/export.c tui/command/export.h \
	tui/command/export_form.c tui/command/export_writers.c tui/command/export_writers.h \
	tui/command/files.c tui/command/files.h \
	tui/command/fitting.c \
	tui/command/flat_file.c tui/command/flat_file.h \
	tui/command/import.c \
	tui/command/inspect.c \
	tui/command/job.c \
	tui/command/kernel.c tui/command/kernel.h \
	tui/command/kiosk.c tui/command/kiosk.h \
	tui/command/library.c \
	tui/command/lookup.c \
	tui/command/manual.c tui/command/manual.h \
	tui/command/meter.c tui/command/meter.h \
	tui/command/mold.c \
	tui/command/options.c tui/command/options.h \
	tui/command/order.c \
	tui/command/param.c \
	tui/command/plan.c \
	tui/command/recognize.c \
	tui/command/records.c tui/command/records.h \
	tui/command/script.c tui/command/script.h \
	tui/command/session.c tui/command/session.h \
	tui/command/session_save.c \
	tui/command/shop.c \
	tui/command/subassembly.c \
	tui/command/system.c tui/command/system.h \
	tui/command/template.c tui/command/template.h \
	tui/command/toolpath.c tui/command/toolpath.h \
	tui/command/topic.c \
	tui/command/undo.c tui/command/undo.h \
	tui/command/view.c \
	tui/command/weld.c \
	tui/screen/actions.c tui/screen/actions.h \
	tui/screen/app.c tui/screen/app.h \
	tui/screen/browser.c tui/screen/browser.h \
	tui/screen/card.c tui/screen/card.h \
	tui/screen/check_pages.c tui/screen/check_pages.h \
	tui/screen/design_desk.c \
	tui/screen/desk.c tui/screen/desk.h \
	tui/screen/dialog.c tui/screen/dialog.h \
	tui/screen/draft.c tui/screen/draft.h \
	tui/screen/drawing_screen.c tui/screen/drawing_screen.h \
	tui/screen/print_screen.c tui/screen/print_screen.h \
	tui/screen/export_screen.c tui/screen/export_screen.h \
	tui/screen/face_pages.c tui/screen/face_pages.h \
	tui/screen/finder.c tui/screen/finder.h \
	tui/screen/form.c tui/screen/form.h \
	tui/screen/form_draw.c \
	tui/screen/form_state.h \
	tui/screen/gallery.c tui/screen/gallery.h \
	tui/screen/going_back.c tui/screen/going_back.h \
	tui/screen/history.c tui/screen/history.h \
	tui/screen/import_screen.c tui/screen/import_screen.h \
	tui/screen/job_screen.c tui/screen/job_screen.h \
	tui/screen/listing.c tui/screen/listing.h \
	tui/screen/lookup_screen.c tui/screen/lookup_screen.h \
	tui/screen/menus.c tui/screen/menus.h \
	tui/screen/mold_desk.c \
	tui/screen/more.c tui/screen/more.h \
	tui/screen/motion_screen.c tui/screen/motion_screen.h \
	tui/screen/offers.c tui/screen/offers.h \
	tui/screen/order_pages.c tui/screen/order_pages.h \
	tui/screen/page.c tui/screen/page.h \
	tui/screen/pane.c tui/screen/pane.h \
	tui/screen/plan_pages.c tui/screen/plan_pages.h \
	tui/screen/reader.c tui/screen/reader.h \
	tui/screen/resume.c tui/screen/resume.h \
	tui/screen/saving.c tui/screen/saving.h \
	tui/screen/screen.c tui/screen/screen.h \
	tui/screen/sheet_screen.c tui/screen/sheet_screen.h \
	tui/screen/shop_pages.c tui/screen/shop_pages.h \
	tui/screen/tape_screen.c tui/screen/tape_screen.h \
	tui/screen/toolpath_screen.c tui/screen/toolpath_screen.h \
	tui/screen/tree_pages.c tui/screen/tree_pages.h \
	tui/screen/type_picker.c tui/screen/type_picker.h \
	tui/screen/viewer.c tui/screen/viewer.h \
	tui/screen/walk.c tui/screen/walk.h \
	tui/screen/weld_desk.c \
	tui/screen/weld_pages.c tui/screen/weld_pages.h \
	tui/screen/welding_pages.c tui/screen/welding_pages.h \
	tui/shell/bash.c tui/shell/bash.h \
	tui/shell/complete.c tui/shell/complete.h \
	tui/shell/shell.c tui/shell/shell.h \
	tui/widget/grid.c tui/widget/grid.h \
	tui/widget/keys.c tui/widget/keys.h \
	tui/widget/line.c tui/widget/line.h \
	tui/widget/tty.c tui/widget/tty.h
