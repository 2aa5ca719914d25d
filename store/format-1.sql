-- Format 1. Databases in this format are in use: never edit this file, add the next.
--
-- A column without a type holds a number field as it was typed: a number, or text with arithmetic.
-- A field that does not apply to its row, such as a rectangle's diameter, is NULL.

CREATE TABLE job (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL,
    kind TEXT NOT NULL,
    deleted INTEGER NOT NULL DEFAULT 0 CHECK (deleted IN (0, 1))
);
CREATE UNIQUE INDEX job_name ON job (name COLLATE NOCASE) WHERE NOT deleted;

-- One row for each changing command. `changes` is an SQLite changeset; undo passes over NULL.
CREATE TABLE step (
    job INTEGER NOT NULL REFERENCES job,
    seq INTEGER NOT NULL,
    who TEXT NOT NULL,
    at TEXT NOT NULL,
    what TEXT NOT NULL,
    undone INTEGER NOT NULL DEFAULT 0 CHECK (undone IN (0, 1)),
    changes BLOB,
    PRIMARY KEY (job, seq)
);

-- What the user entered.

CREATE TABLE setting (
    job INTEGER NOT NULL REFERENCES job,
    id INTEGER NOT NULL CHECK (id = 1),
    units TEXT NOT NULL CHECK (units IN ('mm', 'inch')),
    lines TEXT NOT NULL CHECK (lines IN ('auto', 'ascii')),
    PRIMARY KEY (job, id)
) WITHOUT ROWID;

CREATE TABLE material (
    job INTEGER NOT NULL REFERENCES job,
    id INTEGER NOT NULL UNIQUE,
    name TEXT NOT NULL,
    density NOT NULL CHECK (density > 0),
    family TEXT NOT NULL,
    PRIMARY KEY (job, id)
) WITHOUT ROWID;

-- The highest id that each of the shop's tables has held. None is given out twice, since a job's
-- undo steps may still refer to it.
CREATE TABLE spent_id (name TEXT PRIMARY KEY, id INTEGER NOT NULL) WITHOUT ROWID;
CREATE TRIGGER material_spends_id AFTER INSERT ON material BEGIN
    UPDATE spent_id SET id = max(id, new.id) WHERE name = 'material';
END;

CREATE TABLE torch (
    job INTEGER NOT NULL REFERENCES job,
    id INTEGER NOT NULL CHECK (id = 1),
    nozzle NOT NULL, torch_length NOT NULL, stick_out NOT NULL, most_lean NOT NULL,
    PRIMARY KEY (job, id)
) WITHOUT ROWID;

-- The charts that have had the rows that come with fitup. None gets them twice, so no upgrade
-- undoes what the shop has done to one.
CREATE TABLE stocked_chart (name TEXT PRIMARY KEY) WITHOUT ROWID;

CREATE TABLE groove_shape (
    job INTEGER NOT NULL REFERENCES job,
    id INTEGER NOT NULL,
    name TEXT NOT NULL, series TEXT NOT NULL, type TEXT NOT NULL, side TEXT NOT NULL,
    thickness_from, thickness_to, angle_from, angle_to, angle, gap_from, gap_to, gap,
    root_face_from, root_face_to, root_face, radius_from, radius_to, radius,
    note TEXT, source TEXT NOT NULL,
    PRIMARY KEY (job, id)
) WITHOUT ROWID;

CREATE TABLE fillet_size (
    job INTEGER NOT NULL REFERENCES job,
    id INTEGER NOT NULL,
    series TEXT NOT NULL, up_to CHECK (up_to > 0), leg NOT NULL CHECK (leg > 0), source TEXT NOT NULL,
    PRIMARY KEY (job, id)
) WITHOUT ROWID;

CREATE TABLE filler (
    job INTEGER NOT NULL REFERENCES job,
    id INTEGER NOT NULL,
    family TEXT NOT NULL, grades TEXT, welded_to TEXT NOT NULL, filler TEXT NOT NULL,
    processes TEXT, note TEXT, source TEXT NOT NULL,
    PRIMARY KEY (job, id)
) WITHOUT ROWID;

