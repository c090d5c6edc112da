using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Methods;
using Otsenka.Reports.Layout;
using Otsenka.Wording;

namespace Otsenka.Reports.Verification;

/// <summary>Sets what a saved report shows beside its recomputed case.</summary>
internal sealed class Comparison
{
    private readonly Printed saved,
        fresh;
    private readonly Valuation valuation;
    private readonly Language language;
    private readonly Version version;
    private readonly ExpectedAnswers answers;
    private readonly AnswerCheck statements;
    private readonly OtherFigures others;
    private readonly List<Text> doubts;
    private readonly List<string> added = [],
        removed = [];

    public Comparison(byte[] file, Printed saved, Valuation valuation, Language language, Version version)
    {
        this.valuation = valuation;
        this.language = language;
        this.version = version;
        var document = ValuationReport.Of(valuation, embeds: true, _ => null);
        using var rewritten = new MemoryStream();
        document.Write(rewritten, saved.Format, language);
        fresh = Printed.Read(rewritten.ToArray());
        this.saved = saved.Uncalculated.Count > 0 && IsSameVersion ? Printed.Read(file, fresh) : saved;
        doubts = [.. this.saved.Doubts];
        answers = new(valuation, document, language);
        statements = new(valuation, answers, language, IsSameVersion);
        others = new(language);
    }

    private static TextBook Texts => Document.Texts;

    private bool IsSameVersion => $"{version}" == CaseArchive.Version;

    // A template does not travel, and may add its own text and leave sections out.
    private bool HasTemplate => saved.Format == ReportFormat.Docx && valuation.Report.Template is not null;

    private List<Discrepancy> Differences => statements.Differences;

    public Verdict Judge()
    {
        if (saved.Uncalculated is [var cell, ..])
        {
            doubts.Add(Texts["doubt-uncalculated", cell]);
        }
        else
        {
            statements.Check(saved);
            CheckNoneIsMissing();
            Differences.AddRange(
                new WordedAnswers(saved, language).Differences(valuation, fresh, HasTemplate, IsSameVersion)
            );
            Differences.AddRange(Qualifiers.Differences(saved, fresh, valuation, language));
            CheckNamedFigures();
            CheckLooseAmounts();
        }
        if (IsSameVersion)
            CheckOtherFigures();
        var stated = saved.Lines.Where(line => line.Voice is Voice.Amount or Voice.Words).Select(line => line.Text);
        var inline = saved.Marks.Where(mark => AnswerCheck.IsAmountMark(mark.Name));
        return new(
            Differences.Count + doubts.Count == 0,
            [.. stated.Concat(inline.Select(mark => mark.Text)).Where(text => text != "").Distinct()],
            [.. added.Distinct()],
            removed,
            IsSameVersion
        )
        {
            Differences = [.. Differences.Select(difference => difference.Text).DistinctBy(text => $"{text}")],
            Doubts = [.. doubts.DistinctBy(text => $"{text}")],
            Unchecked = [.. Unchecked().Select(key => Texts[key])],
            Change = Change(),
        };
    }

    private void CheckNoneIsMissing()
    {
        // Every version states the conclusion of a full report in its summary and at its end.
        var always = Enumerable.Repeat(valuation.Conclusion, valuation.Report.Form == ReportForm.Forensic ? 1 : 2);
        var due = IsSameVersion ? answers.Headlined : always;
        if (HasTemplate && IsSameVersion)
            due = statements.Found.Count == 0 ? [valuation.Conclusion] : [];
        foreach (var same in due.GroupBy(figure => figure.Value))
        {
            if (statements.Found.Count(figure => figure.Value == same.Key) < same.Count())
                Differences.Add(new(Texts["differs-missing", same.First()]));
        }
    }

    private void CheckNamedFigures()
    {
        var own = fresh.Lines.Select(line => line.Text).ToHashSet();
        foreach (var named in NamedFigure.AllIn(saved, answers, language))
        {
            if (named.Match(language) is { } right)
            {
                statements.Confirmed.Add(right);
            }
            else if (!own.Contains(named.Line.Text))
            {
                // A workbook computes its answers from its other figures whenever it is opened.
                var figure = named.Figures.FirstOrDefault(answers.Include);
                if (saved.Format == ReportFormat.Xlsx)
                    figure ??= named.Figures.Intersect(valuation.Conclusion.Lineage()).FirstOrDefault();
                if (figure is not null)
                    Differences.Add(new(Texts["differs-amount", named.Line.Text, figure], figure, named.Stated[0]));
                added.Add(named.Line.Text);
            }
        }
    }

