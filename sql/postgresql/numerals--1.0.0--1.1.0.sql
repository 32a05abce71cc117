-- Generated from the catalog by make generate.
\echo Use "ALTER EXTENSION numerals UPDATE" to load this file. \quit

CREATE OR REPLACE FUNCTION numeral_write_excel(value smallint, pattern text) RETURNS text
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'numerals_write_excel';
COMMENT ON FUNCTION numeral_write_excel(smallint, text)
    IS 'Writes a number with a number format code, as Excel shows it.';

CREATE OR REPLACE FUNCTION numeral_write_excel(value integer, pattern text) RETURNS text
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'numerals_write_excel';
COMMENT ON FUNCTION numeral_write_excel(integer, text)
    IS 'Writes a number with a number format code, as Excel shows it.';

CREATE OR REPLACE FUNCTION numeral_write_excel(value bigint, pattern text) RETURNS text
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'numerals_write_excel';
COMMENT ON FUNCTION numeral_write_excel(bigint, text)
    IS 'Writes a number with a number format code, as Excel shows it.';

CREATE OR REPLACE FUNCTION numeral_write_excel(value real, pattern text) RETURNS text
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'numerals_write_excel';
COMMENT ON FUNCTION numeral_write_excel(real, text)
    IS 'Writes a number with a number format code, as Excel shows it.';

CREATE OR REPLACE FUNCTION numeral_write_excel(value double precision, pattern text) RETURNS text
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'numerals_write_excel';
COMMENT ON FUNCTION numeral_write_excel(double precision, text)
    IS 'Writes a number with a number format code, as Excel shows it.';

CREATE OR REPLACE FUNCTION numeral_write_excel(value numeric, pattern text) RETURNS text
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'numerals_write_excel';
COMMENT ON FUNCTION numeral_write_excel(numeric, text)
    IS 'Writes a number with a number format code, as Excel shows it.';

CREATE OR REPLACE FUNCTION numeral_write_excel(value text, pattern text) RETURNS text
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'numerals_write_excel';
COMMENT ON FUNCTION numeral_write_excel(text, text)
    IS 'Writes a number with a number format code, as Excel shows it.';

CREATE OR REPLACE FUNCTION numeral_write_excel(value smallint, pattern text, locale text) RETURNS text
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'numerals_write_excel';
COMMENT ON FUNCTION numeral_write_excel(smallint, text, text)
    IS 'Writes a number with a number format code, as Excel shows it.';

CREATE OR REPLACE FUNCTION numeral_write_excel(value integer, pattern text, locale text) RETURNS text
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'numerals_write_excel';
COMMENT ON FUNCTION numeral_write_excel(integer, text, text)
    IS 'Writes a number with a number format code, as Excel shows it.';

CREATE OR REPLACE FUNCTION numeral_write_excel(value bigint, pattern text, locale text) RETURNS text
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'numerals_write_excel';
COMMENT ON FUNCTION numeral_write_excel(bigint, text, text)
    IS 'Writes a number with a number format code, as Excel shows it.';

CREATE OR REPLACE FUNCTION numeral_write_excel(value real, pattern text, locale text) RETURNS text
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'numerals_write_excel';
COMMENT ON FUNCTION numeral_write_excel(real, text, text)
    IS 'Writes a number with a number format code, as Excel shows it.';

CREATE OR REPLACE FUNCTION numeral_write_excel(value double precision, pattern text, locale text) RETURNS text
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'numerals_write_excel';
COMMENT ON FUNCTION numeral_write_excel(double precision, text, text)
    IS 'Writes a number with a number format code, as Excel shows it.';

CREATE OR REPLACE FUNCTION numeral_write_excel(value numeric, pattern text, locale text) RETURNS text
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'numerals_write_excel';
COMMENT ON FUNCTION numeral_write_excel(numeric, text, text)
    IS 'Writes a number with a number format code, as Excel shows it.';

CREATE OR REPLACE FUNCTION numeral_write_excel(value text, pattern text, locale text) RETURNS text
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'numerals_write_excel';
COMMENT ON FUNCTION numeral_write_excel(text, text, text)
    IS 'Writes a number with a number format code, as Excel shows it.';

CREATE OR REPLACE FUNCTION numeral_write_dotnet(value smallint, pattern text) RETURNS text
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'numerals_write_dotnet';
COMMENT ON FUNCTION numeral_write_dotnet(smallint, text)
    IS 'Writes a number with a .NET numeric format, as FORMAT does in SQL Server.';

CREATE OR REPLACE FUNCTION numeral_write_dotnet(value integer, pattern text) RETURNS text
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'numerals_write_dotnet';
COMMENT ON FUNCTION numeral_write_dotnet(integer, text)
    IS 'Writes a number with a .NET numeric format, as FORMAT does in SQL Server.';

CREATE OR REPLACE FUNCTION numeral_write_dotnet(value bigint, pattern text) RETURNS text
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'numerals_write_dotnet';
COMMENT ON FUNCTION numeral_write_dotnet(bigint, text)
    IS 'Writes a number with a .NET numeric format, as FORMAT does in SQL Server.';

CREATE OR REPLACE FUNCTION numeral_write_dotnet(value real, pattern text) RETURNS text
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'numerals_write_dotnet';
COMMENT ON FUNCTION numeral_write_dotnet(real, text)
    IS 'Writes a number with a .NET numeric format, as FORMAT does in SQL Server.';

