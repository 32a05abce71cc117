-- Imports the price list into H2 with every cell as text, so that no price can stop the import.

CREATE LOCAL TEMPORARY TABLE raw_prices (
    -- The header is line 1. A blank line is not counted.
    line INTEGER GENERATED ALWAYS AS IDENTITY (START WITH 2),
    depot VARCHAR,
    sku VARCHAR,
    item VARCHAR,
    currency VARCHAR,
    price VARCHAR,
    -- CSVREAD drops the cells that it has no column for. This one catches a row split by an unquoted separator.
    surplus VARCHAR CONSTRAINT row_has_at_most_five_cells CHECK (surplus IS NULL)
);

-- Once the columns are named, the header comes as a row.
INSERT INTO raw_prices (depot, sku, item, currency, price, surplus)
SELECT * FROM CSVREAD(
    'sql/examples/cleaning/prices.csv',
    'DEPOT;SKU;ITEM;CURRENCY;PRICE;SURPLUS',
    'charset=UTF-8 fieldSeparator=; preserveWhitespace=true'
) OFFSET 1 ROW;
