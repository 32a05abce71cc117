-- Imports the records into PostgreSQL, one line a row. Needs psql.

CREATE TEMPORARY TABLE raw (line INTEGER GENERATED ALWAYS AS IDENTITY, column_1 VARCHAR);

-- The separator and the quote are bytes that no record holds.
\copy raw (column_1) FROM 'sql/examples/zoned/ledger.dat' (FORMAT csv, DELIMITER E'\x01', QUOTE E'\x02')
