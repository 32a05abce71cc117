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
