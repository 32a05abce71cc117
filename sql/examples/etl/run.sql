-- Stages a batch and loads it, then corrects one source and loads its reject again.

INSERT INTO etl.sources VALUES
    ('bank', 'lenient point=. cr=positive'),
    ('erp', 'lenient point=, null=offen');

INSERT INTO etl.staging (source, amount_text) VALUES
    ('bank', '$1,250.00 CR'),
    ('bank', '75.10 DR'),
    ('bank', '9,999,999,999.99'),
    ('bank', '10,000,000,000.00'),
    ('bank', '19.999'),
    ('bank', 'N/A'),
    ('bank', NULL),
    ('erp', '1.250'),
    ('erp', '2.480,500-'),
    ('erp', 'offen'),
    ('erp', '12,50 / 13,00'),
    ('till', '8.40');

CALL etl.load_payments();

INSERT INTO etl.sources VALUES ('till', 'dot');

BEGIN;
INSERT INTO etl.staging (source, amount_text) SELECT source, amount_text FROM etl.rejects WHERE source = 'till';
DELETE FROM etl.rejects WHERE source = 'till';
COMMIT;

CALL etl.load_payments();

SELECT id, source, amount FROM etl.payments ORDER BY id;

SELECT id, source, amount_text, reason FROM etl.rejects ORDER BY id;
