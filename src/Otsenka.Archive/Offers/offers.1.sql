-- A file that offers came from, by its name.
CREATE TABLE offer_files (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL UNIQUE
) STRICT;
