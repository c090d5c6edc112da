using Otsenka.Cases.Binding;
using Otsenka.Figures;
using Otsenka.Methods;
using Otsenka.Tables;
using Otsenka.Wording;
using static Otsenka.Cases.Binding.Scope;

namespace Otsenka.Cases.Running;

/// <summary>One run of a case: binds each step, calculates it, and accounts for all that it was given.</summary>
internal sealed class CaseRun(Case written, (Table Register, int Row)? asset)
{
    private readonly Scope scope = new(written.ReadTable, asset);
    private readonly HashSet<(string Code, Place? Place)> told = [];
    private Givens top = new();
    private ReportSettings report = new();

    // A past price is no fault in a step that an index may yet bring up to date.
    private bool mayBeIndexed;

    public Valuation Run()
    {
        var root = written.Root;
        if (root["format"] is Scalar format && Typed.Number(format.Text) > Case.Format)
            throw Refuse("newer-format", format.Place, format.Text, Case.Format);
        var binder = new Binder(scope);
        var head = (CaseHead)binder.Bind(root, Case.Head);
        if (head.Steps is not Mapping { Entries.Count: > 0 } steps)
            throw Refuse("expected-steps", head.Steps.Place);

        top = binder.Givens;
        report = head.Report ?? report;
        var currency = Unit.Money(head.Currency).Code;
        var ratesPlace = (root["rates"] ?? root).Place;
        var rates = head.Rates?.For(currency, head.Date, file => scope.ReadTable(file, new(), ratesPlace), ratesPlace);
        scope.Circumstances = new(head.Date, currency, head.Subject, rates ?? ExchangeRates.None);
        scope.Pending = steps;
        var concluding = Concluding(head, steps, root["conclusion"]?.Place);
        RunSteps(steps, concluding, VatTerms.Of(head.Assignment));

        var valuation = new Valuation(head, scope.Circumstances, scope.Steps, scope.Steps[concluding], scope.Uncertain)
        {
            Report = report,
            Files = scope.Files,
            Tables = scope.Tables,
            Readings = scope.Readings,
            AlsoStated = Results(report.AlsoState, root["report"]),
            Answered =
            [
                .. (head.Assignment?.Questions ?? []).Select(question => Results(question.Results, root["assignment"])),
            ],
        };
        valuation.OwnWarnings =
        [
            .. WarningAnswers.Apply(CaseChecks.Of(valuation, head, top, scope.IsTemplate), report.Answers),
        ];

        // In a template a warning arises on some rows only.
        if (!scope.IsTemplate)
            valuation.OwnWarnings =
            [
                .. valuation.OwnWarnings,
                .. WarningAnswers.Idle(valuation.Warnings, report.Answers, root["report"]?.Place),
            ];
        return valuation;
    }

    private static int Concluding(CaseHead head, Mapping steps, Place? place)
    {
        List<string> names = [.. steps.Entries.Select(step => step.Key)];
        if (head.Conclusion?.TrimStart('=').Trim() is not { Length: > 0 } name)
            return names.Count - 1;
        return names.Contains(name)
            ? names.IndexOf(name)
            : throw Refuse("unknown-step", place, name, Names.Suggest(name, names));
    }

    private List<Figure> Results(IEnumerable<string> references, Node? holder) =>
        [.. references.Select(name => scope.Result(new($"={name.TrimStart('=')}", holder!.Place)).Figure)];

    // Up to the last step that takes VAT out or puts it in by itself, amounts are left on the basis that they have.
    private void RunSteps(Mapping steps, int concluding, VatTerms terms)
    {
        Shape?[] shapes = [.. steps.Entries.Select(step => ShapeOf(step.Value))];
        var lastOwn = Array.FindLastIndex(shapes, shape => shape?.MovesVat == true);
        var lastIndexing = Array.FindLastIndex(shapes, shape => shape?.TakesIndex == true);
        foreach (var (index, (name, step)) in steps.Entries.Index())
        {
            scope.Vat = index > lastOwn ? terms : terms with { Basis = VatBasis.NotStated };
            mayBeIndexed = index <= lastIndexing;
            try
            {
                scope.Steps.Add(RunStep(name, step, concludes: index == concluding));
            }
            catch (RefusalException refusal)
            {
                throw new RefusalException(
                    refusal.Notice with
                    {
                        Step = name,
                        Place = refusal.Notice.Place ?? step.Place,
                    }
                );
            }
        }
    }

