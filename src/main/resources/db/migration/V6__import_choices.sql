-- How a scenario's last file was read, such as the header of its column of departures.
CREATE TABLE import_choice (
    scenario_id BIGINT NOT NULL REFERENCES scenario ON DELETE CASCADE,
    name VARCHAR NOT NULL,
    choice VARCHAR NOT NULL,
    PRIMARY KEY (scenario_id, name)
);
