using Otsenka.Figures;
using Otsenka.Markets.Model;
using Otsenka.Methods.Cost;
using Otsenka.Methods.Depreciation;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Methods.Comparison;

/// <summary>The adjustments that are found from the properties of the subject and of each comparable in use.</summary>
internal sealed class ReadyAdjustments(Worksheet sheet, Rows<GridComparable> rows, Characteristics subject)
{
    // Past this a listed machine needs an overhaul (Kovalev, Table 7.1.2).
    private const double HeavyWear = 0.65;
    private static readonly string[] OfAge = ["year", "age", "in-service"];

    public Stage ForWear(Adjustment given, WearTerms terms)
    {
        var own = WearOf(given, terms, null);
        var wears = Each(row => WearOf(given, terms, row));
        foreach (var row in rows)
            sheet.WarnIf(wears[row]! > HeavyWear, "comparable-much-worn", row.Title, wears[row]);
        var factors = Each(row =>
            Named(given, row, WearAdjustment.Factor(own, wears[row]!).Allowing(Allowance.MarketDepreciation))
        );
        var method = terms.MethodFor is null ? null : Method.TextsOf(terms.MethodFor(rows[0]).GetType())["title"];
        return new(given, StageKind.Factor, factors)
        {
            Wear = (own, wears),
            Covers = ["wear"],
            Explanation = method is null ? sheet.Texts["how-wear"] : sheet.Texts["how-wear-by", method],
        };
    }

    public Stage ForParameter(Adjustment given, string key)
    {
        var exponent = given.Exponent!;
        var name = Characteristics.LabelOf(key).Name;
        var own = Parameter(given, key, null);
        sheet.WarnIf(exponent <= 0 || exponent > 1, "exponent-unusual", name, exponent);
        var ratios = Each(row => own / Parameter(given, key, row));
        Text[] far = [.. rows.Where(row => ratios[row]!.Peek is < 0.5 or > 2).Select(row => row.Title)];
        sheet.WarnIf(far.Length > 0, "sizes-far-apart", name, far);
        return new(given, StageKind.Factor, Each(row => Named(given, row, Figure.Pow(ratios[row]!, exponent))))
        {
            Explanation = sheet.Texts["how-parameter", name, exponent],
        };
    }

    public Stage ForTime(Adjustment given, PriceIndex method)
    {
        List<Note> sources = [];
        var factors = Each(row =>
        {
            var date = row.Date ?? row.Price.Origin?.Date;
            sheet.Require(date is not null, "comparable-undated", row.Place, row.Title, given.Label.Name);
            var run = SheetFor(given, row, subject);
            (method with { Price = row.Price, PriceDate = date }).On(run);
            PassWarnings(run);
            sources.AddRange(run.Exhibits.OfType<Note>().Where(note => note.Text.Phrase?.Key == TableIndex.SourceNote));
            var index = run.Outputs["index"];
            return Named(given, row, method.Redenomination is null ? index : index / method.Redenomination);
        });
        var cited = sources.Select(note => note.Text).DistinctBy(text => $"{text}").Prepend(sheet.Texts["how-time"]);
        return new(given, StageKind.Factor, factors) { Covers = ["date"], Explanation = Text.Join(" ", cited) };
    }

    /// <summary>
    /// The model's price of the subject, over its price of the subject with the comparable's value of one feature.
    /// </summary>
    public Stage ForFeature(Adjustment given)
    {
        var listings = given.Listings!;
        var feature = given.Feature!;
        var isAge = OfAge.Contains(Tables.Reading.Header.Read(feature).Key);
        var column = isAge ? listings[Role.Year] ?? listings[Role.Age] : listings.Find(feature);
        sheet.Require(
            column is { Role: not (Role.Ignored or Role.Price or Role.Currency or Role.Date) },
            "feature-not-listed",
            given.Place,
            feature,
            Names.Suggest(feature, listings.Columns.Select(each => each.Title))
        );
        bool IsFeature(Characteristic item) => isAge ? OfAge.Contains(item.Key) : listings.Find(item.Key) == column;

        if (!subject.Any(IsFeature))
            throw Lacks(given, feature, null);
        var model = new MarketModel { Listings = listings }.Fit(sheet);
        var own = Explain(given, model, null, subject);
        foreach (var warning in model.Listings.Warnings.Concat(model.Warnings).Concat(own.Estimate.Notes))
            Pass(warning);
        var solver = sheet.Texts["market-solver", model.Listings.Count];
        var factors = Each(row =>
        {
            if (!row.Properties.Any(IsFeature))
                throw Lacks(given, feature, row);
            var other = Explain(
                given,
                model,
                row,
                new([.. subject.Where(item => !IsFeature(item)), .. row.Properties.Where(IsFeature)])
            );
            foreach (
                var note in other.Estimate.Notes.Where(note => own.Estimate.Notes.All(known => known.Code != note.Code))
            )
                Pass(note with { Place = row.Place });
            return Figure.Leaf(
                Level(own) / Level(other),
                Unit.None,
                LabelOf(given, row),
                new(OriginKind.Solver, Source: solver)
            );
        });
        var file = Path.GetFileName(listings.Name);
        return new(given, StageKind.Factor, factors)
        {
            Covers = [isAge ? "year" : column.Key],
            Explanation = sheet.Texts["how-market", model.Listings.Count, file, own.Estimate.Basis],
        };
    }

