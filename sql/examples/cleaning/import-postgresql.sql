-- Imports the price list into PostgreSQL with every cell as text, so that no price can stop the import. Needs psql.

CREATE TEMPORARY TABLE raw_prices (
    -- The header is line 1.
    line INTEGER GENERATED ALWAYS AS IDENTITY (START WITH 2),
    depot VARCHAR,
    sku VARCHAR,
    item VARCHAR,
    currency VARCHAR,
    price VARCHAR
);

-- The byte-order mark is skipped with the header.
\copy raw_prices (depot, sku, item, currency, price) FROM 'sql/examples/cleaning/prices.csv' (FORMAT csv, HEADER, DELIMITER ';', ENCODING 'UTF8')
