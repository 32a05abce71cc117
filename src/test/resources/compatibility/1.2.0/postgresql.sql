--
-- PostgreSQL database dump
--


-- Dumped from database version 15.20 (Debian 15.20-0+deb12u1)
-- Dumped by pg_dump version 15.20 (Debian 15.20-0+deb12u1)

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

--
-- Name: numerals; Type: EXTENSION; Schema: -; Owner: -
--

CREATE EXTENSION IF NOT EXISTS numerals WITH SCHEMA public;


--
-- Name: EXTENSION numerals; Type: COMMENT; Schema: -; Owner: -
--

COMMENT ON EXTENSION numerals IS 'exact conversion between numbers and text';


SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: deliveries; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.deliveries (
    item character varying(10),
    room character varying(10),
    price numeric(18,2),
    weight numeric(18,2),
    rejected text
);


--
-- Name: delivery; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.delivery (
    item character varying(10),
    room character varying(10),
    price character varying(20),
    weight character varying(20)
);


--
-- Name: field_formats; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.field_formats (
    name character varying(10) NOT NULL,
    words character varying(60)
);


--
-- Name: rents; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.rents (
    id integer NOT NULL,
    typed character varying(30),
    amount numeric(12,2) GENERATED ALWAYS AS (public.numeral_try_read_numeric((typed)::text, 'amount point=. unit=/month allow=zeros'::text)) STORED,
    currency character varying(10) GENERATED ALWAYS AS (public.numeral_part((typed)::text, 'currency'::text, 'amount point=. unit=/month'::text)) STORED
);


--
-- Name: field_report; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.field_report AS
 SELECT rents.id,
    field_formats.name,
    public.numeral_write(rents.amount, (field_formats.words)::text) AS shown
   FROM public.rents,
    public.field_formats;


--
-- Name: figures; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.figures (
    id integer NOT NULL,
    typed character varying(30),
    amount numeric(14,2) GENERATED ALWAYS AS (public.numeral_read_numeric((typed)::text, 'scale_words notes bounds point=.'::text)) STORED,
    cell character varying(30) GENERATED ALWAYS AS (public.numeral_write_excel(public.numeral_read_numeric((typed)::text, 'scale_words notes bounds point=.'::text), '#,##0.0;(#,##0.0)'::text)) STORED,
    CONSTRAINT figures_typed_check CHECK ((public.numeral_error_numeric((typed)::text, 'scale_words notes bounds point=.'::text) IS NULL))
);


--
-- Name: prices; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.prices (
    id integer NOT NULL,
    typed character varying(20),
    amount numeric(12,2) GENERATED ALWAYS AS (public.numeral_try_read_numeric((typed)::text, 'lenient point=,'::text)) STORED,
    CONSTRAINT prices_id_check CHECK ((public.numeral_error(((id)::character varying)::text, 'bigint'::text) IS NULL))
);


--
-- Name: guessed; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.guessed AS
 SELECT public.numeral_guess_format((prices.typed)::text) AS words
   FROM public.prices;


--
-- Name: later_formats; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.later_formats (
    name character varying(10) NOT NULL,
    words character varying(60)
);


--
-- Name: later_guess; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.later_guess AS
 SELECT public.numeral_guess_format((figures.typed)::text) AS words
   FROM public.figures;


--
-- Name: later_report; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.later_report AS
 SELECT figures.id,
    later_formats.name,
    public.numeral_write(figures.amount, (later_formats.words)::text) AS shown,
    public.numeral_write_dotnet(figures.amount, 'N1'::text, 'de-DE'::text) AS german
   FROM public.figures,
    public.later_formats;


--
-- Name: saved_formats; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.saved_formats (
    name character varying(10) NOT NULL,
    words character varying(60)
);


--
-- Name: report; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.report AS
 SELECT prices.id,
    saved_formats.name,
    public.numeral_write(prices.amount, (saved_formats.words)::text) AS shown
   FROM public.prices,
    public.saved_formats;


