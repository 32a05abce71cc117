-- Columns that store answers which a later release corrects. corrected.mv.db is this, less STORED, run by 1.0.0 on H2 2.2.220.
CREATE TABLE readings (
    id INTEGER PRIMARY KEY,
    measured REAL,
    typed VARCHAR(20),
    shown VARCHAR(30) GENERATED ALWAYS AS (numeral_write(measured, 'fix group', 2)) STORED,
    amount NUMERIC(12, 2) GENERATED ALWAYS AS (numeral_try_read_numeric(typed, 'lenient')) STORED
);
CREATE INDEX readings_amount ON readings (amount);
INSERT INTO readings (id, measured, typed) VALUES (1, 5000000, '240. –'), (2, 2147483648, '3.5/9');
CREATE VIEW live AS SELECT id, numeral_write(measured, 'fix group', 2) AS shown FROM readings;
CREATE VIEW guessed AS SELECT numeral_guess_format(typed) AS words FROM (VALUES ('12,50'), ('1.250')) AS t (typed);
