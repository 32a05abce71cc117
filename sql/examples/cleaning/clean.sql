-- Cleans raw_prices, a supplier's price list: guesses the formats, loads the good rows and lists the rejects.

-- The import keeps the header's names and every blank. An empty cell that was saved in quotes is an empty text.
CREATE LOCAL TEMPORARY TABLE listed_prices AS
SELECT line,
    NULLIF(TRIM("Depot"), '') AS depot,
    NULLIF(TRIM("SKU"), '') AS sku,
    NULLIF(TRIM("Item"), '') AS item,
    NULLIF(TRIM("Currency"), '') AS currency,
    -- In a price list a dash is no price. The guess might take it for zero, as in accounts.
    CASE WHEN TRIM("Unit price") NOT IN ('', '-', '–', '—') THEN TRIM("Unit price") END AS price
FROM raw_prices;

-- Each depot typed its own part of the list, so each gets its own guess.
CREATE LOCAL TEMPORARY TABLE depot_formats AS
SELECT depot, numeral_guess_format(price) AS format
FROM listed_prices
WHERE depot IS NOT NULL
GROUP BY depot;

-- With "places=2 round=none", a third decimal is a fault. Otherwise the typed column would round it unseen.
CREATE LOCAL TEMPORARY TABLE checked_prices AS
SELECT line, sku, item, currency, price, format,
    CASE
        WHEN sku IS NULL OR depot IS NULL THEN 'no SKU or no depot'
        WHEN numeral_error(price, 'decimal', format) IS NOT NULL THEN numeral_error(price, 'decimal', format)
        -- Both are numbers, but the date 12/25 must not become the price 0.48.
        WHEN price ~ '[0-9]/|%' THEN 'a fraction or a percentage'
        -- Six digits, the point and two places. As text, a number of any size can be measured.
        WHEN LENGTH(REPLACE(numeral_read(price, 'decimal', format), '-', '')) > 9 THEN 'too large for NUMERIC(8, 2)'
    END AS fault
FROM (
    SELECT r.*, f.format || ' places=2 round=none' AS format
    FROM listed_prices r LEFT JOIN depot_formats f ON f.depot = r.depot
) with_formats;

-- An empty cell, N/A or a dash is no fault: the item is listed without a price.
CREATE LOCAL TEMPORARY TABLE prices AS
SELECT line, sku, item, currency, CAST(numeral_read_numeric(price, format) AS NUMERIC(8, 2)) AS price
FROM checked_prices
WHERE fault IS NULL;

SELECT depot, format FROM depot_formats ORDER BY depot;

SELECT sku, item, currency, price FROM prices ORDER BY line;

SELECT line, sku, price, fault FROM checked_prices WHERE fault IS NOT NULL ORDER BY line;

SELECT (SELECT COUNT(*) FROM raw_prices) AS imported,
    (SELECT COUNT(*) FROM prices) AS loaded,
    (SELECT COUNT(fault) FROM checked_prices) AS rejected;