--
-- Name: saved_plan; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.saved_plan (
    ordinal integer,
    column_name text,
    kind text,
    format text,
    sql_type text,
    unit text,
    converted bigint,
    blank bigint,
    rejected bigint,
    reason text,
    example text
);


--
-- Data for Name: deliveries; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.deliveries (item, room, price, weight, rejected) FROM stdin;
shaft	12	1250.50	1.50	\N
gear	7	3.00	12.00	\N
nut	30	\N	0.25	\N
\.


--
-- Data for Name: delivery; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.delivery (item, room, price, weight) FROM stdin;
shaft	12	1.250,50 €	1,5 kg
gear	7	3,00 €	12 kg
nut	30	n.a.	0,25 kg
\.


--
-- Data for Name: field_formats; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.field_formats (name, words) FROM stdin;
packed	implied=2 sign=packed zero_pad=8 max_width=8
fils	implied=KWD sign=trailing_always
cheque	cheque case=upper
spelled	spell locale=de places=0
ordinal	ordinal places=0
roman	roman places=0
\.


--
-- Data for Name: figures; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.figures (id, typed) FROM stdin;
1	2.7 million[3]
2	~1,536
3	(0.25)
\.


--
-- Data for Name: later_formats; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.later_formats (name, words) FROM stdin;
money	currency=USD sign=accounting
size	fix places=2 min_places=0 compact=binary
zoned	fix places=0 sign=overpunch shift=2 zero_pad=6
\.


--
-- Data for Name: prices; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.prices (id, typed) FROM stdin;
1	1.234,50 €
2	12,50
3	(0,25)
4	ask us
\.


--
-- Data for Name: rents; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.rents (id, typed) FROM stdin;
1	€1,412.07/month
2	0022
3	12/25
\.


--
-- Data for Name: saved_formats; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.saved_formats (name, words) FROM stdin;
ledger	fix places=2 group sign=parens prefix="$ "
german	locale=de
mixed	mixed
\.


--
-- Data for Name: saved_plan; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.saved_plan (ordinal, column_name, kind, format, sql_type, unit, converted, blank, rejected, reason, example) FROM stdin;
1	item	text	\N	\N	\N	0	0	3	None of its cells is an amount.	cannot read "gear" as decimal: unexpected "g" at position 1; if it stands for no value, name it with null=gear
3	price	number	amount point=, null=n.a.	NUMERIC(18, 2)	EUR	2	1	0	It holds amounts, and its own cells prove a decimal comma.	\N
4	weight	number	amount point=, unit=kg	NUMERIC(18, 2)	kg	3	0	0	It holds amounts, and its own cells prove a decimal comma.	\N
2	room	text	amount point=,	BIGINT	\N	3	0	0	It holds amounts, and the other columns prove a decimal comma.	\N
\.


--
-- Name: field_formats field_formats_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.field_formats
    ADD CONSTRAINT field_formats_pkey PRIMARY KEY (name);


--
-- Name: figures figures_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.figures
    ADD CONSTRAINT figures_pkey PRIMARY KEY (id);


--
-- Name: later_formats later_formats_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.later_formats
    ADD CONSTRAINT later_formats_pkey PRIMARY KEY (name);


--
-- Name: prices prices_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.prices
    ADD CONSTRAINT prices_pkey PRIMARY KEY (id);


--
-- Name: rents rents_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.rents
    ADD CONSTRAINT rents_pkey PRIMARY KEY (id);


--
-- Name: saved_formats saved_formats_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.saved_formats
    ADD CONSTRAINT saved_formats_pkey PRIMARY KEY (name);


--
-- Name: figures_cell; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX figures_cell ON public.figures USING btree (cell);


--
-- Name: prices_amount; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX prices_amount ON public.prices USING btree (amount);


--
-- Name: prices_rough; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX prices_rough ON public.prices USING btree (public.numeral_write(amount, 'sci'::text, 2));


--
-- Name: rents_currency; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX rents_currency ON public.rents USING btree (currency);


--
-- PostgreSQL database dump complete
--


