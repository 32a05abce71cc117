-- A sales report: significant figures, accounting negatives, two locales and exact ratios.

CREATE LOCAL TEMPORARY TABLE sales (
    product VARCHAR PRIMARY KEY,
    revenue NUMERIC(14, 2) NOT NULL,
    cost NUMERIC(14, 2) NOT NULL,
    units_sold INTEGER NOT NULL,
    units_returned INTEGER NOT NULL
);

INSERT INTO sales VALUES
    ('Bearings', 12345678.90, 9876543.12, 1200, 40),
    ('Gaskets', 250000.00, 312500.50, 875, 125),
    ('Springs', 999960.00, 999960.40, 400, 9),
    ('Valves', 0.00, 1800.00, 0, 0);

-- The total adds the stored values, not the rounded ones. A loss that rounds to zero is not shown as a loss.
SELECT product,
    numeral_write(revenue, 'sig group', 3) AS revenue,
    numeral_write(revenue, 'sig compact', 3) AS in_short,
    numeral_write(revenue - cost, 'fix group sign=parens prefix=$', 2) AS profit,
    numeral_write(revenue - cost, 'fix group sign=parens prefix=$ round=half_up', 0) AS in_dollars
FROM (
    SELECT 1 AS section, product, revenue, cost FROM sales
    UNION ALL
    SELECT 2, 'Total', SUM(revenue), SUM(cost) FROM sales
) report_lines
ORDER BY section, product;

-- The locale is part of the format, so one query can serve several.
SELECT product,
    numeral_write(revenue - cost, 'fix locale=de-DE', 2) AS profit_de,
    numeral_write(revenue - cost, 'fix locale=en-IN', 2) AS profit_in
FROM sales
ORDER BY product;

-- SQL's division would round. As text such as '40/1200' the ratio stays exact until it is written.
SELECT product,
    numeral_write(ratio, 'fraction') AS returned,
    numeral_write(ratio, 'repeat=parens') AS in_full,
    numeral_write(ratio, 'fix percent round=half_up', 1) AS in_percent
FROM (SELECT product, units_returned || '/' || NULLIF(units_sold, 0) AS ratio FROM sales) ratios
ORDER BY product;
