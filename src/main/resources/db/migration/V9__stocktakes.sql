-- Where a block was found, while staff take stock in order to begin a schedule that is under way.
CREATE TABLE sighting (
    scenario_id BIGINT NOT NULL REFERENCES scenario ON DELETE CASCADE,
    block VARCHAR NOT NULL,
    -- Null for a block that should be in a yard and has not been found yet.
    lot VARCHAR,
    PRIMARY KEY (scenario_id, block)
);