CREATE OR REPLACE FUNCTION numeral_write_dotnet(value double precision, pattern text) RETURNS text
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'numerals_write_dotnet';
COMMENT ON FUNCTION numeral_write_dotnet(double precision, text)
    IS 'Writes a number with a .NET numeric format, as FORMAT does in SQL Server.';

CREATE OR REPLACE FUNCTION numeral_write_dotnet(value numeric, pattern text) RETURNS text
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'numerals_write_dotnet';
COMMENT ON FUNCTION numeral_write_dotnet(numeric, text)
    IS 'Writes a number with a .NET numeric format, as FORMAT does in SQL Server.';

CREATE OR REPLACE FUNCTION numeral_write_dotnet(value text, pattern text) RETURNS text
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'numerals_write_dotnet';
COMMENT ON FUNCTION numeral_write_dotnet(text, text)
    IS 'Writes a number with a .NET numeric format, as FORMAT does in SQL Server.';

CREATE OR REPLACE FUNCTION numeral_write_dotnet(value smallint, pattern text, locale text) RETURNS text
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'numerals_write_dotnet';
COMMENT ON FUNCTION numeral_write_dotnet(smallint, text, text)
    IS 'Writes a number with a .NET numeric format, as FORMAT does in SQL Server.';

CREATE OR REPLACE FUNCTION numeral_write_dotnet(value integer, pattern text, locale text) RETURNS text
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'numerals_write_dotnet';
COMMENT ON FUNCTION numeral_write_dotnet(integer, text, text)
    IS 'Writes a number with a .NET numeric format, as FORMAT does in SQL Server.';

CREATE OR REPLACE FUNCTION numeral_write_dotnet(value bigint, pattern text, locale text) RETURNS text
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'numerals_write_dotnet';
COMMENT ON FUNCTION numeral_write_dotnet(bigint, text, text)
    IS 'Writes a number with a .NET numeric format, as FORMAT does in SQL Server.';

CREATE OR REPLACE FUNCTION numeral_write_dotnet(value real, pattern text, locale text) RETURNS text
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'numerals_write_dotnet';
COMMENT ON FUNCTION numeral_write_dotnet(real, text, text)
    IS 'Writes a number with a .NET numeric format, as FORMAT does in SQL Server.';

CREATE OR REPLACE FUNCTION numeral_write_dotnet(value double precision, pattern text, locale text) RETURNS text
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'numerals_write_dotnet';
COMMENT ON FUNCTION numeral_write_dotnet(double precision, text, text)
    IS 'Writes a number with a .NET numeric format, as FORMAT does in SQL Server.';

CREATE OR REPLACE FUNCTION numeral_write_dotnet(value numeric, pattern text, locale text) RETURNS text
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'numerals_write_dotnet';
COMMENT ON FUNCTION numeral_write_dotnet(numeric, text, text)
    IS 'Writes a number with a .NET numeric format, as FORMAT does in SQL Server.';

CREATE OR REPLACE FUNCTION numeral_write_dotnet(value text, pattern text, locale text) RETURNS text
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'numerals_write_dotnet';
COMMENT ON FUNCTION numeral_write_dotnet(text, text, text)
    IS 'Writes a number with a .NET numeric format, as FORMAT does in SQL Server.';

CREATE OR REPLACE FUNCTION numeral_error_numeric(text text) RETURNS text
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'numerals_error_numeric';
COMMENT ON FUNCTION numeral_error_numeric(text)
    IS 'Says why numeral_read_numeric refuses text, as when the NUMERIC type cannot hold it; NULL if it reads.';

CREATE OR REPLACE FUNCTION numeral_error_numeric(text text, format text) RETURNS text
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'numerals_error_numeric';
COMMENT ON FUNCTION numeral_error_numeric(text, text)
    IS 'Says why numeral_read_numeric refuses text, as when the NUMERIC type cannot hold it; NULL if it reads.';

CREATE OR REPLACE FUNCTION numeral_guess_step(state integer, text text) RETURNS integer
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'numerals_guess_step';
COMMENT ON FUNCTION numeral_guess_step(integer, text)
    IS 'Internal: a part of numeral_guess_format in 1.0.0.';

CREATE OR REPLACE FUNCTION numeral_guess_result(state integer) RETURNS text
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'numerals_guess_result';
COMMENT ON FUNCTION numeral_guess_result(integer)
    IS 'Internal: a part of numeral_guess_format in 1.0.0.';

CREATE OR REPLACE FUNCTION numeral_guess_add(state bytea, text text) RETURNS bytea
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'numerals_guess_add';
COMMENT ON FUNCTION numeral_guess_add(bytea, text)
    IS 'Internal: adds a row to the state of numeral_guess_format.';

CREATE OR REPLACE FUNCTION numeral_guess_merge(state bytea, other bytea) RETURNS bytea
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'numerals_guess_merge';
COMMENT ON FUNCTION numeral_guess_merge(bytea, bytea)
    IS 'Internal: combines two states of numeral_guess_format.';

CREATE OR REPLACE FUNCTION numeral_guess_final(state bytea) RETURNS text
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'numerals_guess_final';
COMMENT ON FUNCTION numeral_guess_final(bytea)
    IS 'Internal: gives the result of numeral_guess_format.';

CREATE OR REPLACE AGGREGATE numeral_guess_format(text text) (
    STYPE = bytea, SSPACE = 144, INITCOND = '', SFUNC = numeral_guess_add, FINALFUNC = numeral_guess_final,
    COMBINEFUNC = numeral_guess_merge, PARALLEL = SAFE);
COMMENT ON AGGREGATE numeral_guess_format(text)
    IS 'Aggregate: gives a format that reads the column.';
