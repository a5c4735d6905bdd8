-- Deaths from respiratory cancer among Montana smelter workers, by exposure to arsenic.
-- The figures are those of Table 3 in Sato 1990, "Confidence intervals for effect parameters common in cancer epidemiology".
CREATE SCHEMA IF NOT EXISTS demo;
DROP TABLE IF EXISTS demo.montana;

CREATE TABLE demo.montana (
    age text NOT NULL,
    period text NOT NULL,
    arsenic text NOT NULL,
    deaths integer NOT NULL,
    person_years numeric NOT NULL,
    PRIMARY KEY (age, period, arsenic)
);

INSERT INTO demo.montana VALUES
    ('40-49', '1938-1949', 'low', 2, 3075.27),
    ('40-49', '1938-1949', 'high', 0, 337.29),
    ('40-49', '1950-1959', 'low', 0, 936.75),
    ('40-49', '1950-1959', 'high', 0, 121.0),
    ('50-59', '1938-1949', 'low', 2, 2849.76),
    ('50-59', '1938-1949', 'high', 4, 626.72),
    ('50-59', '1950-1959', 'low', 3, 2195.59),
    ('50-59', '1950-1959', 'high', 3, 349.53),
    ('50-59', '1960-1969', 'low', 3, 747.77),
    ('50-59', '1960-1969', 'high', 1, 142.33),
    ('60-69', '1938-1949', 'low', 2, 2085.43),
    ('60-69', '1938-1949', 'high', 9, 672.09),
    ('60-69', '1950-1959', 'low', 7, 1675.91),
    ('60-69', '1950-1959', 'high', 7, 441.1),
    ('60-69', '1960-1969', 'low', 10, 1501.73),
    ('60-69', '1960-1969', 'high', 3, 244.82),
    ('60-69', '1970-1977', 'low', 1, 440.21),
    ('60-69', '1970-1977', 'high', 1, 100.64),
    ('70-79', '1938-1949', 'low', 3, 833.61),
    ('70-79', '1938-1949', 'high', 1, 277.25),
    ('70-79', '1950-1959', 'low', 6, 973.32),
    ('70-79', '1950-1959', 'high', 2, 268.27),
    ('70-79', '1960-1969', 'low', 6, 1027.12),
    ('70-79', '1960-1969', 'high', 1, 197.2),
    ('70-79', '1970-1977', 'low', 6, 674.44),
    ('70-79', '1970-1977', 'high', 2, 92.75);
