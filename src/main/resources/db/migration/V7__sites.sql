-- With several yards, yard_rows and yard_columns are those of the first.
ALTER TABLE scenario_version ADD COLUMN yards INT DEFAULT 1 NOT NULL;

-- These are null for a scenario of format 1.
ALTER TABLE run ADD COLUMN (metres BIGINT, minutes BIGINT, baseline_metres BIGINT, baseline_minutes BIGINT);
