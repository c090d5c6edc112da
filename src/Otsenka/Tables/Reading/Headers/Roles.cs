using Otsenka.Wording;

namespace Otsenka.Tables.Reading;

/// <summary>Gives each column its role and key: as the user chose, or else as its header says.</summary>
internal sealed class Roles(string file, List<ColumnDraft> columns, TableOptions options, List<Notice> problems)
{
    // In the order of the members of Role.
    private static readonly string[] Keys =
    [
        "feature",
        "price",
        "currency",
        "year",
        "age",
        "date",
        "mileage",
        "hours",
        "class",
        "size-class",
        "make",
        "model",
        "variant",
        "ignored",
    ];

    private readonly HashSet<string> chosen = [];

    /// <summary>The roles that several columns claim equally.</summary>
    public List<RoleDoubt> Doubts { get; } = [];

    public static string KeyOf(Role role) => Keys[(int)role];

    public static Role Of(string? key) => (Role)Math.Max(0, Array.IndexOf(Keys, key));

    public void Assign()
    {
        foreach (var (key, header) in options.Columns)
            Choose(Header.Read(key).Key ?? key.Trim().ToLowerInvariant(), header);
        foreach (var header in options.Ignore)
            Named(header)?.Choose(Role.Ignored, null);
        for (var role = Role.Price; role < Role.Ignored; role++)
            Recognise(role);

        // Where no header names the model, the make or the year, these stand in.
        StandIn(Role.Model, "name");
        StandIn(Role.Model, "vehicle");
        StandIn(Role.Make, "vehicle");
        StandIn(Role.Year, "made");

        ForgetTiedKeys();
        HashSet<string> taken =
        [
            .. columns.Select(column => column.Key).OfType<string>(),
            .. chosen,
            .. Doubts.Select(doubt => KeyOf(doubt.Role)),
        ];
        foreach (var column in columns.Where(column => column.Key is null).OrderBy(column => column.Header.IsInferred))
        {
            string?[] keys =
            [
                column.Header.Key,
                column.Header.Name.ToLowerInvariant(),
                column.Header.Text.Trim().ToLowerInvariant(),
            ];
            column.Key = keys.FirstOrDefault(key => !string.IsNullOrEmpty(key) && taken.Add(key))
                ?? column.Letter.ToLowerInvariant();
        }
    }

    // Of «Остаточная стоимость (на начало)» and «(на конец)», neither is the net book value until the user says so.
    private void ForgetTiedKeys()
    {
        var inferred = Free(column =>
            column.Header.IsInferred && !column.IsPrice && !Vocabulary.IsLabel(column.Header.Key)
        );
        foreach (var tied in inferred.GroupBy(column => column.Header.Key).Where(same => same.Count() > 1))
        {
            foreach (var column in tied)
                column.Header = column.Header with { Key = null };
        }
    }

    private void Choose(string key, string header)
    {
        if (header.Trim() == "")
        {
            chosen.Add(key);
            return;
        }

        // A unit that the file leaves unsaid may follow the header, as in mileage="odo, тыс. км".
        var comma = header.LastIndexOf(',');
        var units = Find(header) is null && comma > 0 ? Units.Read(Spelling.Words(header.AsSpan(comma + 1))) : null;
        if (Named(units is null ? header : header[..comma], header) is not { } column)
            return;
        chosen.Add(key);
        if (column.IsChosen)
            throw new RefusalException(
                TextBook.Common,
                "column-chosen-twice",
                new(file, null, column.Title),
                column.Key,
                key
            );
        column.Header = column.Header with { Units = units ?? column.Header.Units };
        column.Choose(Of(key), key);
    }

    private ColumnDraft? Named(string header, string? asTyped = null)
    {
        if (Find(header) is { } found)
        {
            var twins = columns
                .Where(column => column != found && column.Header.Text == header)
                .Select(column => Namesakes.Described(column.Letter, column.Title))
                .ToList();
            if (twins.Count > 0)
                problems.Add(Namesakes.Told(file, header, Namesakes.Described(found.Letter, found.Title), twins));
            return found;
        }
        var refusal = new RefusalException(
            TextBook.Common,
            "no-such-column",
            new(file),
            header,
            Names.Suggest(header, columns.Select(column => column.Title))
        );
        if (options.PassOver is null)
            throw refusal;
        options.PassOver(asTyped ?? header, refusal.Notice);
        return null;
    }

