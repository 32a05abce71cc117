-- Loads records with a zoned amount into typed columns, and writes them back. The table raw holds one line a row.
--   05 ACCOUNT PIC 9(4).  05 MEMO PIC X(20).  05 AMOUNT PIC S9(7)V99.

CREATE LOCAL TEMPORARY TABLE ledger AS
SELECT line,
    numeral_read_bigint(SUBSTRING("column_1" FROM 1 FOR 4)) AS account,
    RTRIM(SUBSTRING("column_1" FROM 5 FOR 20)) AS memo,
    CAST(numeral_read_numeric(SUBSTRING("column_1" FROM 25), 'sign=overpunch shift=2') AS NUMERIC(9, 2)) AS amount
FROM raw;

SELECT numeral_write(account, 'zero_pad=4') || RPAD(memo, 20)
    || numeral_write(amount, 'fix sign=overpunch shift=2 zero_pad=9 round=none', 0) AS record
FROM ledger
ORDER BY line;
