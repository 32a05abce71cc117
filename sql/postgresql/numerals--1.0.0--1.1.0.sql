\echo Use "ALTER EXTENSION numerals UPDATE" to load this file. \quit
