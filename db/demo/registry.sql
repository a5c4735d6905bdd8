-- An invented cancer registry: 24 districts, 15 sites, 2016 to 2025. No district, person or figure here is real.
-- Every district has the same underlying rates, but for two planted excesses: lung cancer among the men of Eastfield,
-- and mesothelioma in Harbourside. Draws come from md5, so every PostgreSQL version makes the same data.
create schema if not exists demo;
drop table if exists demo.tumours, demo.population;

create or replace function pg_temp.uniform(seed text) returns float8 language sql immutable as $$
    select (('x' || left(md5(seed), 8))::bit(32)::bigint + 0.5::float8) / 4294967296
$$;

create or replace function pg_temp.poisson(mean float8, quantile float8) returns int language plpgsql immutable as $$
declare
    drawn int := 0;
    mass float8 := exp(-mean);
    cumulative float8 := mass;
begin
    while cumulative < quantile loop
        drawn := drawn + 1;
        mass := mass * mean / drawn;
        cumulative := cumulative + mass;
    end loop;
    return drawn;
end
$$;

create table demo.population as
with districts (district, residents, longevity) as (
    values ('Alderbrook', 52000, 84), ('Ashcombe', 38000, 88), ('Birchwold', 71000, 82), ('Brackenmoor', 29000, 90),
           ('Castlemere', 118000, 80), ('Cresswick', 64000, 83), ('Dunhallow', 45000, 86), ('Eastfield', 83000, 82),
           ('Elmstow', 57000, 85), ('Fernleigh', 96000, 81), ('Foxhollow', 33000, 89), ('Greyhaven', 142000, 79),
           ('Harbourside', 76000, 84), ('Highmarsh', 41000, 87), ('Kingsweir', 168000, 78), ('Larkspur Vale', 49000, 86),
           ('Millbeck', 88000, 82), ('Northwold', 61000, 85), ('Oakhanger', 54000, 84), ('Redmire', 36000, 88),
           ('Saltings', 67000, 89), ('Thornbury Cross', 104000, 80), ('Westerby', 79000, 83), ('Yarrow Fen', 31000, 87)
)
select district, sex, age, year,
       round(residents / 30.0
             * exp(-power((age + 2.5) / (longevity + (year - 2016) * 0.15 + case sex when 'Women' then 3 else 0 end), 6))
             * (1 + (year - 2016) * 0.004)
             * (0.94 + 0.12 * pg_temp.uniform(concat_ws('/', district, sex, age - year + 2016))))::int as residents
from districts, (values ('Men'), ('Women')) as sexes (sex), generate_series(0, 85, 5) as age, generate_series(2016, 2025) as year;

create table demo.tumours as
-- A site's rate per 100,000 at its peak age rises as a power of age until then, and falls by "decline" a year after.
-- Three sites also strike children, at a level rate.
with sites (site, men, women, peak_age, steepness, decline, yearly_change) as (
    values ('Bladder', 210, 55, 85, 5.0, 0, -0.010), ('Brain', 36, 24, 75, 1.8, 0.02, 0.002),
           ('Breast', 0, 370, 68, 3.0, 0.002, 0.007), ('Cervix', 0, 19, 38, 4.0, 0.012, -0.025),
           ('Colon and rectum', 440, 290, 85, 4.2, 0, -0.004), ('Kidney', 105, 50, 78, 3.4, 0.01, 0.015),
           ('Leukaemia', 110, 60, 85, 2.8, 0, 0.002), ('Lung', 470, 300, 80, 5.4, 0.015, -0.015),
           ('Lymphoma', 125, 88, 82, 2.8, 0.01, 0.004), ('Melanoma', 120, 80, 85, 2.2, 0, 0.030),
           ('Mesothelioma', 46, 11, 82, 6.5, 0.01, -0.020), ('Pancreas', 108, 88, 85, 4.6, 0, 0.009),
           ('Prostate', 720, 0, 72, 7.0, 0.008, 0.012), ('Stomach', 115, 48, 85, 4.8, 0, -0.028),
           ('Testis', 18, 0, 32, 3.5, 0.05, 0.010)
),
means as (
    select district, site, sex, age, year,
           residents / 1e5::float8
           * greatest(
                 case sex when 'Men' then men else women end * power(least((age + 2.5::float8) / peak_age, 1), steepness::float8),
                 case site when 'Leukaemia' then 4 when 'Brain' then 3 when 'Lymphoma' then 1.5 else 0 end)
           * exp(yearly_change::float8 * (year - 2020) - decline::float8 * greatest(age + 2.5::float8 - peak_age, 0))
           * case
                 when (district, site, sex) = ('Eastfield', 'Lung', 'Men') then 1.5
                 when (district, site) = ('Harbourside', 'Mesothelioma') then 3.0
                 else 1
             end as mean,
           concat_ws('/', district, site, sex, age, year) as seed
    from demo.population, sites
),
tumours as (
    select district, site, sex, age, year, concat_ws('/', seed, nth) as seed
    from means, generate_series(1, pg_temp.poisson(mean, pg_temp.uniform(seed))) as nth
    where mean > 0
),
dated as (
    select *, make_date(year, 1, 1) + floor(365 * pg_temp.uniform(seed || '/day'))::int as diagnosed_on
    from tumours
)
select site, sex,
       case when pg_temp.uniform(seed || '/address') > 0.002 then district end as district,
       age + floor(5 * pg_temp.uniform(seed || '/age'))::int as age_at_diagnosis,
       diagnosed_on,
       diagnosed_on + least(20 - 130 * ln(pg_temp.uniform(seed || '/delay')), 540)::int as registered_on
from dated;

-- The registry has caught up to the middle of 2026, so 2025 is a little short.
delete from demo.tumours where registered_on > date '2026-06-30';
analyze demo.tumours, demo.population;
