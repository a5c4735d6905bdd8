-- The Ille-et-Vilaine case-control study of oesophageal cancer, by daily alcohol consumption.
-- The figures are those of Table 2 in Sato 1990, "Confidence intervals for effect parameters common in cancer epidemiology".
CREATE SCHEMA IF NOT EXISTS demo;
DROP TABLE IF EXISTS demo.ille_et_vilaine;

CREATE TABLE demo.ille_et_vilaine (
    age text NOT NULL,
    alcohol text NOT NULL,
    cases integer NOT NULL,
    controls integer NOT NULL,
    PRIMARY KEY (age, alcohol)
);

INSERT INTO demo.ille_et_vilaine VALUES
    ('25-34', 'low', 0, 106),
    ('25-34', 'high', 1, 9),
    ('35-44', 'low', 5, 164),
    ('35-44', 'high', 4, 26),
    ('45-54', 'low', 21, 138),
    ('45-54', 'high', 25, 29),
    ('55-64', 'low', 34, 139),
    ('55-64', 'high', 42, 27),
    ('65-74', 'low', 36, 88),
    ('65-74', 'high', 19, 18),
    ('75+', 'low', 8, 31),
    ('75+', 'high', 5, 0);
