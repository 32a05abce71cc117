-- Installs Numerals in the current schema. Any number of connections may run it at once, and it writes nothing if
-- all is there.
-- Generated from the catalog of functions by `make generate`.

-- The earliest supported releases of H2 lack EXECUTE IMMEDIATE in one mode, and there declare everything, unguarded.
RUNSCRIPT FROM CASE WHEN H2VERSION() IN ('2.2.220', '2.2.222') AND EXISTS (
    SELECT 1 FROM INFORMATION_SCHEMA.SETTINGS S (K, V) WHERE K = 'MODE' AND V = 'MSSQLServer'
) THEN 'classpath:/numerals/h2/declarations.sql' ELSE 'classpath:/numerals/h2/declare-if-missing.sql' END;
