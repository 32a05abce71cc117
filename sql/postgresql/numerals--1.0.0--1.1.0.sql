-- Generated from the catalog by make generate.
\echo Use "ALTER EXTENSION numerals UPDATE" to load this file. \quit

CREATE OR REPLACE FUNCTION numeral_error_numeric(text text) RETURNS text
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'numerals_error_numeric';
COMMENT ON FUNCTION numeral_error_numeric(text)
    IS 'Says why numeral_read_numeric refuses text, as when the NUMERIC type cannot hold it; NULL if it reads.';

CREATE OR REPLACE FUNCTION numeral_error_numeric(text text, format text) RETURNS text
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'numerals_error_numeric';
COMMENT ON FUNCTION numeral_error_numeric(text, text)
    IS 'Says why numeral_read_numeric refuses text, as when the NUMERIC type cannot hold it; NULL if it reads.';