    // An amount that stands alone, beside a kind of value or in a text box reads as an answer in any style.
    private void CheckLooseAmounts()
    {
        var known = fresh
            .Lines.SelectMany(others.Numbers)
            .Select(number => number.Value)
            .Concat(answers.Named.SelectMany(named => named).Select(figure => figure.Value))
            .Distinct()
            .ToList();
        foreach (var line in saved.Lines.Where(line => !line.IsAnswer && !line.IsEquation))
        {
            var amounts = StatedNumber.AmountsIn(line.Text, language).ToList();
            if (amounts.Count == 0)
                continue;
            var isAlone = StatedNumber.Read(line.Text, language)?.HasUnitOf(valuation.Conclusion, language) == true;
            var isKind = line.Cells.Count < 3 && amounts.Count == 1 && new Claims(line.Text).Kinds != "";
            if (!(isAlone || isKind || line.Floats) || amounts.TrueForAll(amount => known.Exists(amount.Rounds)))
                continue;
            added.Add(line.Text);
            if (isAlone || line.Floats)
                doubts.Add(Texts["doubt-amount", Tables.Spelling.Excerpt(line.Text, 80)]);
        }
    }

    private void CheckOtherFigures()
    {
        var extra = others.Lacking(saved, fresh);
        var lost = others.Lacking(fresh, saved);
        var originals = lost.ToLookup(OtherFigures.Wording);
        foreach (var line in extra)
        {
            var like = originals[OtherFigures.Wording(line)];
            if (like.Select(original => Replaced(original, line)).FirstOrDefault(found => found is not null) is { } was)
                Differences.Add(new(Texts["differs-amount", line.Text, was]));
            if (!HasTemplate || like.Any())
                added.Add(line.Text);
        }
        if (!HasTemplate)
            removed.AddRange(lost.Select(line => line.Text));
        foreach (var cell in OtherFigures.Rewired(saved, fresh))
        {
            added.Add(cell);
            Differences.Add(new(Texts["differs-cell", cell]));
        }
    }

    /// <summary>The answer in whose place an edited line has another number.</summary>
    private Figure? Replaced(PrintedLine original, PrintedLine edited) =>
        others
            .Numbers(original)
            .Zip(others.Numbers(edited))
            .SelectMany(pair =>
                answers.Figures.Where(figure =>
                    figure.Unit.IsMoney && pair.First.States(figure) && !pair.Second.States(figure)
                )
            )
            .FirstOrDefault();

    // A report that an older method computed agrees with itself, so it nowhere states the value found today.
    private MethodChange? Change()
    {
        if (doubts.Count > 0 || Differences is not [{ Figure: { } figure, Stated: { } stated }, ..])
            return null;
        var isEdited = Differences.Exists(difference =>
            difference.Figure is null
            || (statements.Confirmed.Contains(difference.Figure) && new Claims(difference.Stated!).WithVat is null)
        );
        var revised = (
            from step in valuation.Steps
            let result = step == valuation.Concluding ? valuation.Conclusion : step.Value
            from revision in RevisedAttribute.Of(step.Inputs, result, valuation.Files.Count > 0)
            where revision.Version > version
            select (Method: step.Entry.Id, revision.Version)
        ).ToList();
        return isEdited || revised.Count == 0
            ? null
            : new(
                [.. revised.Select(step => step.Method).Distinct()],
                $"{revised.Max(step => step.Version)}",
                stated,
                figure
            );
    }

    private IEnumerable<string> Unchecked()
    {
        List<string> keys = ["unchecked-inputs", "unchecked-prose", "unchecked-pictures"];
        if (HasTemplate)
            keys.Add("unchecked-template");
        if (!IsSameVersion)
            keys.Add(saved.Format == ReportFormat.Xlsx ? "unchecked-formulas" : "unchecked-figures");
        return keys.Concat(saved.Unread.Order(StringComparer.Ordinal));
    }
}

/// <summary>Why a report of an earlier version cannot be confirmed, though nothing suggests an edit.</summary>
/// <param name="Methods">The ids of the methods that were corrected or improved.</param>
/// <param name="Version">The version that did so.</param>
/// <param name="Stated">What the report states.</param>
/// <param name="Recomputed">What the methods give now.</param>
internal sealed record MethodChange(IReadOnlyList<string> Methods, string Version, string Stated, Figure Recomputed);
