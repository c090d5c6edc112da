-- What adverts call their assets. A part that is not stated is ''.
CREATE TABLE offer_names (
    id INTEGER PRIMARY KEY,
    make TEXT NOT NULL,
    model TEXT NOT NULL,
    title TEXT NOT NULL,
    UNIQUE (make, model, title)
) STRICT;

-- Each word of a name, in lower case and in its own alphabet.
CREATE TABLE offer_words (
    word TEXT NOT NULL,
    name INTEGER NOT NULL,
    PRIMARY KEY (word, name)
) STRICT, WITHOUT ROWID;

-- Users refer to an advert by its id, so none is used twice. See Identity.cs for the fingerprint.
CREATE TABLE adverts (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    fingerprint INTEGER NOT NULL,
    name INTEGER NOT NULL REFERENCES offer_names,
    year INTEGER,
    link TEXT
) STRICT;
CREATE INDEX adverts_by_fingerprint ON adverts (fingerprint);
CREATE INDEX adverts_by_name ON adverts (name);

-- The other columns of a file: a JSON array of [key, unit].
CREATE TABLE offer_layouts (
    id INTEGER PRIMARY KEY,
    columns TEXT NOT NULL UNIQUE
) STRICT;

-- A screenshot is named by the SHA-256 of its content, and its extension.
CREATE TABLE offer_pictures (
    name TEXT PRIMARY KEY,
    content BLOB NOT NULL
) STRICT;

-- An advert as it was seen on a day, with the day of posting where the file gave an earlier one. It stands for the
-- advert from `date` to the day before `until`, which Timeline.cs derives. Its details are a JSON array, in the order of its layout.
CREATE TABLE sightings (
    id INTEGER PRIMARY KEY,
    advert INTEGER NOT NULL REFERENCES adverts ON DELETE CASCADE,
    seen TEXT NOT NULL,
    posted TEXT,
    date TEXT NOT NULL,
    until TEXT,
    price REAL NOT NULL,
    currency TEXT NOT NULL,
    with_vat INTEGER,
    vat_rate REAL,
    withdrawn INTEGER NOT NULL,
    source TEXT NOT NULL,
    picture TEXT,
    layout INTEGER NOT NULL REFERENCES offer_layouts,
    details TEXT NOT NULL,
    description INTEGER NOT NULL
) STRICT;
CREATE INDEX sightings_by_advert ON sightings (advert, until);

-- The files that offers came from, by their names. A sighting stays for as long as any of its files does.
CREATE TABLE offer_files (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL UNIQUE
) STRICT;

CREATE TABLE offer_origins (
    sighting INTEGER NOT NULL REFERENCES sightings ON DELETE CASCADE,
    file INTEGER NOT NULL REFERENCES offer_files ON DELETE CASCADE,
    PRIMARY KEY (sighting, file)
) STRICT, WITHOUT ROWID;
