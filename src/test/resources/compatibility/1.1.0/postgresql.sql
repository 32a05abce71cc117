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
-- Data for Name: saved_formats; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.saved_formats (name, words) FROM stdin;
ledger	fix places=2 group sign=parens prefix="$ "
german	locale=de
mixed	mixed
\.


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
-- PostgreSQL database dump complete
--


