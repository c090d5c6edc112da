-- An edition of ОКОФ. The file is kept as it came, so that a case gets the very source that it cites.
CREATE TABLE classifiers (
    edition TEXT PRIMARY KEY,
    file TEXT NOT NULL,
    codes INTEGER NOT NULL,
    content BLOB NOT NULL
) STRICT;