CREATE TABLE weld_process (
    job INTEGER NOT NULL REFERENCES job,
    id INTEGER NOT NULL,
    process TEXT NOT NULL, deposition_from, deposition_to, k, source TEXT NOT NULL,
    PRIMARY KEY (job, id)
) WITHOUT ROWID;

CREATE TABLE weld_setting (
    job INTEGER NOT NULL REFERENCES job,
    id INTEGER NOT NULL,
    family TEXT NOT NULL, process TEXT NOT NULL, gas TEXT NOT NULL, weld TEXT NOT NULL,
    thickness NOT NULL CHECK (thickness > 0), thicker TEXT NOT NULL,
    leg_from, leg_to, wire_from, wire_to, current_from, current_to, voltage_from, voltage_to,
    speed_from, speed_to, note TEXT, source TEXT NOT NULL,
    PRIMARY KEY (job, id)
) WITHOUT ROWID;

CREATE TABLE weld_position (
    job INTEGER NOT NULL REFERENCES job,
    id INTEGER NOT NULL,
    position TEXT NOT NULL, meaning TEXT NOT NULL, aws TEXT, source TEXT NOT NULL,
    PRIMARY KEY (job, id)
) WITHOUT ROWID;

CREATE TABLE general_tolerance (
    job INTEGER NOT NULL REFERENCES job,
    id INTEGER NOT NULL,
    work TEXT NOT NULL, what TEXT NOT NULL, size_from, size_to, classes TEXT NOT NULL,
    fine, medium, coarse, very_coarse, source TEXT NOT NULL,
    PRIMARY KEY (job, id)
) WITHOUT ROWID;

CREATE TABLE k_factor (
    job INTEGER NOT NULL REFERENCES job,
    id INTEGER NOT NULL,
    material INTEGER REFERENCES material (id) DEFERRABLE INITIALLY DEFERRED,
    up_to CHECK (up_to > 0),
    k NOT NULL CHECK (k > 0),
    source TEXT NOT NULL,
    PRIMARY KEY (job, id)
) WITHOUT ROWID;

CREATE TABLE least_radius (
    job INTEGER NOT NULL REFERENCES job,
    id INTEGER NOT NULL,
    material INTEGER REFERENCES material (id) DEFERRABLE INITIALLY DEFERRED,
    up_to CHECK (up_to > 0),
    times NOT NULL CHECK (times > 0),
    source TEXT NOT NULL,
    PRIMARY KEY (job, id)
) WITHOUT ROWID;

CREATE TABLE plan_rule (
    job INTEGER NOT NULL REFERENCES job,
    id INTEGER NOT NULL,
    name TEXT NOT NULL, stage TEXT NOT NULL, process TEXT NOT NULL, leave NOT NULL,
    part TEXT, function TEXT, shape TEXT, material TEXT, size_from, size_to, hardness_from, hardness_to,
    slender_over, corner_over, grade_to, finish_to, corner_to,
    through TEXT NOT NULL, on_axis TEXT NOT NULL, curved TEXT NOT NULL, source TEXT NOT NULL,
    PRIMARY KEY (job, id)
) WITHOUT ROWID;

CREATE TABLE machine (
    job INTEGER NOT NULL REFERENCES job,
    id INTEGER NOT NULL,
    name TEXT NOT NULL, processes TEXT NOT NULL, x, y, z, rpm, tilts TEXT NOT NULL,
    setup NOT NULL, tool_change NOT NULL, rate NOT NULL, source TEXT NOT NULL,
    PRIMARY KEY (job, id)
) WITHOUT ROWID;

CREATE TABLE tool (
    job INTEGER NOT NULL REFERENCES job,
    id INTEGER NOT NULL,
    name TEXT NOT NULL, kind TEXT NOT NULL, shape TEXT, cutter TEXT NOT NULL, diameter, up_to, step,
    reach, reach_times, corner NOT NULL, teeth NOT NULL, source TEXT NOT NULL,
    PRIMARY KEY (job, id)
) WITHOUT ROWID;

