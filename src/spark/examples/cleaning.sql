-- Cleans the table or view imported(id, raw), which is read three times and must not change meanwhile.
-- Each of its rows ends up in exactly one of two new tables:
--   amounts(id, amount)        amount is NULL where raw is NULL or stands for no value, as N/A does
--   rejects(id, raw, reason)

DECLARE OR REPLACE VARIABLE amount_format STRING;
SET VARIABLE amount_format = (SELECT numeral_guess_format(raw) FROM imported);

-- numeral_error has no message for a sound number that DECIMAL(38, 18) cannot hold, so that case is asked apart.
CREATE OR REPLACE TEMPORARY VIEW checked AS
SELECT id, raw, amount,
    CASE
        WHEN amount IS NOT NULL THEN NULL
        WHEN numeral_try_read(raw, 'decimal', amount_format) IS NOT NULL THEN 'does not fit DECIMAL(38, 18)'
        ELSE numeral_error(raw, 'decimal', amount_format)
    END AS reason
FROM (SELECT id, raw, numeral_try_read_numeric(raw, amount_format) AS amount FROM imported);

CREATE TABLE amounts USING parquet AS SELECT id, amount FROM checked WHERE reason IS NULL;
CREATE TABLE rejects USING parquet AS SELECT id, raw, reason FROM checked WHERE reason IS NOT NULL;
