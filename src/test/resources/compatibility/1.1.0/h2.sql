-- H2 2.2.220; 
;              
CREATE USER IF NOT EXISTS "" PASSWORD '' ADMIN;
CREATE FORCE ALIAS "PUBLIC"."NUMERAL_COMPARE" DETERMINISTIC FOR 'dev.numerals.h2.Aliases.compare';             
CREATE FORCE ALIAS "PUBLIC"."NUMERAL_CONVERT" DETERMINISTIC FOR 'dev.numerals.h2.Aliases.convert';             
CREATE FORCE ALIAS "PUBLIC"."NUMERAL_ERROR" DETERMINISTIC FOR 'dev.numerals.h2.Aliases.error'; 
CREATE FORCE ALIAS "PUBLIC"."NUMERAL_ERROR_NUMERIC" DETERMINISTIC FOR 'dev.numerals.h2.Aliases.errorNumeric';  
CREATE FORCE AGGREGATE "PUBLIC"."NUMERAL_GUESS_FORMAT" FOR 'dev.numerals.h2.GuessFormat';      
CREATE FORCE ALIAS "PUBLIC"."NUMERAL_RATIONALIZE" DETERMINISTIC FOR 'dev.numerals.h2.Aliases.rationalize';     
CREATE FORCE ALIAS "PUBLIC"."NUMERAL_READ" DETERMINISTIC FOR 'dev.numerals.h2.Aliases.read';   
CREATE FORCE ALIAS "PUBLIC"."NUMERAL_READ_BIGINT" DETERMINISTIC FOR 'dev.numerals.h2.Aliases.readBigint';      
CREATE FORCE ALIAS "PUBLIC"."NUMERAL_READ_DOUBLE" DETERMINISTIC FOR 'dev.numerals.h2.Aliases.readDouble';      
CREATE FORCE ALIAS "PUBLIC"."NUMERAL_READ_NUMERIC" DETERMINISTIC FOR 'dev.numerals.h2.Aliases.readNumeric';    
CREATE FORCE ALIAS "PUBLIC"."NUMERAL_ROUND" DETERMINISTIC FOR 'dev.numerals.h2.Aliases.round'; 
CREATE FORCE ALIAS "PUBLIC"."NUMERAL_TRY_READ" DETERMINISTIC FOR 'dev.numerals.h2.Aliases.tryRead';            
CREATE FORCE ALIAS "PUBLIC"."NUMERAL_TRY_READ_BIGINT" DETERMINISTIC FOR 'dev.numerals.h2.Aliases.tryReadBigint';               
CREATE FORCE ALIAS "PUBLIC"."NUMERAL_TRY_READ_DOUBLE" DETERMINISTIC FOR 'dev.numerals.h2.Aliases.tryReadDouble';               
CREATE FORCE ALIAS "PUBLIC"."NUMERAL_TRY_READ_NUMERIC" DETERMINISTIC FOR 'dev.numerals.h2.Aliases.tryReadNumeric';             
CREATE FORCE ALIAS "PUBLIC"."NUMERAL_VERSION" DETERMINISTIC FOR 'dev.numerals.h2.Aliases.version';             
CREATE FORCE ALIAS "PUBLIC"."NUMERAL_WRITE" DETERMINISTIC FOR 'dev.numerals.h2.Aliases.write'; 
CREATE FORCE ALIAS "PUBLIC"."NUMERAL_WRITE_DOTNET" DETERMINISTIC FOR 'dev.numerals.h2.Aliases.writeDotnet';    
CREATE FORCE ALIAS "PUBLIC"."NUMERAL_WRITE_EXCEL" DETERMINISTIC FOR 'dev.numerals.h2.Aliases.writeExcel';      
CREATE CACHED TABLE "PUBLIC"."PRICES"(
    "ID" INTEGER NOT NULL,
    "TYPED" CHARACTER VARYING(20),
    "AMOUNT" NUMERIC(12, 2) GENERATED ALWAYS AS ("PUBLIC"."NUMERAL_TRY_READ_NUMERIC"("TYPED", 'lenient point=,'))
);      
ALTER TABLE "PUBLIC"."PRICES" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_8" PRIMARY KEY("ID");        
-- 4 +/- SELECT COUNT(*) FROM PUBLIC.PRICES;   
INSERT INTO "PUBLIC"."PRICES"("ID", "TYPED") VALUES
(1, U&'1.234,50 \20ac'),
(2, '12,50'),
(3, '(0,25)'),
(4, 'ask us');       
CREATE INDEX "PUBLIC"."PRICES_AMOUNT" ON "PUBLIC"."PRICES"("AMOUNT" NULLS FIRST);              
CREATE CACHED TABLE "PUBLIC"."SAVED_FORMATS"(
    "NAME" CHARACTER VARYING(10) NOT NULL,
    "WORDS" CHARACTER VARYING(60)
);  
ALTER TABLE "PUBLIC"."SAVED_FORMATS" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_1" PRIMARY KEY("NAME");               
-- 3 +/- SELECT COUNT(*) FROM PUBLIC.SAVED_FORMATS;            
INSERT INTO "PUBLIC"."SAVED_FORMATS" VALUES
('ledger', 'fix places=2 group sign=parens prefix="$ "'),
('german', 'locale=de'),
('mixed', 'mixed');             
CREATE FORCE VIEW "PUBLIC"."REPORT"("ID", "NAME", "SHOWN") AS
SELECT
    "ID",
    "NAME",
    "PUBLIC"."NUMERAL_WRITE"("AMOUNT", "WORDS") AS "SHOWN"
