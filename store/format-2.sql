-- Format 2. Columns are only added last in their tables, so the undo steps of format 1 still apply.

-- Imported parts.

ALTER TABLE part ADD solid TEXT;
ALTER TABLE feature ADD function TEXT;
ALTER TABLE feature ADD sunk;
ALTER TABLE feature ADD span;
ALTER TABLE feature ADD spin;
ALTER TABLE feature ADD also TEXT;
ALTER TABLE feature ADD faces TEXT;

-- Their broken edges are cut like chamfers and fillets, where the shop has not said otherwise.
UPDATE plan_rule SET shape = replace(shape, 'chamfer fillet', 'chamfer fillet edge-chamfer edge-fillet')
WHERE name IN ('form-edge', 'formed-is-finished') AND shape LIKE 'chamfer fillet %';
UPDATE tool SET shape = 'chamfer edge-chamfer v-slot blind-v-slot'
WHERE shape = 'chamfer v-slot blind-v-slot';
UPDATE tool SET shape = 'fillet edge-fillet' WHERE shape = 'fillet';

-- The history. A step that is undone and has no `changes` can no longer be made again.

ALTER TABLE step ADD terminal TEXT;
ALTER TABLE step ADD turned_by TEXT; -- who last undid or redid it
ALTER TABLE step ADD turned_at TEXT;

-- A fingerprint of each blank, weld and operation, by which a step's effects are found.
CREATE TABLE product (
    job INTEGER NOT NULL REFERENCES job,
    sort TEXT NOT NULL, key TEXT NOT NULL, name TEXT NOT NULL, print INTEGER NOT NULL,
    PRIMARY KEY (job, sort, key)
) WITHOUT ROWID;

CREATE TABLE effect (
    job INTEGER NOT NULL,
    step INTEGER NOT NULL,
    seq INTEGER NOT NULL,
    sort TEXT NOT NULL, name TEXT NOT NULL,
    how TEXT NOT NULL CHECK (how IN ('changed', 'added', 'removed')),
    PRIMARY KEY (job, step, seq),
    FOREIGN KEY (job, step) REFERENCES step
) WITHOUT ROWID;

-- Forms that were half filled when a line dropped.

CREATE TABLE unsaved_form (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    who TEXT NOT NULL, at TEXT NOT NULL, job INTEGER REFERENCES job,
    command TEXT NOT NULL, title TEXT NOT NULL, subject INTEGER NOT NULL, as_opened TEXT
);

CREATE TABLE unsaved_value (
    form INTEGER NOT NULL REFERENCES unsaved_form ON DELETE CASCADE,
    seq INTEGER NOT NULL,
    key TEXT NOT NULL, value TEXT NOT NULL,
    PRIMARY KEY (form, seq)
) WITHOUT ROWID;
-- Designs.

CREATE TABLE design_part (
    job INTEGER NOT NULL REFERENCES job,
    id INTEGER NOT NULL,
    name TEXT NOT NULL,
    material INTEGER NOT NULL REFERENCES material (id) DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (job, id)
) WITHOUT ROWID;

CREATE TABLE element (
    job INTEGER NOT NULL REFERENCES job,
    id INTEGER NOT NULL,
    type TEXT NOT NULL, name TEXT NOT NULL, part INTEGER,
    axis TEXT NOT NULL CHECK (axis IN ('x', 'y', 'z')),
    length CHECK (length > 0), width CHECK (width > 0), diameter CHECK (diameter > 0),
    front CHECK (front >= 0), back CHECK (back >= 0),
    outside CHECK (outside >= 0), inside CHECK (inside >= 0),
    x NOT NULL, y NOT NULL, z NOT NULL, action TEXT CHECK (action IN ('adds', 'cuts')),
    turn_x NOT NULL, turn_y NOT NULL, turn_z NOT NULL,
    now_x, now_y, now_z, now_length, now_width,
    PRIMARY KEY (job, id),
    FOREIGN KEY (job, part) REFERENCES design_part DEFERRABLE INITIALLY DEFERRED
) WITHOUT ROWID;
CREATE INDEX element_part ON element (job, part);