    private static Shape? ShapeOf(Node step) =>
        step is Mapping keys && keys["method"] is Scalar method ? Catalogue.Find(method.Text.Trim())?.Shape : null;

    private StepResult RunStep(string name, Node node, bool concludes)
    {
        if (name == Asset || name.Contains('.'))
            throw Refuse("bad-step-name", node.Place, name);
        var keys = node as Mapping ?? throw Refuse("expected-steps", node.Place);
        scope.Inputs.Clear();
        var binder = new Binder(scope);
        var head = (StepHead)binder.Bind(Part(keys, ofHead: true), Case.Step);
        var entry = Catalogue.Get(head.Method, keys["method"]?.Place);
        var method = (Method)binder.Bind(Part(keys, ofHead: false), entry.Shape);

        var sheet = new Worksheet(scope.Circumstances!, entry.Texts, key => Locate(keys, key));
        sheet.Caption = head.Caption;
        sheet.Earlier = scope.Steps.Select(step => step.Outcome);
        sheet.EarlierOffers = scope.Steps.SelectMany(step => step.Sheet.Offers);
        sheet.IsOfRegister = scope.IsTemplate;
        sheet.Gives(head.KindOfValue, head.Premise, head.Approach);
        sheet.AllowDeductingAgain(head.DeductAgain);
        var value = Calculate(method, sheet, binder.Givens);
        value = VatChecks.Conclude(sheet, value, binder.Givens, concludes ? scope.Vat : VatTerms.None);
        sheet.MarkResultsRead(value);
        Account(sheet, binder.Givens);
        if (!scope.IsTemplate)
            WarningAnswers.Idle(sheet.Warnings, head.Answers, keys["answers"]?.Place).ForEach(sheet.Warn);
        return new(name, head, entry, method, sheet, value) { AnswersOfCase = report.Answers };
    }

    // Unlike units are the cause of whatever else the method finds wrong with its figures.
    private Figure Calculate(Method method, Worksheet sheet, Givens givens)
    {
        try
        {
            return method.On(sheet);
        }
        catch (RefusalException)
        {
            UnitChecks.RequireAlike(top.Properties.Concat(givens.Properties));
            throw;
        }
    }

    // What the method has warned of itself needs no second warning.
    private void Account(Worksheet sheet, Givens givens)
    {
        UnitChecks.RequireAlike(top.Properties.Concat(givens.Properties));
        var numbers = givens.Numbers.FindAll(given => !sheet.HasWarnedOf(given.Figure));
        Notice[] doubts =
        [
            .. givens.Warnings.Where(warning => !sheet.Warnings.Contains(warning)),
            .. Implausible.Among(
                numbers.Where(given => !mayBeIndexed || given.Measure is not MoneyAttribute),
                sheet.Case.Date
            ),
            .. VatChecks.Doubts(givens.Numbers, scope.Vat),
            .. Unused.Among(numbers, givens.Untaken),
        ];
        foreach (var doubt in doubts.Where(IsNews))
            sheet.Warn(doubt);
    }

    // Several steps may read one property of the subject, or one file.
    private bool IsNews(Notice doubt) => doubt.Place is null || told.Add((doubt.Code, doubt.Place));

    private Place? Locate(Mapping step, string? key) =>
        key is null ? step.Place : step[key]?.Place ?? scope.Circumstances!.Subject[key]?.Place ?? step.Place.At(key);

    private static Mapping Part(Mapping step, bool ofHead) =>
        step with
        {
            Entries = [.. step.Entries.Where(entry => Case.Step.Keys.Contains(entry.Key) == ofHead)],
        };
}