CREATE TABLE cutting (
    job INTEGER NOT NULL REFERENCES job,
    id INTEGER NOT NULL,
    material TEXT, tool TEXT, carbide TEXT NOT NULL, hardened TEXT NOT NULL, up_to,
    speed, feed, feed_times, depth_times, width_times, source TEXT NOT NULL,
    PRIMARY KEY (job, id)
) WITHOUT ROWID;

CREATE TABLE work_time (
    job INTEGER NOT NULL REFERENCES job,
    id INTEGER NOT NULL,
    process TEXT NOT NULL, shape TEXT, finish_to,
    "each" NOT NULL, per_cm2 NOT NULL, per_cm3 NOT NULL, per_kg NOT NULL, source TEXT NOT NULL,
    PRIMARY KEY (job, id)
) WITHOUT ROWID;

CREATE TABLE template (
    job INTEGER NOT NULL REFERENCES job,
    id INTEGER NOT NULL,
    name TEXT NOT NULL,
    script TEXT NOT NULL,
    PRIMARY KEY (job, id)
) WITHOUT ROWID;

CREATE TABLE param (
    job INTEGER NOT NULL REFERENCES job,
    id INTEGER NOT NULL,
    name TEXT NOT NULL,
    measure TEXT NOT NULL CHECK (measure IN ('length', 'angle', 'number')),
    value NOT NULL,
    note TEXT,
    least, most,
    PRIMARY KEY (job, id)
) WITHOUT ROWID;

CREATE TABLE weldment (
    job INTEGER NOT NULL REFERENCES job,
    id INTEGER NOT NULL CHECK (id = 1),
    tolerance NOT NULL CHECK (tolerance >= 0),
    note TEXT,
    PRIMARY KEY (job, id)
) WITHOUT ROWID;

CREATE TABLE welding (
    job INTEGER NOT NULL REFERENCES job,
    id INTEGER NOT NULL CHECK (id = 1),
    process TEXT NOT NULL, gas TEXT NOT NULL, down TEXT NOT NULL, tilt_x, tilt_y,
    work_angle NOT NULL, travel_angle NOT NULL, approach NOT NULL,
    nozzle, torch_length, stick_out, most_lean,
    PRIMARY KEY (job, id)
) WITHOUT ROWID;

CREATE TABLE subassembly (
    job INTEGER NOT NULL REFERENCES job,
    id INTEGER NOT NULL,
    name TEXT NOT NULL,
    "like" INTEGER,
    mirrored TEXT,
    within INTEGER,
    PRIMARY KEY (job, id),
    FOREIGN KEY (job, "like") REFERENCES subassembly DEFERRABLE INITIALLY DEFERRED,
    FOREIGN KEY (job, within) REFERENCES subassembly DEFERRABLE INITIALLY DEFERRED
) WITHOUT ROWID;

CREATE TABLE plate (
    job INTEGER NOT NULL REFERENCES job,
    id INTEGER NOT NULL,
    name TEXT NOT NULL,
    "like" INTEGER,
    subassembly INTEGER,
    shape TEXT CHECK ((shape IS NULL) = ("like" IS NOT NULL)),
    length CHECK (length > 0),
    width CHECK (width > 0),
    top, "offset", diameter, top_diameter, bore,
    thickness CHECK (thickness > 0),
    material INTEGER REFERENCES material (id) DEFERRABLE INITIALLY DEFERRED,
    corners TEXT, corner_size, corner_at TEXT,
    mirrored TEXT,
    plane TEXT, x, y, z, turn_x, turn_y, turn_z,
    size_tolerance, shape_tolerance,
    PRIMARY KEY (job, id),
    FOREIGN KEY (job, "like") REFERENCES plate DEFERRABLE INITIALLY DEFERRED,
    FOREIGN KEY (job, subassembly) REFERENCES subassembly DEFERRABLE INITIALLY DEFERRED
) WITHOUT ROWID;
CREATE INDEX plate_like ON plate (job, "like");

