-- Cleans the table or view imported(id, raw), which is read three times and must not change meanwhile.
-- Each of its rows ends up in exactly one of two new tables:
--   amounts(id, amount)        amount is NULL where raw is NULL or stands for no value, as N/A does
--   rejects(id, raw, reason)

DECLARE OR REPLACE VARIABLE amount_format STRING;
SET VARIABLE amount_format = (SELECT numeral_guess_format(raw) FROM imported);

-- numeral_error would have no message for a sound number that DECIMAL(38, 18) cannot hold.
CREATE OR REPLACE TEMPORARY VIEW checked AS
SELECT id, raw, numeral_error_numeric(raw, amount_format) AS reason FROM imported;

CREATE TABLE amounts USING parquet AS
SELECT id, numeral_read_numeric(raw, amount_format) AS amount FROM checked WHERE reason IS NULL;
CREATE TABLE rejects USING parquet AS SELECT id, raw, reason FROM checked WHERE reason IS NOT NULL;
