-- An income statement in thousands of dollars, from a trial balance in cents.

CREATE LOCAL TEMPORARY TABLE balances (
    line_number INTEGER PRIMARY KEY,
    caption VARCHAR NOT NULL,
    this_year NUMERIC(14, 2) NOT NULL,
    last_year NUMERIC(14, 2) NOT NULL
);

INSERT INTO balances VALUES
    (10, 'Product sales', 12345678.90, 10980250.00),
    (11, 'Services', 1250400.00, 1310200.00),
    (20, 'Cost of sales', -9876443.12, -8702118.45),
    (30, 'Selling and administration', -2410100.00, -2255000.00),
    (31, 'Restructuring', 0.00, -1480000.00),
    (40, 'Income tax', -274500.00, 0.00);

-- Each total adds the stored cents of the lines above it, and not their rounded thousands.
CREATE LOCAL TEMPORARY TABLE statement_lines AS
SELECT line_number, '  ' || caption AS caption, this_year, last_year FROM balances
UNION ALL
SELECT totals.line_number, totals.caption, SUM(this_year), SUM(last_year)
FROM (VALUES (19, 'Revenue'), (29, 'Gross profit'), (39, 'Operating profit (loss)'), (49, 'Net profit (loss)'))
    totals (line_number, caption)
JOIN balances ON balances.line_number < totals.line_number
GROUP BY totals.line_number, totals.caption;

-- Losses stand in parentheses, nil is a dash, ties round away from zero, and the digits line up. Only the first line and
-- the last show the currency. SQL's division would round the share, so it goes in as the exact text of a fraction.
SELECT caption AS "In thousands",
    numeral_write(this_year, money || ' shift=-3', 0) AS "This year",
    numeral_write(last_year, money || ' shift=-3', 0) AS "Last year",
    numeral_write(this_year || '/' || revenue, house_style || ' percent', 1) AS "Of revenue"
FROM (
    SELECT statement_lines.*, house_style,
        house_style || CASE WHEN line_number IN (10, 49) THEN ' currency=USD' ELSE '' END AS money,
        (SELECT this_year FROM statement_lines WHERE line_number = 19) AS revenue
    FROM statement_lines,
        (VALUES ('fix group sign=parens zero=- round=half_up align=point width=10')) styles (house_style)
) styled
ORDER BY line_number;

SELECT 'Each figure is rounded on its own, so the lines may not add up to their totals.' AS "Note";
