-- Format 2. Columns are added last in their tables, so the undo steps of format 1 still apply.

ALTER TABLE part ADD solid TEXT;
ALTER TABLE feature ADD function TEXT;
ALTER TABLE feature ADD sunk;
ALTER TABLE feature ADD span;
ALTER TABLE feature ADD spin;
ALTER TABLE feature ADD also TEXT;
ALTER TABLE feature ADD faces TEXT;
