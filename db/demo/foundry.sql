-- An invented cohort of foundry workers, and invented national death rates. No row describes a real person.
-- Dust multiplies the rate of lung cancer by 1 (low), 1.5 (medium) or 2.5 (high), from ten years after hire.
CREATE SCHEMA IF NOT EXISTS demo;
DROP TABLE IF EXISTS demo.foundry_workers, demo.national_lung_rates;

CREATE TABLE demo.national_lung_rates (
    sex text NOT NULL,
    age integer NOT NULL,
    period integer NOT NULL,
    deaths_per_100000 numeric NOT NULL,
    PRIMARY KEY (sex, age, period)
);

CREATE TABLE demo.foundry_workers (
    id integer PRIMARY KEY,
    sex text NOT NULL,
    dust text NOT NULL,
    born date NOT NULL,
    hired date NOT NULL,
    last_seen date NOT NULL,
    status text NOT NULL
);

-- Each rate is that of the middle of its band. The rates end with 2019, two years before the follow-up does.
INSERT INTO demo.national_lung_rates
SELECT sex, age, period, round(at_birth * exp(0.085 * (age + 2.5)), 2)
FROM (VALUES ('M', 0.7), ('F', 0.35)) AS sexes (sex, at_birth),
     generate_series(15, 90, 5) AS age,
     generate_series(1960, 2015, 5) AS period;

-- A number between 0 and 1 that depends on its arguments alone, so every version of PostgreSQL invents the same people.
CREATE OR REPLACE FUNCTION pg_temp.foundry_draw(id integer, purpose text) RETURNS double precision
LANGUAGE sql IMMUTABLE
AS $$ SELECT (('x' || left(md5(purpose || id), 7))::bit(28)::integer + 0.5)::double precision / 268435456 $$;

-- The age by which a Gompertz rate, at_birth * exp(0.085 * age), has added up to a hazard.
CREATE OR REPLACE FUNCTION pg_temp.foundry_age_at(hazard double precision, at_birth double precision, from_age double precision)
RETURNS double precision
LANGUAGE sql IMMUTABLE
AS $$ SELECT ln(exp(0.085 * from_age) + 0.085 * hazard / at_birth) / 0.085 $$;

WITH hires AS MATERIALIZED (
    SELECT id,
           CASE WHEN pg_temp.foundry_draw(id, 'sex') < 0.8 THEN 'M' ELSE 'F' END AS sex,
           (ARRAY['low', 'low', 'medium', 'medium', 'high'])[1 + floor(5 * pg_temp.foundry_draw(id, 'dust'))] AS dust,
           DATE '1960-01-01' + floor(9131 * pg_temp.foundry_draw(id, 'hired'))::integer AS hired,
           18 + 37 * pg_temp.foundry_draw(id, 'age') ^ 1.5 AS age,
           -ln(pg_temp.foundry_draw(id, 'lung')) AS lung_hazard,
           -ln(pg_temp.foundry_draw(id, 'other')) AS other_hazard,
           -ln(pg_temp.foundry_draw(id, 'lost')) / 0.003 AS years_to_loss
    FROM generate_series(1, 12000) AS id
), fates AS MATERIALIZED (
    SELECT hires.*,
           -- Dust shortens only what is left of the wait after the first ten years.
           least(unexposed_age, pg_temp.foundry_age_at(greatest(lung_hazard - early_hazard, 0), at_birth * ratio, age + 10))
               - age AS years_to_lung_cancer,
           pg_temp.foundry_age_at(other_hazard, 12 * at_birth, age) - age AS years_to_other_death
    FROM hires
    JOIN (VALUES ('M', 0.7e-5), ('F', 0.35e-5)) AS sexes (sex, at_birth) USING (sex)
    JOIN (VALUES ('low', 1.0), ('medium', 1.5), ('high', 2.5)) AS levels (dust, ratio) USING (dust),
    LATERAL (SELECT pg_temp.foundry_age_at(lung_hazard, at_birth, age) AS unexposed_age,
                    at_birth * (exp(0.085 * (age + 10)) - exp(0.085 * age)) / 0.085 AS early_hazard) AS without_dust
)
INSERT INTO demo.foundry_workers
SELECT id, sex, dust, hired - round(age * 365.25)::integer, hired, hired + round(years * 365.25)::integer,
       CASE years
           WHEN years_to_lung_cancer THEN 'died of lung cancer'
           WHEN years_to_other_death THEN 'died of another cause'
           WHEN years_to_loss THEN 'lost'
           ELSE 'alive'
       END
FROM fates,
     LATERAL (SELECT least(years_to_lung_cancer, years_to_other_death, years_to_loss,
                           (DATE '2021-12-31' - hired) / 365.25) AS years) AS follow_up;
