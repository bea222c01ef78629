-- What is known of how a scenario's dates move. Without a row, nothing is.
CREATE TABLE slip_knowledge (
    scenario_id BIGINT PRIMARY KEY REFERENCES scenario ON DELETE CASCADE,
    preset VARCHAR NOT NULL,
    -- Counts as JSON: those of the closed days of the record, and those of an uploaded file.
    from_record VARCHAR NOT NULL,
    from_file VARCHAR NOT NULL,
    -- The version that the scenario had when this period of the record began. The slips since then are not yet counted.
    morning_period INT NOT NULL,
    morning_version INT NOT NULL,
    replan_on_close BOOLEAN NOT NULL
);
