-- H2 2.2.220; 
;              
CREATE USER IF NOT EXISTS "" PASSWORD '' ADMIN;
CREATE FORCE ALIAS "PUBLIC"."NUMERAL_CLEAN" FOR 'dev.numerals.h2.Tables.clean';
CREATE FORCE ALIAS "PUBLIC"."NUMERAL_CLEAN_REJECTS" DETERMINISTIC FOR 'dev.numerals.h2.Aliases.cleanRejects';  
CREATE FORCE ALIAS "PUBLIC"."NUMERAL_CLEAN_VALUE" DETERMINISTIC FOR 'dev.numerals.h2.Aliases.cleanValue';      
CREATE FORCE ALIAS "PUBLIC"."NUMERAL_COMPARE" DETERMINISTIC FOR 'dev.numerals.h2.Aliases.compare';             
CREATE FORCE ALIAS "PUBLIC"."NUMERAL_CONVERT" DETERMINISTIC FOR 'dev.numerals.h2.Aliases.convert';             
CREATE FORCE ALIAS "PUBLIC"."NUMERAL_ERROR" DETERMINISTIC FOR 'dev.numerals.h2.Aliases.error'; 
CREATE FORCE ALIAS "PUBLIC"."NUMERAL_ERROR_NUMERIC" DETERMINISTIC FOR 'dev.numerals.h2.Aliases.errorNumeric';  
CREATE FORCE AGGREGATE "PUBLIC"."NUMERAL_GUESS_FORMAT" FOR 'dev.numerals.h2.GuessFormat';      
CREATE FORCE ALIAS "PUBLIC"."NUMERAL_PART" DETERMINISTIC FOR 'dev.numerals.h2.Aliases.part';   
CREATE FORCE ALIAS "PUBLIC"."NUMERAL_PROFILE" FOR 'dev.numerals.h2.Tables.profile';            
CREATE FORCE AGGREGATE "PUBLIC"."NUMERAL_PROFILE_CELLS" FOR 'dev.numerals.h2.ProfileCells';    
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
CREATE CACHED TABLE "PUBLIC"."RENTS"(
    "ID" INTEGER NOT NULL,
    "TYPED" CHARACTER VARYING(30),
    "AMOUNT" NUMERIC(12, 2) GENERATED ALWAYS AS ("PUBLIC"."NUMERAL_TRY_READ_NUMERIC"("TYPED", 'amount point=. unit=/month allow=zeros')),
    "CURRENCY" CHARACTER VARYING(10) GENERATED ALWAYS AS ("PUBLIC"."NUMERAL_PART"("TYPED", 'currency', 'amount point=. unit=/month'))
);         
ALTER TABLE "PUBLIC"."RENTS" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_4" PRIMARY KEY("ID");         
-- 3 +/- SELECT COUNT(*) FROM PUBLIC.RENTS;    
INSERT INTO "PUBLIC"."RENTS"("ID", "TYPED") VALUES
(1, U&'\20ac1,412.07/month'),
(2, '0022'),
(3, '12/25');    
CREATE INDEX "PUBLIC"."RENTS_CURRENCY" ON "PUBLIC"."RENTS"("CURRENCY" NULLS FIRST);            
CREATE CACHED TABLE "PUBLIC"."FIELD_FORMATS"(
    "NAME" CHARACTER VARYING(10) NOT NULL,
    "WORDS" CHARACTER VARYING(60)
);  
ALTER TABLE "PUBLIC"."FIELD_FORMATS" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_2" PRIMARY KEY("NAME");               
-- 6 +/- SELECT COUNT(*) FROM PUBLIC.FIELD_FORMATS;            
INSERT INTO "PUBLIC"."FIELD_FORMATS" VALUES
('packed', 'implied=2 sign=packed zero_pad=8 max_width=8'),
('fils', 'implied=KWD sign=trailing_always'),
('cheque', 'cheque case=upper'),
('spelled', 'spell locale=de places=0'),
('ordinal', 'ordinal places=0'),
('roman', 'roman places=0');  
CREATE FORCE VIEW "PUBLIC"."FIELD_REPORT"("ID", "NAME", "SHOWN") AS
SELECT
    "ID",
    "NAME",
    "PUBLIC"."NUMERAL_WRITE"("AMOUNT", "WORDS") AS "SHOWN"
