using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Tables;

/// <summary>The currency and the VAT of each amount in a table: by its cell, else its header, else its row.</summary>
internal sealed class AmountTerms
{
    private static readonly string[] VatHeaders = Folded("ндс|пдв|vat|nds|учёт ндс|наличие ндс");
    private static readonly string[] Yes = Folded("да|так|есть|включён|вкл|учтён|+|yes|y|true|истина|included");
    private static readonly string[] No = Folded(
        "нет|не|ні|без|не включён|не учтён|не облагается|no|n|false|ложь|excluded"
    );

    private readonly Table table;
    private readonly Column? currency;
    private readonly Column? vat;
    private readonly string[] currencies;
    private readonly bool?[] vats;

    public AmountTerms(Table table)
    {
        this.table = table;
        currency = table.Columns.FirstOrDefault(column => column.Role == Role.Currency);
        currencies = [.. currency?.Groups.Select(Currencies.Code) ?? []];
        vat = table.Columns.FirstOrDefault(column =>
            MeaningOfYes(column) is not null && HoldsNoSums(column) && Answers(column).Any(answer => answer is not null)
        );
        vats = vat is null ? [] : [.. Answers(vat)];
    }

    /// <summary>The column that says whether each row's amounts include VAT.</summary>
    public Column? VatColumn => vat;

    public string? CurrencyOf(Column column, int row)
    {
        var own = column.Cells.Beside?[column.Code(row)];
        var ofRow = own?.Measure is null ? OfRow(column, row) : null;
        var above = Currencies.Narrowed(column.Heading.Units, ofRow);
        return own is null ? above : Currencies.Narrowed(own, above);
    }

    public bool? VatOf(Column column, int row) =>
        column.Cells.Beside?[column.Code(row)]?.WithVat
        ?? column.Heading.Units.WithVat
        ?? (vat is not null && column.MayHoldMoney ? vats[vat.Code(row)] : null);

    /// <summary>One notice for each column whose amounts are said to be in two currencies at once.</summary>
    public IEnumerable<Notice> Conflicts()
    {
        var amounts = table.Columns.Where(column => column.MayHoldMoney).ToList();

        // Beside «Стоимость в валюте», a column «Стоимость, руб.» rightly differs from the row's currency.
        var servesAnother = amounts.Exists(column => column.HoldsMoney && column.Heading.Units.Currency is null);
        foreach (var column in amounts)
        {
            var checksHeader = currency is not null && !servesAnother && column.Heading.Units.Currency is not null;
            if (!checksHeader && column.Cells.Beside is null)
                continue;
            var rows = table.RowsWhere(row => Overruled(column, row, checksHeader) is not null);
            if (rows.Count == 0)
                continue;
            var pairs = rows.Select(row => $"{CurrencyOf(column, row)} ≠ {Overruled(column, row, checksHeader)}");
            yield return Audit.About(table, rows, "currency-conflict", column, Audit.Few(pairs.Distinct()));
        }
    }

    private static string[] Folded(string words) => Array.ConvertAll(words.Split('|'), Spelling.Fold);

    // A yes under «Без НДС» means a price without the tax. Null for a column that is about something else.
    private static bool? MeaningOfYes(Column column)
    {
        var name = column.IsChosen ? column.Key : column.Heading.Name;
        if (VatHeaders.Contains(string.Concat(Spelling.Words(name))))
            return true;
        var rest = Spelling.Words(PriceRemarks.Without(name, out var withVat));
        return rest.Count == 0 || Vocabulary.KeyOf(rest) == "price" ? withVat : null;
    }

    // A rate or a sum of the tax does not say whether the price includes it.
    private static bool HoldsNoSums(Column column) =>
        column.Cells.Numbers is not { } numbers || Array.TrueForAll(numbers, number => number is 0 or 1 or double.NaN);

    private static IEnumerable<bool?> Answers(Column column)
    {
        var yes = MeaningOfYes(column);
        foreach (var text in column.Cells.Texts)
        {
            var word = Spelling.Fold(text).TrimEnd('.');
            PriceRemarks.Without(text, out var stated);
            yield return word == "1" || Yes.Contains(word) ? yes
            : word == "0" || No.Contains(word) ? !yes
            : stated;
        }
    }

    private string? OfRow(Column column, int row)
    {
        if (!column.MayHoldMoney || currency is null)
            return null;
        var group = currency.Group(row);
        return group >= 0 ? currencies[group] : null;
    }

    // The currency that the header or the row names, where the amount is taken in another.
    private string? Overruled(Column column, int row, bool checksHeader)
    {
        if (column.State(row) != CellState.Read)
            return null;
        var header = column.Heading.Units.Currency is null ? null : column.Heading.Units;
        var ofRow = OfRow(column, row);
        var above = header is null ? ofRow : Currencies.Narrowed(header, ofRow);
        var taken = CurrencyOf(column, row);
        return !Currencies.Agree(taken, above) ? above
            : checksHeader && !Currencies.Agree(taken, ofRow) ? ofRow
            : null;
    }
}