FROM "PUBLIC"."PRICES"
INNER JOIN "PUBLIC"."SAVED_FORMATS"
    ON 1=1;   
CREATE FORCE VIEW "PUBLIC"."GUESSED"("WORDS") AS
SELECT
    "NUMERAL_GUESS_FORMAT"("TYPED") AS "WORDS"
FROM "PUBLIC"."PRICES"
GROUP BY ();     
CREATE CACHED TABLE "PUBLIC"."FIGURES"(
    "ID" INTEGER NOT NULL,
    "TYPED" CHARACTER VARYING(30),
    "AMOUNT" NUMERIC(14, 2) GENERATED ALWAYS AS ("PUBLIC"."NUMERAL_READ_NUMERIC"("TYPED", 'scale_words notes bounds point=.')),
    "CELL" CHARACTER VARYING(30) GENERATED ALWAYS AS ("PUBLIC"."NUMERAL_WRITE_EXCEL"("PUBLIC"."NUMERAL_READ_NUMERIC"("TYPED", 'scale_words notes bounds point=.'), '#,##0.0;(#,##0.0)'))
);              
ALTER TABLE "PUBLIC"."FIGURES" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_F" PRIMARY KEY("ID");       
-- 3 +/- SELECT COUNT(*) FROM PUBLIC.FIGURES;  
INSERT INTO "PUBLIC"."FIGURES"("ID", "TYPED") VALUES
(1, '2.7 million[3]'),
(2, '~1,536'),
(3, '(0.25)');      
CREATE INDEX "PUBLIC"."FIGURES_CELL" ON "PUBLIC"."FIGURES"("CELL" NULLS FIRST);
CREATE CACHED TABLE "PUBLIC"."LATER_FORMATS"(
    "NAME" CHARACTER VARYING(10) NOT NULL,
    "WORDS" CHARACTER VARYING(60)
);  
ALTER TABLE "PUBLIC"."LATER_FORMATS" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_82" PRIMARY KEY("NAME");              
-- 3 +/- SELECT COUNT(*) FROM PUBLIC.LATER_FORMATS;            
INSERT INTO "PUBLIC"."LATER_FORMATS" VALUES
('money', 'currency=USD sign=accounting'),
('size', 'fix places=2 min_places=0 compact=binary'),
('zoned', 'fix places=0 sign=overpunch shift=2 zero_pad=6');      
CREATE FORCE VIEW "PUBLIC"."LATER_REPORT"("ID", "NAME", "SHOWN", "GERMAN") AS
SELECT
    "ID",
    "NAME",
    "PUBLIC"."NUMERAL_WRITE"("AMOUNT", "WORDS") AS "SHOWN",
    "PUBLIC"."NUMERAL_WRITE_DOTNET"("AMOUNT", 'N1', 'de-DE') AS "GERMAN"
FROM "PUBLIC"."FIGURES"
INNER JOIN "PUBLIC"."LATER_FORMATS"
    ON 1=1;        
CREATE FORCE VIEW "PUBLIC"."LATER_GUESS"("WORDS") AS
SELECT
    "NUMERAL_GUESS_FORMAT"("TYPED") AS "WORDS"