FROM "PUBLIC"."RENTS"
INNER JOIN "PUBLIC"."FIELD_FORMATS"
    ON 1=1;              
CREATE CACHED TABLE "PUBLIC"."DELIVERY"(
    "ITEM" CHARACTER VARYING(10),
    "ROOM" CHARACTER VARYING(10),
    "PRICE" CHARACTER VARYING(20),
    "WEIGHT" CHARACTER VARYING(20)
);          
-- 3 +/- SELECT COUNT(*) FROM PUBLIC.DELIVERY; 
INSERT INTO "PUBLIC"."DELIVERY" VALUES
('shaft', '12', U&'1.250,50 \20ac', '1,5 kg'),
('gear', '7', U&'3,00 \20ac', '12 kg'),
('nut', '30', 'n.a.', '0,25 kg');
CREATE CACHED TABLE "PUBLIC"."SAVED_PLAN"(
    "ORDINAL" INTEGER,
    "COLUMN_NAME" CHARACTER VARYING,
    "KIND" CHARACTER VARYING,
    "FORMAT" CHARACTER VARYING,
    "SQL_TYPE" CHARACTER VARYING,
    "UNIT" CHARACTER VARYING,
    "CONVERTED" BIGINT,
    "BLANK" BIGINT,
    "REJECTED" BIGINT,
    "REASON" CHARACTER VARYING,
    "EXAMPLE" CHARACTER VARYING
);     
-- 4 +/- SELECT COUNT(*) FROM PUBLIC.SAVED_PLAN;               
INSERT INTO "PUBLIC"."SAVED_PLAN" VALUES
(1, 'ITEM', 'text', NULL, NULL, NULL, 0, 0, 3, 'None of its cells is an amount.', 'cannot read "gear" as decimal: unexpected "g" at position 1; if it stands for no value, name it with null=gear'),
(2, 'ROOM', 'text', 'amount point=,', 'BIGINT', NULL, 3, 0, 0, 'It holds amounts, and the other columns prove a decimal comma.', NULL),
(3, 'PRICE', 'number', 'amount point=, null=n.a.', 'NUMERIC(18, 2)', 'EUR', 2, 1, 0, 'It holds amounts, and its own cells prove a decimal comma.', NULL),
(4, 'WEIGHT', 'number', 'amount point=, unit=kg', 'NUMERIC(18, 2)', 'kg', 3, 0, 0, 'It holds amounts, and its own cells prove a decimal comma.', NULL);        
CREATE CACHED TABLE "PUBLIC"."DELIVERIES"(
    "ITEM" CHARACTER VARYING(10),
    "ROOM" CHARACTER VARYING(10),
    "PRICE" NUMERIC(18, 2),
    "WEIGHT" NUMERIC(18, 2),
    "REJECTED" CHARACTER VARYING
);    
-- 3 +/- SELECT COUNT(*) FROM PUBLIC.DELIVERIES;               
INSERT INTO "PUBLIC"."DELIVERIES" VALUES
('shaft', '12', 1250.50, 1.50, NULL),
('gear', '7', 3.00, 12.00, NULL),
('nut', '30', NULL, 0.25, NULL);              
ALTER TABLE "PUBLIC"."PRICES" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_8D" CHECK("PUBLIC"."NUMERAL_ERROR"(CAST("ID" AS CHARACTER VARYING), 'bigint') IS NULL) NOCHECK;              
ALTER TABLE "PUBLIC"."FIGURES" ADD CONSTRAINT "PUBLIC"."CONSTRAINT_F7" CHECK("PUBLIC"."NUMERAL_ERROR_NUMERIC"("TYPED", 'scale_words notes bounds point=.') IS NULL) NOCHECK;   
COMMENT ON ALIAS "PUBLIC"."NUMERAL_READ_BIGINT" IS 'numeral_read_bigint(text [, format]): Reads text as a 64-bit integer.';    
COMMENT ON ALIAS "PUBLIC"."NUMERAL_TRY_READ_NUMERIC" IS 'numeral_try_read_numeric(text [, format]): As numeral_read_numeric, with NULL for any fault of the text. Before dividing, CAST each operand AS DECFLOAT(34), or H2 can round the quotient to a whole number.';        
COMMENT ON ALIAS "PUBLIC"."NUMERAL_TRY_READ_BIGINT" IS 'numeral_try_read_bigint(text [, format]): As numeral_read_bigint, with NULL for any fault of the text.';               
COMMENT ON ALIAS "PUBLIC"."NUMERAL_TRY_READ" IS 'numeral_try_read(text, type [, format]): As numeral_read, with NULL for any fault of the text.';              
COMMENT ON ALIAS "PUBLIC"."NUMERAL_ERROR_NUMERIC" IS 'numeral_error_numeric(text [, format]): Says why numeral_read_numeric refuses text, as when the NUMERIC type cannot hold it; NULL if it reads.';         
COMMENT ON ALIAS "PUBLIC"."NUMERAL_PART" IS 'numeral_part(text, part [, format]): Gives the currency, unit, bound, note or flag that lenient reading takes off the text.';     
COMMENT ON ALIAS "PUBLIC"."NUMERAL_READ" IS 'numeral_read(text, type [, format]): Reads text as a value of the named type, and gives its canonical text.';     
COMMENT ON ALIAS "PUBLIC"."NUMERAL_CONVERT" IS 'numeral_convert(value, type [, format]): Converts a number to the named type, and gives its canonical text.';  
COMMENT ON ALIAS "PUBLIC"."NUMERAL_WRITE" IS 'numeral_write(value [, format [, digits]]): Writes a number as text. digits means places in mode fix, and significant digits in the others.';    
COMMENT ON ALIAS "PUBLIC"."NUMERAL_WRITE_DOTNET" IS 'numeral_write_dotnet(value, pattern [, locale]): Writes a number with a .NET numeric format, as FORMAT does in SQL Server.';              
COMMENT ON ALIAS "PUBLIC"."NUMERAL_CLEAN" IS 'numeral_clean(source, target [, plan]): Writes a table with numbers as numbers.';
COMMENT ON ALIAS "PUBLIC"."NUMERAL_RATIONALIZE" IS 'numeral_rationalize(value, tolerance): Gives the fraction with the least denominator within the tolerance.';               
COMMENT ON ALIAS "PUBLIC"."NUMERAL_CLEAN_REJECTS" IS 'numeral_clean_rejects(text, rule): Internal: gives 1 for a cell that numeral_clean rejects, and else NULL.';             
COMMENT ON ALIAS "PUBLIC"."NUMERAL_PROFILE" IS 'numeral_profile(source [, words]): Says what each text column of a table or view holds.';      
COMMENT ON ALIAS "PUBLIC"."NUMERAL_ERROR" IS 'numeral_error(text, type [, format]): Says why text does not read as the named type; NULL if it does.';          
COMMENT ON ALIAS "PUBLIC"."NUMERAL_READ_DOUBLE" IS 'numeral_read_double(text [, format]): Reads text as a double, rounded once.';              
COMMENT ON ALIAS "PUBLIC"."NUMERAL_CLEAN_VALUE" IS 'numeral_clean_value(text, rule): Internal: gives the value of a cell for numeral_clean. Before dividing, CAST each operand AS DECFLOAT(34), or H2 can round the quotient to a whole number.';              
COMMENT ON ALIAS "PUBLIC"."NUMERAL_VERSION" IS 'numeral_version(): Gives the version of Numerals. Declared by 1.2.0.';         
COMMENT ON ALIAS "PUBLIC"."NUMERAL_WRITE_EXCEL" IS 'numeral_write_excel(value, pattern [, locale]): Writes a number with a number format code, as Excel shows it.';            
COMMENT ON ALIAS "PUBLIC"."NUMERAL_ROUND" IS 'numeral_round(value, format [, digits]): Gives the value that numeral_write would show. Before dividing, CAST each operand AS DECFLOAT(34), or H2 can round the quotient to a whole number.';    
COMMENT ON ALIAS "PUBLIC"."NUMERAL_READ_NUMERIC" IS 'numeral_read_numeric(text [, format]): Reads text as an exact decimal. Before dividing, CAST each operand AS DECFLOAT(34), or H2 can round the quotient to a whole number.';              
COMMENT ON ALIAS "PUBLIC"."NUMERAL_COMPARE" IS 'numeral_compare(a, b, tolerance): Gives 0 if a and b are within the tolerance, else -1 or 1.'; 
COMMENT ON ALIAS "PUBLIC"."NUMERAL_TRY_READ_DOUBLE" IS 'numeral_try_read_double(text [, format]): As numeral_read_double, with NULL for any fault of the text.';               
