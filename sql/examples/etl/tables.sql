-- The tables of a recurring load, and the view that decides where each staged row goes.

CREATE SCHEMA etl;

-- Formats are stated, not guessed: the meaning of 1,250 must not depend on the other rows of the day's batch.
CREATE TABLE etl.sources (
    source VARCHAR PRIMARY KEY,
    format VARCHAR NOT NULL
);

-- A row keeps its id in the table that it moves to.
CREATE TABLE etl.staging (
    id BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    source VARCHAR,
    amount_text VARCHAR
);

CREATE TABLE etl.payments (
    id BIGINT PRIMARY KEY,
    source VARCHAR NOT NULL,
    amount NUMERIC(12, 2) NOT NULL
);

CREATE TABLE etl.rejects (
    id BIGINT PRIMARY KEY,
    source VARCHAR,
    amount_text VARCHAR,
    reason VARCHAR NOT NULL
);

-- Where reason is NULL, canonical_amount casts to NUMERIC(12, 2) unchanged.
CREATE VIEW etl.checked AS
SELECT id, source, amount_text, canonical_amount,
    CASE
        WHEN format IS NULL THEN 'unknown source'
        WHEN fault IS NOT NULL THEN fault
        -- numeral_error finds no fault in NULL, or in text such as N/A that reads as NULL.
        WHEN canonical_amount IS NULL THEN 'no amount'
        -- Both are numbers, but the date 12/25 must not become the amount 0.48.
        WHEN amount_text ~ '[0-9]/|%' THEN 'a fraction or a percentage'
        -- Ten digits, the point and two places. As text, a number of any size can be measured.
        WHEN LENGTH(REPLACE(canonical_amount, '-', '')) > 13 THEN 'too large for NUMERIC(12, 2)'
    END AS reason
FROM (
    -- With "places=2 round=none", a third decimal is a fault. Otherwise the typed column would round it unseen.
    SELECT s.id, s.source, s.amount_text, f.format,
        numeral_try_read(s.amount_text, 'decimal', f.format || ' places=2 round=none') AS canonical_amount,
        numeral_error(s.amount_text, 'decimal', f.format || ' places=2 round=none') AS fault
    FROM etl.staging s LEFT JOIN etl.sources f ON f.source = s.source
) readings;
