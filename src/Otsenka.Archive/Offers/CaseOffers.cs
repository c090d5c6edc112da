using System.Globalization;
using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Files.Cases;
using Otsenka.Methods.Comparison;
using Otsenka.Tables;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Archive.Offers;

/// <summary>The comparables that a case lists, at their prices before any conversion or adjustment.</summary>
internal static class CaseOffers
{
    private static readonly string[] Named = ["make", "model", "year", Withdrawals.Key];

    public static bool IsCase(string path) => Path.GetExtension(path).ToLowerInvariant() is ".yaml" or ".yml";

    public static OfferBatch Read(string path, TableOptions options)
    {
        var valuation = CaseFile.Load(path).Run();
        var subject = valuation.Circumstances.Subject;
        var rows = valuation.Steps.SelectMany(Comparables).DistinctBy(row => row.Place).ToList();
        var stated = rows.FindAll(row => StatedPrice(row) is not null);
        if (stated.Count == 0)
            throw new RefusalException(ArchiveFile.Texts, "case-without-comparables", new(path));

        List<Notice> warnings =
        [
            .. NamedFiles.Outside(path, stated.Select(row => row.Screenshot).Where(OfferEvidence.IsPicture)!),
        ];
        if (stated.Count < rows.Count)
            warnings.Add(About("comparables-calculated", rows.Count - stated.Count));
        var own = NameOf(subject, Text(subject, "name"));
        var unnamed = stated.Count(row => NameOf(row).Short == "");
        if (unnamed > 0 && own.Short != "")
            warnings.Add(About("comparables-named-as-subject", unnamed, own.Short));

        // Two steps may list one comparable, whereas two equal rows of one step are two offers.
        var offers = stated
            .Select(row => (Offer: Offer(row, own, path, options), row.Number))
            .DistinctBy(row =>
                (row.Number, row.Offer.Date, row.Offer.Price, row.Offer.Link, Identity.Description(row.Offer))
            );
        return new([.. offers.Select(row => row.Offer)], warnings);

        Notice About(string code, params object?[] arguments) =>
            new(code, ArchiveFile.Texts[code, arguments], new(path));
    }

    private static IEnumerable<Comparable> Comparables(StepResult step) =>
        step
            .Inputs.GetType()
            .GetProperties()
            .Where(input => input.PropertyType.IsAssignableTo(typeof(IEnumerable<Comparable>)))
            .SelectMany(input => (IEnumerable<Comparable>?)input.GetValue(step.Inputs) ?? []);

    // Null for a price that is the result of a formula or of another step, and so no one's offer.
    private static Figure? StatedPrice(Comparable row)
    {
        var price = row.Price;
        while (price.Origin is null && price.Operands.FirstOrDefault(operand => operand.Unit.IsMoney) is { } before)
            price = before;
        return price is { Operation: Operation.Leaf, Origin.Kind: OriginKind.Input, Value: > 0 } ? price : null;
    }

    private static Sighting Offer(Comparable row, AssetName subject, string path, TableOptions options)
    {
        var price = StatedPrice(row)!;
        var evidence = EvidenceTable.Of(row, isUsed: true);
        var currency = OfferBatch.CurrencyOf(Currencies.Code(price.Unit.Code), options, () => row.Place);
        var cells = row.Properties.Where(item => !Named.Contains(KeyOf(item)) && item.Text != "").Select(Cell).ToList();
        if (evidence is { Screenshot: { } words, Picture: null })
            cells.Add((new("screenshot"), words));
        return new(
            OfferBatch.DateOf(evidence.Date, options, () => row.Place),
            new(price.Value, currency, row.WithVat ?? price.WithVat(null)) { VatRate = price.Origin!.VatRate },
            NameOf(row) is { Short: not "" } name ? name : subject,
            new([.. cells.Select(cell => cell.Column)], [.. cells.Select(cell => cell.Value)])
        )
        {
            Year = Find(row.Properties, "year")?.Number?.Value is > 0 and < 10_000 and var year ? (int)year : null,
            Link = evidence.Link,
            IsWithdrawn = Withdrawals.IsMarked(Text(row.Properties, Withdrawals.Key)),
            // An earlier case is no source that a reader of the next report could check.
            Source = evidence.Source ?? AdvertLinks.Site(evidence.Link) ?? "",
            Picture = evidence.Picture is { } picture ? CaseFile.Beside(path, picture) : null,
        };
    }

    private static (DetailKind Column, object Value) Cell(Characteristic item)
    {
        var key = KeyOf(item);
        if ((item.Number ?? item.Quantity) is not { } number || Vocabulary.IsLabel(key))
            return (new(key), item.Text);
        if (number.Unit.IsMoney)
            return (new(key), string.Create(CultureInfo.InvariantCulture, $"{number.Value:0.##} {number.Unit.Code}"));
        if (number.Unit == Unit.Date || item.Text.EndsWith('%'))
            return (new(key), item.Text);
        var isUsual =
            (key, item.Measure) is ("mileage", Units.Kilometres) or ("hours", Units.Hours) or ("age", Units.Years);
        return (new(key, isUsual ? null : item.Measure), number.Value);
    }

    // «Аналог 2» is a row's label, and no asset's name.
    private static AssetName NameOf(Comparable row)
    {
        var words = Spelling.Words(row.Name).FindAll(word => word.Any(char.IsLetter));
        var isLabel = words.TrueForAll(word => word.Length == 1 || Vocabulary.KeyOf([word]) == "name");
        return NameOf(row.Properties, isLabel ? "" : row.Name!);
    }

    private static AssetName NameOf(Characteristics properties, string title) =>
        new(Text(properties, "make"), Text(properties, "model"), title);

    private static string Text(Characteristics properties, string key) => Find(properties, key)?.Text ?? "";

    private static Characteristic? Find(Characteristics properties, string key) =>
        properties.FirstOrDefault(item => KeyOf(item) == key);

    private static string KeyOf(Characteristic item) =>
        Vocabulary.KeyOf(Spelling.Words(item.Key)) ?? item.Key.ToLowerInvariant();
}
