using Otsenka.Tables;

namespace Otsenka.Markets;

/// <summary>Where an age comes from, the surest first.</summary>
internal enum AgeSource
{
    Stated,
    Year,
    Name,
    Service,
    None,
}

/// <summary>The columns of a table that tell the age of its rows.</summary>
internal sealed class AgeColumns
{
    private readonly Column? ages;
    private readonly Column? years;
    private readonly Column? inService;

    public AgeColumns(Table table)
    {
        ages = table[Role.Age];
        years = table[Role.Year];
        inService = table.Find("in-service");
        if (table.Count > 0 && inService is { Kind: CellKind.Date, Doubt: { } doubt } && ages is null && years is null)
            throw new Wording.RefusalException(doubt);
    }

    public (double Age, AgeSource Source) Of(int row, DateOnly on, int? yearInName)
    {
        var stated = ages?.Number(row) ?? double.NaN;
        if (stated >= 0)
            return (stated, AgeSource.Stated);
        var year = years?.Number(row) ?? double.NaN;
        if (year is >= 1800 and <= 9999)
            return (Age.Between(Age.MadeIn((int)year), on), AgeSource.Year);
        if (yearInName is { } named)
            return (Age.Between(Age.MadeIn(named), on), AgeSource.Name);
        return inService?.Date(row) is { } start
            ? (Age.Between(start, on), AgeSource.Service)
            : (double.NaN, AgeSource.None);
    }
}