CREATE TABLE plate_point (
    job INTEGER NOT NULL,
    id INTEGER NOT NULL,
    seq INTEGER NOT NULL,
    kind TEXT NOT NULL, x NOT NULL, y,
    PRIMARY KEY (job, id, seq),
    FOREIGN KEY (job, id) REFERENCES plate DEFERRABLE INITIALLY DEFERRED
) WITHOUT ROWID;

CREATE TABLE corner (
    job INTEGER NOT NULL,
    id INTEGER NOT NULL,
    plate INTEGER NOT NULL,
    at TEXT NOT NULL,
    style TEXT NOT NULL,
    size CHECK (size > 0),
    PRIMARY KEY (job, id),
    FOREIGN KEY (job, plate) REFERENCES plate DEFERRABLE INITIALLY DEFERRED
) WITHOUT ROWID;
CREATE INDEX corner_plate ON corner (job, plate);

CREATE TABLE hole (
    job INTEGER NOT NULL,
    id INTEGER NOT NULL,
    plate INTEGER NOT NULL,
    shape TEXT NOT NULL,
    x, y, diameter CHECK (diameter > 0), length, width, angle,
    count NOT NULL CHECK (count >= 1), step_x, step_y,
    PRIMARY KEY (job, id),
    FOREIGN KEY (job, plate) REFERENCES plate DEFERRABLE INITIALLY DEFERRED
) WITHOUT ROWID;
CREATE INDEX hole_plate ON hole (job, plate);

CREATE TABLE hole_point (
    job INTEGER NOT NULL,
    id INTEGER NOT NULL,
    seq INTEGER NOT NULL,
    kind TEXT NOT NULL, x NOT NULL, y,
    PRIMARY KEY (job, id, seq),
    FOREIGN KEY (job, id) REFERENCES hole DEFERRABLE INITIALLY DEFERRED
) WITHOUT ROWID;

CREATE TABLE bend (
    job INTEGER NOT NULL,
    id INTEGER NOT NULL,
    plate INTEGER NOT NULL,
    "by" TEXT NOT NULL,
    edge TEXT, distance, x1, y1, x2, y2, leg,
    direction TEXT NOT NULL CHECK (direction IN ('up', 'down')),
    angle NOT NULL CHECK (angle > 0),
    radius CHECK (radius > 0), k, convention TEXT,
    PRIMARY KEY (job, id),
    FOREIGN KEY (job, plate) REFERENCES plate DEFERRABLE INITIALLY DEFERRED
) WITHOUT ROWID;
CREATE INDEX bend_plate ON bend (job, plate);

CREATE TABLE joint (
    job INTEGER NOT NULL,
    id INTEGER NOT NULL,
    type TEXT NOT NULL,
    onto INTEGER NOT NULL,
    plate INTEGER NOT NULL,
    fit TEXT NOT NULL,
    run TEXT, face TEXT, onto_leg, onto_edge TEXT, leg, edge TEXT,
    center_line, around, "match" TEXT, lap, align TEXT, shear, direction TEXT,
    gap NOT NULL CHECK (gap >= 0),
    angle, lean, spin, mirror TEXT,
    size_tolerance, shape_tolerance,
    PRIMARY KEY (job, id),
    FOREIGN KEY (job, onto) REFERENCES plate DEFERRABLE INITIALLY DEFERRED,
    FOREIGN KEY (job, plate) REFERENCES plate DEFERRABLE INITIALLY DEFERRED
) WITHOUT ROWID;
CREATE INDEX joint_onto ON joint (job, onto);
CREATE INDEX joint_plate ON joint (job, plate);