CREATE TABLE element_constraint (
    job INTEGER NOT NULL,
    id INTEGER NOT NULL,
    element INTEGER NOT NULL, spot TEXT NOT NULL, relation TEXT NOT NULL,
    other INTEGER, other_spot TEXT, third INTEGER, third_spot TEXT,
    value CHECK (value >= 0), side TEXT CHECK (side IN ('front', 'back')),
    PRIMARY KEY (job, id),
    FOREIGN KEY (job, element) REFERENCES element DEFERRABLE INITIALLY DEFERRED,
    FOREIGN KEY (job, other) REFERENCES element DEFERRABLE INITIALLY DEFERRED,
    FOREIGN KEY (job, third) REFERENCES element DEFERRABLE INITIALLY DEFERRED
) WITHOUT ROWID;
CREATE INDEX constraint_element ON element_constraint (job, element);
CREATE INDEX constraint_other ON element_constraint (job, other);
CREATE INDEX constraint_third ON element_constraint (job, third);

CREATE TABLE element_connection (
    job INTEGER NOT NULL,
    id INTEGER NOT NULL,
    type TEXT NOT NULL, element INTEGER NOT NULL, other INTEGER NOT NULL CHECK (other <> element),
    PRIMARY KEY (job, id),
    FOREIGN KEY (job, element) REFERENCES element DEFERRABLE INITIALLY DEFERRED,
    FOREIGN KEY (job, other) REFERENCES element DEFERRABLE INITIALLY DEFERRED
) WITHOUT ROWID;
CREATE INDEX connection_element ON element_connection (job, element);
CREATE INDEX connection_other ON element_connection (job, other);

CREATE TABLE wanted_motion (
    job INTEGER NOT NULL,
    id INTEGER NOT NULL,
    part INTEGER NOT NULL, other INTEGER NOT NULL CHECK (other <> part), wanted TEXT NOT NULL,
    PRIMARY KEY (job, id),
    FOREIGN KEY (job, part) REFERENCES design_part DEFERRABLE INITIALLY DEFERRED,
    FOREIGN KEY (job, other) REFERENCES design_part DEFERRABLE INITIALLY DEFERRED
) WITHOUT ROWID;

CREATE TABLE result_element (
    job, seq, name TEXT, type TEXT, part TEXT, x REAL, y REAL, z REAL, freedoms INTEGER, length REAL,
    width REAL, diameter REAL, thickness REAL, nx REAL, ny REAL, nz REAL, PRIMARY KEY (job, seq)
) WITHOUT ROWID;

CREATE TABLE result_motion (
    job, seq, part_a TEXT, part_b TEXT, wanted TEXT, found TEXT, freedoms INTEGER,
    PRIMARY KEY (job, seq)
) WITHOUT ROWID;

CREATE VIEW elements AS
SELECT job.name AS job, r.name, type, part, x, y, z, freedoms, length, width, diameter, thickness,
    nx, ny, nz
FROM job JOIN result_element r ON r.job = job.id WHERE NOT deleted;

CREATE VIEW motions AS
SELECT job.name AS job, part_a, part_b, wanted, found, freedoms
FROM job JOIN result_motion r ON r.job = job.id WHERE NOT deleted;

-- A part's drawing, where it was typed. Each view has its own x and y.
CREATE TABLE line (
    job INTEGER NOT NULL REFERENCES job,
    id INTEGER NOT NULL,
    "view" TEXT NOT NULL, shape TEXT NOT NULL, hidden TEXT NOT NULL,
    x, y, width CHECK (width > 0), height CHECK (height > 0), diameter CHECK (diameter > 0),
    PRIMARY KEY (job, id)
) WITHOUT ROWID;

CREATE TABLE line_point (
    job INTEGER NOT NULL,
    id INTEGER NOT NULL,
    seq INTEGER NOT NULL,
    kind TEXT NOT NULL, x NOT NULL, y,
    PRIMARY KEY (job, id, seq),
    FOREIGN KEY (job, id) REFERENCES line DEFERRABLE INITIALLY DEFERRED
) WITHOUT ROWID;
