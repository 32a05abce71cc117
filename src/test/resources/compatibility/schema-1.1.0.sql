-- What is stored from 1.1.0 on, beside schema.sql: its new functions and words.
CREATE TABLE figures (
    id INTEGER PRIMARY KEY,
    typed VARCHAR(30) CHECK (numeral_error_numeric(typed, 'scale_words notes bounds point=.') IS NULL),
    amount NUMERIC(14, 2) GENERATED ALWAYS AS (numeral_read_numeric(typed, 'scale_words notes bounds point=.')) STORED,
    cell VARCHAR(30) GENERATED ALWAYS AS (
        numeral_write_excel(numeral_read_numeric(typed, 'scale_words notes bounds point=.'), '#,##0.0;(#,##0.0)')) STORED
);
CREATE INDEX figures_cell ON figures (cell);
INSERT INTO figures (id, typed) VALUES (1, '2.7 million[3]'), (2, '~1,536'), (3, '(0.25)');

CREATE TABLE later_formats (name VARCHAR(10) PRIMARY KEY, words VARCHAR(60));
INSERT INTO later_formats VALUES
    ('money', 'currency=USD sign=accounting'),
    ('size', 'fix places=2 min_places=0 compact=binary'),
    ('zoned', 'fix places=0 sign=overpunch shift=2 zero_pad=6');

CREATE VIEW later_report AS
SELECT id, name, numeral_write(amount, words) AS shown, numeral_write_dotnet(amount, 'N1', 'de-DE') AS german
FROM figures, later_formats;
CREATE VIEW later_guess AS SELECT numeral_guess_format(typed) AS words FROM figures;