    // The pull of the nearest listings is no effect of the feature.
    private static double Level(Explanation explanation) =>
        explanation
            .Factors.Where(factor => factor.Key != "nearest-listings")
            .Aggregate(explanation.BasePrice, (price, factor) => price * factor.Value);

    private Explanation Explain(Adjustment given, PriceModel model, GridComparable? row, Characteristics asset)
    {
        var run = SheetFor(given, row, asset);
        run.Texts = Method.TextsOf(typeof(MarketModel));
        var explanation = model.Explain(
            new MarketModelSubject(run, model.Listings.Table).AsItIs,
            0,
            sheet.Case.Date,
            nearest: 0
        );
        return explanation.Estimate.Price is null
            ? throw new RefusalException(explanation.Estimate.Notes[0] with { Place = row?.Place ?? given.Place })
            : explanation;
    }

    private Figure WearOf(Adjustment given, WearTerms terms, GridComparable? row)
    {
        var asset = row?.Properties ?? subject;
        var stated = row is null ? terms.OfSubject : terms.OfComparables?[row];
        var wear = stated
            ?? (terms.MethodFor is { } method ? Run(given, method(row), row) : asset.Number("wear"))
            ?? throw Lacks(given, "wear", row);

        // Under a header such as «Износ, %», 35 is 35%.
        if (
            wear == asset["wear"]?.Number
            && wear.Unit != Unit.Share
            && asset["wear"]!.Place?.Key?.Contains('%') == true
        )
            wear /= 100;
        sheet.Require(wear.Value is >= 0 and < 1, "wear-out-of-range", row?.Place ?? given.Place, Whose(row), wear);
        var label = row is null ? sheet.Label("subject-wear") : sheet.Label("comparable-wear", row.Number);
        return wear.Named(label, Unit.Share);
    }

    private Figure Run(Adjustment given, Method method, GridComparable? row)
    {
        var run = SheetFor(given, row, row?.Properties ?? subject);
        var result = method.On(run);
        PassWarnings(run);

        // A curve of age gives the value that is left of a price new.
        var newPrice = result.Unit.IsMoney
            ? result.Lineage().LastOrDefault(figure => figure.Label?.Key == "new-price")
            : null;
        var wear =
            result.Unit == Unit.Share ? result
            : newPrice is null ? null
            : 1 - result / newPrice;
        sheet.Require(
            wear is not null && (wear.Allows & Allowance.MarketDepreciation) != 0,
            "no-wear-method",
            given.Place,
            Method.TextsOf(method.GetType())["title"]
        );

        // The subject's calculation is shown in full, and stands for those of the comparables.
        if (row is null)
        {
            sheet.Note("wear-of-subject", Method.TextsOf(method.GetType())["title"]);
            foreach (var exhibit in run.Exhibits.Where(exhibit => exhibit is not Chart))
                sheet.Add(exhibit);
        }
        return wear;
    }

    private Figure Parameter(Adjustment given, string key, GridComparable? row)
    {
        var asset = row?.Properties ?? subject;
        var value = asset.Number(key)
            ?? asset.Number(Tables.Reading.Header.Read(key).Key ?? key)
            ?? throw Lacks(given, key, row);
        sheet.Require(value > 0, "parameter-not-positive", value.Origin?.Place, Whose(row), value.Label!.Name);
        return value;
    }

    private Worksheet SheetFor(Adjustment given, GridComparable? row, Characteristics asset) =>
        new(sheet.Case with { Subject = asset }, sheet.Texts, key =>
            asset[key ?? ""]?.Place ?? row?.Place ?? given.Place
        )
        {
            Index = row is null ? null : $"{row.Number}",
        };

    private void PassWarnings(Worksheet run)
    {
        foreach (var warning in run.Warnings)
            Pass(warning);
    }

    private void Pass(Notice warning)
    {
        if (!sheet.Warnings.Any(known => known.Code == warning.Code && $"{known.Message}" == $"{warning.Message}"))
            sheet.Warn(warning);
    }

    private RefusalException Lacks(Adjustment given, string key, GridComparable? row) =>
        sheet.Refuse(
            "property-needed",
            row?.Place ?? given.Place,
            Whose(row),
            new Mention(key, Characteristics.LabelOf(key).Name),
            given.Label.Name
        );

    private Text Whose(GridComparable? row) => row is null ? sheet.Texts["subject"] : EvidenceTable.TitleOf(row);

    private PerComparable Each(Func<GridComparable, Figure> of)
    {
        var figures = rows.ToDictionary(row => row.Number, of);
        return new(row => figures.GetValueOrDefault(row.Number));
    }

    private static Label LabelOf(Adjustment given, Row row) => given.Label with { Index = $"{row.Number}" };

    private static Figure Named(Adjustment given, Row row, Figure factor) =>
        factor.Named(LabelOf(given, row), Unit.None);
}
