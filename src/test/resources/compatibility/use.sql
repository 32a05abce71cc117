-- What a later release does to a stored database before it is checked: a statement on each line. It may run twice.
DELETE FROM prices WHERE id = 5;
INSERT INTO prices (id, typed) VALUES (5, '7,25-');
