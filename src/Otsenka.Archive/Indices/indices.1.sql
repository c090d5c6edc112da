-- A series of price indices. Its number is shown to the user, and so is never given to another.
-- The region of the whole country is empty.
CREATE TABLE index_series (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    publication TEXT NOT NULL,
    code TEXT NOT NULL,
    name TEXT NOT NULL,
    region TEXT NOT NULL,
    basis TEXT NOT NULL,
    UNIQUE (publication, code, name, region, basis)
);

-- The sheet of a file that values came from, and the day on which it was obtained.
CREATE TABLE index_sources (
    id INTEGER PRIMARY KEY,
    file TEXT NOT NULL,
    sheet TEXT NOT NULL,
    obtained TEXT NOT NULL,
    UNIQUE (file, sheet, obtained)
);

-- A period is yyyy, yyyy-mm or yyyy-mm-dd. A value is a number, or a percentage as it was written.
CREATE TABLE index_values (
    series INTEGER NOT NULL REFERENCES index_series (id) ON DELETE CASCADE,
    period TEXT NOT NULL,
    value TEXT NOT NULL,
    source INTEGER NOT NULL REFERENCES index_sources (id),
    PRIMARY KEY (series, period)
) WITHOUT ROWID;