FROM "PUBLIC"."FIGURES"
GROUP BY ();
ALTER TABLE "PUBLIC"."PRICES" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_8D" CHECK("PUBLIC"."NUMERAL_ERROR"(CAST("ID" AS CHARACTER VARYING), 'bigint') IS NULL) NOCHECK;              
ALTER TABLE "PUBLIC"."FIGURES" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_F7" CHECK("PUBLIC"."NUMERAL_ERROR_NUMERIC"("TYPED", 'scale_words notes bounds point=.') IS NULL) NOCHECK;   
COMMENT ON ALIAS "PUBLIC"."NUMERAL_READ_BIGINT" IS 'numeral_read_bigint(text [, format]): Reads text as a 64-bit integer.';    
COMMENT ON ALIAS "PUBLIC"."NUMERAL_TRY_READ_NUMERIC" IS 'numeral_try_read_numeric(text [, format]): As numeral_read_numeric, with NULL for any fault of the text. Before dividing, CAST each operand AS DECFLOAT(34), or H2 can round the quotient to a whole number.';        
COMMENT ON ALIAS "PUBLIC"."NUMERAL_TRY_READ_BIGINT" IS 'numeral_try_read_bigint(text [, format]): As numeral_read_bigint, with NULL for any fault of the text.';               
COMMENT ON ALIAS "PUBLIC"."NUMERAL_TRY_READ" IS 'numeral_try_read(text, type [, format]): As numeral_read, with NULL for any fault of the text.';              
COMMENT ON ALIAS "PUBLIC"."NUMERAL_ERROR_NUMERIC" IS 'numeral_error_numeric(text [, format]): Says why numeral_read_numeric refuses text, as when the NUMERIC type cannot hold it; NULL if it reads.';         
COMMENT ON ALIAS "PUBLIC"."NUMERAL_READ" IS 'numeral_read(text, type [, format]): Reads text as a value of the named type, and gives its canonical text.';     
COMMENT ON ALIAS "PUBLIC"."NUMERAL_CONVERT" IS 'numeral_convert(value, type [, format]): Converts a number to the named type, and gives its canonical text.';  
COMMENT ON ALIAS "PUBLIC"."NUMERAL_WRITE" IS 'numeral_write(value [, format [, digits]]): Writes a number as text. digits means places in mode fix, and significant digits in the others.';    
COMMENT ON ALIAS "PUBLIC"."NUMERAL_WRITE_DOTNET" IS 'numeral_write_dotnet(value, pattern [, locale]): Writes a number with a .NET numeric format, as FORMAT does in SQL Server.';              
COMMENT ON ALIAS "PUBLIC"."NUMERAL_RATIONALIZE" IS 'numeral_rationalize(value, tolerance): Gives the fraction with the least denominator within the tolerance.';               
COMMENT ON ALIAS "PUBLIC"."NUMERAL_ERROR" IS 'numeral_error(text, type [, format]): Says why text does not read as the named type; NULL if it does.';          
COMMENT ON ALIAS "PUBLIC"."NUMERAL_READ_DOUBLE" IS 'numeral_read_double(text [, format]): Reads text as a double, rounded once.';              
COMMENT ON ALIAS "PUBLIC"."NUMERAL_VERSION" IS 'numeral_version(): Gives the version of Numerals. Declared by 1.1.0.';         
COMMENT ON ALIAS "PUBLIC"."NUMERAL_WRITE_EXCEL" IS 'numeral_write_excel(value, pattern [, locale]): Writes a number with a number format code, as Excel shows it.';            
COMMENT ON ALIAS "PUBLIC"."NUMERAL_ROUND" IS 'numeral_round(value, format [, digits]): Gives the value that numeral_write would show. Before dividing, CAST each operand AS DECFLOAT(34), or H2 can round the quotient to a whole number.';    
COMMENT ON ALIAS "PUBLIC"."NUMERAL_READ_NUMERIC" IS 'numeral_read_numeric(text [, format]): Reads text as an exact decimal. Before dividing, CAST each operand AS DECFLOAT(34), or H2 can round the quotient to a whole number.';              
COMMENT ON ALIAS "PUBLIC"."NUMERAL_COMPARE" IS 'numeral_compare(a, b, tolerance): Gives 0 if a and b are within the tolerance, else -1 or 1.'; 
COMMENT ON ALIAS "PUBLIC"."NUMERAL_TRY_READ_DOUBLE" IS 'numeral_try_read_double(text [, format]): As numeral_read_double, with NULL for any fault of the text.';               
