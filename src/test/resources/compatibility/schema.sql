-- What scripts/freeze-release stores with each release. For H2 it drops STORED and the index on an expression.
CREATE TABLE prices (
    id INTEGER PRIMARY KEY,
    typed VARCHAR(20),
    amount NUMERIC(12, 2) GENERATED ALWAYS AS (numeral_try_read_numeric(typed, 'lenient point=,')) STORED,
    CHECK (numeral_error(CAST(id AS VARCHAR), 'bigint') IS NULL)
);
CREATE INDEX prices_amount ON prices (amount);
CREATE INDEX prices_rough ON prices (numeral_write(amount, 'sci', 2));
INSERT INTO prices (id, typed) VALUES (1, '1.234,50 €'), (2, '12,50'), (3, '(0,25)'), (4, 'ask us');

CREATE TABLE saved_formats (name VARCHAR(10) PRIMARY KEY, words VARCHAR(60));
INSERT INTO saved_formats VALUES
    ('ledger', 'fix places=2 group sign=parens prefix="$ "'), ('german', 'locale=de'), ('mixed', 'mixed');

CREATE VIEW report AS SELECT id, name, numeral_write(amount, words) AS shown FROM prices, saved_formats;
CREATE VIEW guessed AS SELECT numeral_guess_format(typed) AS words FROM prices;