    private ColumnDraft? Find(string header)
    {
        var folded = Spelling.Fold(header);
        return columns.Find(column => column.Header.Text == header)
            ?? columns.Find(column => Spelling.Fold(column.Header.Text) == folded)
            ?? (
                columns.FindAll(column => Spelling.Fold(column.Header.Name) == folded || column.Header.Key == header)
                    is [var only]
                    ? only
                    : null
            )
            ?? columns.Find(column => column.Letter == header);
    }

    private void Recognise(Role role)
    {
        var key = KeyOf(role);
        var named = Free(column => column.Header.Key == key && (role != Role.Year || column.MayHoldYears()));
        var alike = Free(column =>
            column.Header.Hint == key && column.Survey.IsNumeric && (role != Role.Year || column.MayHoldYears())
        );
        if (role == Role.Price)
            named.Concat(alike).ToList().ForEach(column => column.IsPrice = true);
        if (chosen.Contains(key))
            return;

        // A «Цена с НДС» that holds yes and no, or nothing, is not the price beside «Цена поставщика».
        if (role == Role.Price && alike.Count > 0)
            named.RemoveAll(column => column.Survey.HasNoNumbers);
        var rivals = Narrow(named.Count > 0 ? named : alike, column => column.Cells.Filled > 0);
        if (role == Role.Price && PricesOfOne([.. named, .. alike]) is [_, ..] ofOne)
            rivals = ofOne;
        rivals = Narrow(rivals, column => !column.Header.IsInferred);
        if (role == Role.Price && options.Currency is { } wanted)
            rivals = Narrow(rivals, column => column.IsIn(Currencies.Code(wanted)));
        if (rivals.Count > 1 && role < Role.Class)
        {
            var titles = rivals.Select(column => $"{column.Letter} ({column.Title})").ToList();
            var message = TextBook.Common["rival-columns", TextBook.Common.Term(role), titles, key];
            Doubts.Add(new(role, new("rival-columns", message, new(file))));
            rivals.ForEach(column => column.Role = Role.Ignored);
        }
        else if (rivals is [var winner, ..])
        {
            winner.Role = role;
            winner.Key = key;
            if (named.Count == 0)
                problems.Add(
                    new(
                        "role-guessed",
                        TextBook.Common["role-guessed", TextBook.Common.Term(role), key],
                        new(file, null, winner.Title)
                    )
                );
        }
    }

    // Beside a quantity and «Цена за ед.», a plain «Стоимость» is the sum of the line.
    private List<ColumnDraft> PricesOfOne(List<ColumnDraft> prices) =>
        columns.Exists(column => column.Header.Key == "quantity")
            ? prices.FindAll(column => column.Cells.Filled > 0 && PriceRemarks.IsPerPiece(column.Header.Text))
            : [];

    private void StandIn(Role role, string key)
    {
        var isVacant =
            !chosen.Contains(KeyOf(role))
            && !columns.Exists(column => column.Role == role)
            && !Doubts.Exists(doubt => doubt.Role == role);
        if (
            isVacant
            && Narrow(Free(column => column.Header.Key == key), column => !column.Header.IsInferred) is [var first, ..]
        )
        {
            first.Role = role;
            first.Key = KeyOf(role);
        }
    }

    private List<ColumnDraft> Free(Predicate<ColumnDraft> fits) =>
        columns.FindAll(column => column is { IsChosen: false, Role: Role.Feature } && fits(column));

    private static List<ColumnDraft> Narrow(List<ColumnDraft> rivals, Predicate<ColumnDraft> isBetter) =>
        rivals.FindAll(isBetter) is { Count: > 0 } better ? better : rivals;
}

/// <summary>A role that several columns claim, and the refusal that meets whoever needs it.</summary>
internal sealed record RoleDoubt(Role Role, Notice Notice);
