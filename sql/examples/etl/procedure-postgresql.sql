-- Moves each staged row to etl.payments or etl.rejects, or on any error moves none.

CREATE PROCEDURE etl.load_payments(
    INOUT taken BIGINT DEFAULT NULL,
    INOUT loaded BIGINT DEFAULT NULL,
    INOUT rejected BIGINT DEFAULT NULL
) LANGUAGE plpgsql AS $$
BEGIN
    INSERT INTO etl.payments (id, source, amount)
    SELECT id, source, CAST(canonical_amount AS NUMERIC(12, 2)) FROM etl.checked WHERE reason IS NULL;
    GET DIAGNOSTICS loaded = ROW_COUNT;

    INSERT INTO etl.rejects (id, source, amount_text, reason)
    SELECT id, source, amount_text, reason FROM etl.checked WHERE reason IS NOT NULL;
    GET DIAGNOSTICS rejected = ROW_COUNT;

    -- Only rows that have arrived: one staged meanwhile waits for the next run.
    DELETE FROM etl.staging s
    WHERE EXISTS (SELECT 1 FROM etl.payments p WHERE p.id = s.id)
        OR EXISTS (SELECT 1 FROM etl.rejects r WHERE r.id = s.id);
    GET DIAGNOSTICS taken = ROW_COUNT;

    IF taken <> loaded + rejected THEN
        RAISE EXCEPTION 'took % rows but stored %; nothing was moved', taken, loaded + rejected;
    END IF;
END
$$;
