-- Bladder cancer and cigarette smoking among men in eastern Massachusetts, from the study of Cole and others.
-- The figures are those of Table 1 in Miettinen O, American Journal of Epidemiology 1976;103:226-236. That table has
-- 36 smoking cases at ages 55-59, but its own ratio and totals need 35.
CREATE SCHEMA IF NOT EXISTS demo;
DROP TABLE IF EXISTS demo.bladder_interviews, demo.bladder_source;

-- All new cases in the population over 18 months.
CREATE TABLE demo.bladder_source (
    age text PRIMARY KEY,
    cases integer NOT NULL,
    person_years numeric NOT NULL
);

-- The cases and controls who were asked whether they smoked.
CREATE TABLE demo.bladder_interviews (
    age text NOT NULL REFERENCES demo.bladder_source,
    smoking text NOT NULL,
    cases integer NOT NULL,
    controls integer NOT NULL,
    PRIMARY KEY (age, smoking)
);

INSERT INTO demo.bladder_source VALUES
    ('50-54', 35, 116100),
    ('55-59', 52, 102600),
    ('60-64', 52, 92250),
    ('65-69', 86, 71100),
    ('70-74', 105, 57000),
    ('75-79', 76, 34800);

INSERT INTO demo.bladder_interviews VALUES
    ('50-54', 'nonsmoker', 1, 4),
    ('50-54', 'smoker', 24, 22),
    ('55-59', 'nonsmoker', 2, 4),
    ('55-59', 'smoker', 35, 35),
    ('60-64', 'nonsmoker', 5, 3),
    ('60-64', 'smoker', 31, 38),
    ('65-69', 'nonsmoker', 7, 15),
    ('65-69', 'smoker', 46, 42),
    ('70-74', 'nonsmoker', 13, 28),
    ('70-74', 'smoker', 60, 51),
    ('75-79', 'nonsmoker', 14, 20),
    ('75-79', 'smoker', 39, 32);