CREATE TABLE groove (
    job INTEGER NOT NULL,
    id INTEGER NOT NULL,
    joint INTEGER NOT NULL,
    type TEXT NOT NULL,
    side TEXT NOT NULL CHECK (side IN ('single', 'double')),
    "on" TEXT,
    passes CHECK (passes >= 1),
    size CHECK (size > 0), angle, root_face, radius, "from", "to", edge TEXT,
    stitch CHECK (stitch > 0), pitch, staggered TEXT, all_round TEXT,
    place TEXT NOT NULL CHECK (place IN ('shop', 'site')),
    "current", voltage, speed, work_angle, travel_angle,
    PRIMARY KEY (job, id),
    UNIQUE (job, joint),
    FOREIGN KEY (job, joint) REFERENCES joint DEFERRABLE INITIALLY DEFERRED
) WITHOUT ROWID;

CREATE TABLE pin (
    job INTEGER NOT NULL,
    id INTEGER NOT NULL,
    plate INTEGER NOT NULL,
    other INTEGER,
    line TEXT, step NOT NULL CHECK (step >= 1),
    PRIMARY KEY (job, id),
    FOREIGN KEY (job, plate) REFERENCES plate DEFERRABLE INITIALLY DEFERRED,
    FOREIGN KEY (job, other) REFERENCES plate DEFERRABLE INITIALLY DEFERRED
) WITHOUT ROWID;

CREATE TABLE tick (
    job INTEGER NOT NULL,
    id INTEGER NOT NULL,
    plate INTEGER NOT NULL,
    other INTEGER NOT NULL,
    line TEXT NOT NULL, "by" TEXT NOT NULL, at TEXT NOT NULL, groove TEXT NOT NULL,
    PRIMARY KEY (job, id),
    FOREIGN KEY (job, plate) REFERENCES plate DEFERRABLE INITIALLY DEFERRED,
    FOREIGN KEY (job, other) REFERENCES plate DEFERRABLE INITIALLY DEFERRED
) WITHOUT ROWID;

CREATE TABLE machining (
    job INTEGER NOT NULL REFERENCES job,
    id INTEGER NOT NULL CHECK (id = 1),
    lot NOT NULL CHECK (lot >= 1), wall NOT NULL, tolerance NOT NULL, note TEXT,
    PRIMARY KEY (job, id)
) WITHOUT ROWID;

CREATE TABLE part (
    job INTEGER NOT NULL REFERENCES job,
    id INTEGER NOT NULL,
    name TEXT NOT NULL, kind TEXT NOT NULL, stock TEXT NOT NULL,
    length CHECK (length > 0), width CHECK (width > 0), diameter CHECK (diameter > 0),
    thickness NOT NULL CHECK (thickness > 0),
    material INTEGER NOT NULL REFERENCES material (id) DEFERRABLE INITIALLY DEFERRED,
    hardness, "on" INTEGER, x NOT NULL, y NOT NULL, z NOT NULL,
    quantity NOT NULL CHECK (quantity >= 1), allowance NOT NULL, note TEXT,
    PRIMARY KEY (job, id),
    FOREIGN KEY (job, "on") REFERENCES part DEFERRABLE INITIALLY DEFERRED
) WITHOUT ROWID;

CREATE TABLE feature (
    job INTEGER NOT NULL REFERENCES job,
    id INTEGER NOT NULL,
    type TEXT NOT NULL, name TEXT, parent INTEGER, part INTEGER NOT NULL, starter, sits TEXT,
    follows INTEGER, holds TEXT, thread TEXT, diameter CHECK (diameter > 0), sides,
    length CHECK (length > 0), width CHECK (width > 0), depth CHECK (depth > 0),
    height, bore, under_width, bore_depth, angle, radius, floor_radius, draft, point,
    side TEXT NOT NULL, edge TEXT, corner TEXT, x, y, turn, tilt,
    pattern TEXT, count, "rows", step_x, step_y, circle, start, mirror TEXT,
    fit TEXT NOT NULL, tolerance, finish,
    PRIMARY KEY (job, id),
    FOREIGN KEY (job, parent) REFERENCES feature DEFERRABLE INITIALLY DEFERRED,
    FOREIGN KEY (job, part) REFERENCES part DEFERRABLE INITIALLY DEFERRED,
    FOREIGN KEY (job, follows) REFERENCES feature DEFERRABLE INITIALLY DEFERRED
) WITHOUT ROWID;
CREATE INDEX feature_parent ON feature (job, parent);
CREATE INDEX feature_part ON feature (job, part);
CREATE INDEX feature_follows ON feature (job, follows);

