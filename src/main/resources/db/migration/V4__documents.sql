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
