-- The JSON of scenarios and plans. Most documents are stored as a difference from an earlier one of the same series.
CREATE TABLE document (
    scenario_id BIGINT NOT NULL REFERENCES scenario ON DELETE CASCADE,
    series VARCHAR NOT NULL,
    -- The version of the scenario or of the work plan, or the id of the run.
    number BIGINT NOT NULL,
    -- The number of the document that this one differs from; null in a whole copy.
    base BIGINT,
    -- Counts the documents since the last whole copy.
    ordinal INT NOT NULL DEFAULT 0,
    -- Compressed with gzip.
    content VARBINARY NOT NULL,
    PRIMARY KEY (scenario_id, series, number)
);

INSERT INTO document (scenario_id, series, number, content)
SELECT scenario_id, 'SCENARIO', version, scenario_json FROM version_content JOIN scenario_version ON id = version_id;

INSERT INTO document (scenario_id, series, number, content)
SELECT scenario_id, 'RUN_SCENARIO', run_id, scenario_json FROM run_content JOIN run ON id = run_id;

INSERT INTO document (scenario_id, series, number, content)
SELECT scenario_id, 'RUN_PLAN', run_id, plan_json FROM run_content JOIN run ON id = run_id;

INSERT INTO document (scenario_id, series, number, content)
SELECT scenario_id, 'WORK_PLAN', version, plan_json FROM work_plan;

DROP TABLE version_content;
DROP TABLE run_content;
ALTER TABLE work_plan DROP COLUMN plan_json;

-- A tick keeps its moves in the plan format, so that the table needs no column for each field of a move.
CREATE TABLE yard_event (
    scenario_id BIGINT NOT NULL REFERENCES scenario ON DELETE CASCADE,
    period INT NOT NULL,
    place INT NOT NULL,
    block VARCHAR NOT NULL,
    -- These three are null in a correction. The moves are the planned one, then the one that was made.
    plan_version INT,
    kind VARCHAR,
    moves VARCHAR,
    -- Where a correction found the block; null if that was outside the yard.
    found_in VARCHAR,
    PRIMARY KEY (scenario_id, period, place)
);

-- Lot names as cells: A to Z are rows 1 to 26, and AA is row 27.
CREATE TABLE lot_cell (lot VARCHAR PRIMARY KEY, cell JSON) AS
SELECT lot, JSON_ARRAY(
    ASCII(RIGHT(letters, 1)) - 64 + CASE LENGTH(letters) WHEN 2 THEN 26 * (ASCII(letters) - 64) ELSE 0 END,
    CAST(SUBSTRING(lot FROM LENGTH(letters) + 1) AS INT))
FROM (SELECT lot, REGEXP_SUBSTR(lot, '[A-Z]+') AS letters FROM (
    SELECT from_lot AS lot FROM deed UNION SELECT to_lot FROM deed UNION SELECT planned_to_lot FROM deed))
WHERE lot IS NOT NULL;

INSERT INTO yard_event (scenario_id, period, place, block, plan_version, kind, moves)
SELECT scenario_id, period, place, block, plan_version, kind, CAST(JSON_OBJECT('format': 1, 'moves': JSON_ARRAY(
    JSON_OBJECT('period': period, 'kind': LOWER(planned_kind), 'block': block, 'from': origin.cell,
        'to': planned.cell, 'exit': planned_exit_side, 'entry': planned_entry_side ABSENT ON NULL),
    JSON_OBJECT('period': period, 'kind': LOWER(kind), 'block': block, 'from': origin.cell,
        'to': made.cell, 'exit': exit_side, 'entry': entry_side ABSENT ON NULL))) AS VARCHAR)
FROM deed
LEFT JOIN lot_cell origin ON origin.lot = from_lot
LEFT JOIN lot_cell planned ON planned.lot = planned_to_lot
LEFT JOIN lot_cell made ON made.lot = to_lot
WHERE kind IS NOT NULL;

INSERT INTO yard_event (scenario_id, period, place, block, found_in)
SELECT scenario_id, period, place, block, to_lot FROM deed WHERE kind IS NULL;

DROP TABLE lot_cell;
DROP TABLE deed;
