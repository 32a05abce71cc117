-- What is stored from 1.2.0 on, beside the earlier schemas: its new functions and words, and a plan.
CREATE TABLE rents (
    id INTEGER PRIMARY KEY,
    typed VARCHAR(30),
    amount NUMERIC(12, 2) GENERATED ALWAYS AS (
        numeral_try_read_numeric(typed, 'amount point=. unit=/month allow=zeros')) STORED,
    currency VARCHAR(10) GENERATED ALWAYS AS (numeral_part(typed, 'currency', 'amount point=. unit=/month')) STORED
);
CREATE INDEX rents_currency ON rents (currency);
INSERT INTO rents (id, typed) VALUES (1, '€1,412.07/month'), (2, '0022'), (3, '12/25');

CREATE TABLE field_formats (name VARCHAR(10) PRIMARY KEY, words VARCHAR(60));
INSERT INTO field_formats VALUES
    ('packed', 'implied=2 sign=packed zero_pad=8 max_width=8'),
    ('fils', 'implied=KWD sign=trailing_always'),
    ('cheque', 'cheque case=upper'),
    ('spelled', 'spell locale=de places=0'),
    ('ordinal', 'ordinal places=0'),
    ('roman', 'roman places=0');
CREATE VIEW field_report AS SELECT id, name, numeral_write(amount, words) AS shown FROM rents, field_formats;

CREATE TABLE delivery (item VARCHAR(10), room VARCHAR(10), price VARCHAR(20), weight VARCHAR(20));
INSERT INTO delivery VALUES
    ('shaft', '12', '1.250,50 €', '1,5 kg'), ('gear', '7', '3,00 €', '12 kg'), ('nut', '30', 'n.a.', '0,25 kg');
CREATE TABLE saved_plan AS SELECT * FROM numeral_profile('delivery');
UPDATE saved_plan SET kind = 'text' WHERE ordinal = 2;
CALL numeral_clean('delivery', 'deliveries', 'saved_plan');
