-- The next delivery. Only the saved plan says what its dots mean, and that a room is text.
DELETE FROM delivery;
DELETE FROM deliveries WHERE item IN ('bolt', 'cog');
INSERT INTO delivery VALUES ('bolt', '015', '2.400 €', '1.250 kg'), ('cog', '8', 'ask us', '3 kg');
CALL numeral_clean('delivery', 'deliveries', 'saved_plan');
