-- A scenario without a row here uses the server's time zone.
CREATE TABLE scenario_zone (
    scenario_id BIGINT PRIMARY KEY REFERENCES scenario ON DELETE CASCADE,
    zone VARCHAR NOT NULL
);

-- The ticks and undos of the open day, by the id that the sender gave each, so that one sent again has no effect.
CREATE TABLE tick_receipt (
    scenario_id BIGINT NOT NULL REFERENCES scenario ON DELETE CASCADE,
    id VARCHAR NOT NULL,
    period INT NOT NULL,
    move VARCHAR NOT NULL,
    undo BOOLEAN NOT NULL,
    PRIMARY KEY (scenario_id, id)
);