CREATE TABLE feature_point (
    job INTEGER NOT NULL,
    id INTEGER NOT NULL,
    seq INTEGER NOT NULL,
    kind TEXT NOT NULL, x NOT NULL, y,
    PRIMARY KEY (job, id, seq),
    FOREIGN KEY (job, id) REFERENCES feature DEFERRABLE INITIALLY DEFERRED
) WITHOUT ROWID;

CREATE TABLE override (
    job INTEGER NOT NULL REFERENCES job,
    id INTEGER NOT NULL,
    part INTEGER NOT NULL, feature INTEGER, stage TEXT NOT NULL, own_process TEXT NOT NULL,
    process TEXT, machine TEXT, tool TEXT, leave, speed, rpm, feed, setup, run, place, note TEXT,
    PRIMARY KEY (job, id),
    FOREIGN KEY (job, part) REFERENCES part DEFERRABLE INITIALLY DEFERRED,
    FOREIGN KEY (job, feature) REFERENCES feature DEFERRABLE INITIALLY DEFERRED
) WITHOUT ROWID;

-- What fitup worked out, written anew with every change. Other programs read the views below.

CREATE TABLE result_material (job, seq, name TEXT, density REAL, PRIMARY KEY (job, seq)) WITHOUT ROWID;

CREATE TABLE result_param (
    job, seq, name TEXT, formula TEXT, value REAL, unit TEXT, note TEXT, PRIMARY KEY (job, seq)
) WITHOUT ROWID;

CREATE TABLE result_plate (
    job, seq, id INTEGER, thickness REAL, area REAL, length REAL, width REAL, holes INTEGER,
    PRIMARY KEY (job, seq)
) WITHOUT ROWID;

CREATE TABLE result_joint (
    job, seq, plate_a INTEGER, plate_b INTEGER, type TEXT, groove TEXT, PRIMARY KEY (job, seq)
) WITHOUT ROWID;

CREATE TABLE result_groove (
    job, seq, plate_a INTEGER, plate_b INTEGER, side TEXT, type TEXT, passes INTEGER, size REAL,
    angle REAL, root_face REAL, radius REAL, gap REAL, length REAL, stitch REAL, pitch REAL,
    run TEXT, place TEXT, PRIMARY KEY (job, seq)
) WITHOUT ROWID;

CREATE TABLE result_weld (
    job, seq, id INTEGER, plate_a INTEGER, plate_b INTEGER, x1 REAL, y1 REAL, z1 REAL,
    x2 REAL, y2 REAL, z2 REAL, nx REAL, ny REAL, nz REAL, length REAL, PRIMARY KEY (job, seq)
) WITHOUT ROWID;

CREATE TABLE result_part (
    job, seq, id INTEGER, length REAL, width REAL, diameter REAL, thickness REAL, hardness REAL,
    x REAL, y REAL, z REAL, PRIMARY KEY (job, seq)
) WITHOUT ROWID;

CREATE TABLE result_feature (
    job, seq, id INTEGER, part TEXT, parent INTEGER, level TEXT, type TEXT, name TEXT, count INTEGER,
    diameter REAL, length REAL, width REAL, depth REAL, fit TEXT, tolerance REAL, finish REAL,
    volume REAL, thread TEXT, side TEXT, follows INTEGER, PRIMARY KEY (job, seq)
) WITHOUT ROWID;

