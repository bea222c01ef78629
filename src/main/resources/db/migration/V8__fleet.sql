-- These are null for a scenario without a fleet.
ALTER TABLE run ADD COLUMN (overtime BIGINT, empty_metres BIGINT);

-- Who makes each of a day's work orders and when, as JSON. It is written while the day is open.
CREATE TABLE dispatch (
    scenario_id BIGINT NOT NULL REFERENCES scenario ON DELETE CASCADE,
    period INT NOT NULL,
    content VARCHAR NOT NULL,
    PRIMARY KEY (scenario_id, period)
);
