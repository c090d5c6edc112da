-- An official rate as the bank printed it: the price of `units` of the currency, in the bank's own.
CREATE TABLE rates (
    bank TEXT NOT NULL CHECK (bank IN ('russia', 'belarus', 'kazakhstan')),
    currency TEXT NOT NULL,
    date TEXT NOT NULL,
    units REAL NOT NULL CHECK (units > 0),
    price REAL NOT NULL CHECK (price > 0),
    -- The last day on which it is known to have been in force.
    until TEXT NOT NULL,
    -- The name of the file, or the address, that it came from.
    source TEXT NOT NULL,
    PRIMARY KEY (bank, currency, date)
) STRICT, WITHOUT ROWID;