CREATE TABLE result_operation (
    job, place, part TEXT, seq INTEGER, process TEXT, name TEXT, machine TEXT, tool TEXT,
    setup_min REAL, run_min REAL, rule TEXT, feature INTEGER, shape TEXT, count INTEGER, stage TEXT,
    setup INTEGER, side TEXT, stock REAL, leave REAL, volume REAL, speed REAL, rpm REAL, feed REAL,
    depth REAL, lot INTEGER, total_min REAL, cost REAL, missing TEXT, note TEXT,
    PRIMARY KEY (job, place)
) WITHOUT ROWID;

CREATE VIEW jobs AS SELECT name, kind FROM job WHERE kind <> 'shop' AND NOT deleted;

CREATE VIEW params AS
SELECT job.name AS job, r.name, formula, value, unit
FROM job JOIN result_param r ON r.job = job.id WHERE NOT deleted;

CREATE VIEW plates AS
SELECT job.name AS job, r.id, p.name, r.thickness, area,
       area * r.thickness * d.density * 1e-9 AS mass, m.name AS material, r.length, r.width, holes
FROM job JOIN result_plate r ON r.job = job.id JOIN plate p ON p.job = job.id AND p.id = r.id
JOIN material m ON m.id = coalesce(p.material, (
    WITH RECURSIVE followed ("like", material) AS (
        SELECT p."like", NULL UNION ALL
        SELECT o."like", o.material FROM followed f JOIN plate o ON o.job = p.job AND o.id = f."like")
    SELECT max(material) FROM followed))
JOIN result_material d ON d.name = m.name WHERE NOT deleted;

CREATE VIEW grooves AS
SELECT job.name AS job, plate_a, plate_b, side, type, passes, size, angle, root_face, radius, gap, length,
    stitch, pitch, run, place
FROM job JOIN result_groove r ON r.job = job.id WHERE NOT deleted;

CREATE VIEW weld_lines AS
SELECT job.name AS job, r.id, plate_a, plate_b, x1, y1, z1, x2, y2, z2, nx, ny, nz, length
FROM job JOIN result_weld r ON r.job = job.id WHERE NOT deleted;

CREATE VIEW operations AS
SELECT job.name AS job, part, seq, process, r.name, machine, tool, setup_min, run_min, rule, feature,
    shape, count, stage, setup, side, stock, leave, volume, speed, rpm, feed, depth, lot, total_min,
    cost, missing, note
FROM job JOIN result_operation r ON r.job = job.id WHERE NOT deleted;

CREATE VIEW adjacency AS
SELECT job.name AS job, plate_a, plate_b, type, 1 + (groove IS NOT NULL) AS value
FROM job JOIN result_joint r ON r.job = job.id WHERE NOT deleted;

CREATE VIEW parts AS
SELECT job.name AS job, r.id, p.name, p.kind, m.name AS material, r.length, r.width, r.diameter,
    r.thickness, r.hardness, r.x, r.y, r.z
FROM job JOIN result_part r ON r.job = job.id JOIN part p ON p.job = job.id AND p.id = r.id
JOIN material m ON m.id = p.material WHERE NOT deleted;

CREATE VIEW features AS
SELECT job.name AS job, r.id, part, parent, level, type, r.name, count, diameter, length, width, depth,
    fit, tolerance, finish, volume, thread, side, follows
FROM job JOIN result_feature r ON r.job = job.id WHERE NOT deleted;

INSERT INTO job VALUES (1, '', 'shop', 0);
INSERT INTO setting VALUES (1, 1, 'mm', 'auto');
INSERT INTO spent_id VALUES ('material', 0);
INSERT INTO material VALUES (1, 1, 'steel', 7850, 'steel'), (1, 2, 'stainless', 7900, 'stainless'),
    (1, 3, 'aluminium', 2700, 'aluminium'), (1, 4, 'S50C', 7850, 'other'), (1, 5, 'P20', 7850, 'other'),
    (1, 6, 'H13', 7850, 'other'), (1, 7, 'NAK80', 7800, 'other');
INSERT INTO result_material SELECT job, id, name, density FROM material;
INSERT INTO torch VALUES (1, 1, 20, 150, 15, 45);
