using Otsenka.Cases.Formulas;
using Otsenka.Figures;
using Otsenka.Methods;
using Otsenka.Wording;
using static Otsenka.Cases.Binding.Scope;

namespace Otsenka.Cases.Binding;

// Formulas: what their names stand for.
internal sealed partial class Binder
{
    private const int LongestSymbol = 24;

    // An amount in a formula may be of any sign and date; it is only brought to the case's terms.
    private static readonly MoneyAttribute Operand = new() { Min = double.NegativeInfinity, Usual = null };
    private static readonly MoneyAttribute OperandAsItIs = new()
    {
        Min = double.NegativeInfinity,
        Usual = null,
        Vat = VatRule.Own,
    };

    private static readonly RateAttribute AnyShare = new() { Min = double.NegativeInfinity, Usual = null };

    /// <summary>
    /// True for any <c>=…</c> but one that is, or is plainly meant for, the name of a step or of its output.
    /// </summary>
    private bool IsFormula(Scalar scalar)
    {
        var text = scalar.Text[1..].Trim();
        if (scope.IsResult(text))
            return scope.Inputs.ContainsKey(text);
        var isPlainName =
            text is [not (>= '0' and <= '9'), ..]
            && text.All(letter => char.IsLetterOrDigit(letter) || letter is '.' or '_');
        if (!isPlainName || scope.Inputs.Count > 0)
            return true;
        var namesStep = scope.Pending?[text.Split('.')[0]] is not null;
        return Exists(text) && !namesStep;
    }

    private Figure Evaluate(Scalar written, Setting setting)
    {
        var formula = new FormulaText(written.Text.StartsWith('=') ? written.Text : $"={written.Text}", written.Place);
        var parsed = Parsed.Of(written, formula, Exists);
        var taxes = new FormulaVat(scope.Vat, Givens, written.Place);
        var amounts = taxes.IsAtWorkIn(parsed.Numbers) ? OperandAsItIs : Operand;
        var inner = new Setting(setting.Label, new(setting.Origin.Kind));
        Dictionary<string, Figure> known = [];
        return new Evaluation(formula, Resolve, taxes.Review).Of(parsed.Expression);

        Figure Resolve(Expression part)
        {
            if (part is Literal amount)
                return BindAmount(amount);
            var name = (Name)part;
            if (!known.ContainsKey(name.Text))
                known[name.Text] = Find(name, formula, amounts, inner);
            return known[name.Text];
        }

        Figure BindAmount(Literal amount)
        {
            var cell = new Scalar("", written.Place)
            {
                IsCell = true,
                Number = amount.Value,
                Unit = amount.Currency,
            };
            var label = new Label($"amount-{amount.At}", TextBook.Common["formula-amount"], "A", $"{known.Count + 1}");
            return BindFigure(cell, amounts, inner with { Label = label });
        }
    }

    // A later step exists too, so that its name is refused rather than read as a difference.
    private bool Exists(string name) =>
        scope.Inputs.ContainsKey(name)
        || scope.IsResult(name)
        || name.Split('.', 2) switch
        {
            [Asset, var column] => scope.HasColumn(column) || (!column.Contains('-') && !column.Contains('.')),
            ["subject", var key] => scope.Circumstances?.Subject[key] is not null || !key.Contains('-'),
            ["comparable", var key] => !key.Contains('-') || scope.Comparable?.Invoke(key) is not null,
            [var only] => only == "date" || scope.Pending?[only] is not null,
            _ => false,
        };

    private Figure Find(Name name, FormulaText formula, MoneyAttribute amounts, Setting setting)
    {
        var reference = new Scalar($"={name.Text}", formula.Place);
        if (scope.Inputs.TryGetValue(name.Text, out var input))
            return input;
        var parts = name.Text.Split('.', 2);
        var namesStep = scope.Pending?[parts[0]] is not null;
        if (namesStep && (scope.IsResult(name.Text) || parts[0] is not ("subject" or "comparable")))
        {
            var (result, step) = scope.Result(reference);
            var isCaptionedStep = parts.Length == 1 && step.Head.Caption is not null;
            var label = LabelFor(name.Text, isCaptionedStep ? step.Title : result.Label?.Name ?? step.Title);
            return BindFigure(reference, result.Unit.IsMoney ? amounts : Anything, setting with { Label = label });
        }
        return parts switch
        {
            [Asset, var column] => OfCell(scope.Cell(column, reference), amounts, setting),
            ["subject", var key] when scope.Circumstances is { } circumstances => OfProperty(
                circumstances.Subject,
                key,
                name,
                formula
            ),
            ["comparable", var key] when scope.Comparable is { } comparable => comparable(key)
                ?? throw formula.Mistake("formula-comparable-lacks", name.At, Mention.OfProperty(key)),
            ["date"] when scope.Circumstances is { } circumstances => circumstances.Day,
            _ => throw formula.Mistake(
                "formula-unknown-name",
                name.At,
                Mention.OfFormula(name.Text),
                Suggest(name.Text)
            ),
        };
    }

    private Figure OfCell(Scalar cell, MoneyAttribute amounts, Setting setting)
    {
        var title = cell.Place.Key ?? "";
        var label = LabelFor(title, Text.Plain(title));
        if (cell.Text == "")
            throw Blank(cell, label);
        if (cell.Date is { } date)
            return Figure.Leaf(date, label, new(OriginKind.Input, cell.Place));
        if (cell is { Unit: Tables.Reading.Units.Percent })
            return BindFigure(cell, AnyShare, setting with { Label = label });
        var isMoney = cell.IsMoney && scope.Circumstances is not null;
        return BindFigure(cell, isMoney ? amounts : Anything, setting with { Label = label });
    }

    // The subject's own figure is shared, so that its error counts once.
    private Figure OfProperty(Characteristics subject, string key, Name name, FormulaText formula)
    {
        if (subject[key] is not { } property)
            throw new RefusalException(
                formula.Mistake("formula-subject-lacks", name.At, Mention.OfProperty(key)).Notice with
                {
                    Code = "missing-input",
                }
            );
        var label = Characteristics.LabelOf(property.Key);
        label = (label.Symbol is null ? LabelFor(key, label.Name) : label) with
        {
            Key = name.Text,
            Index = scope.Comparable is null ? null : "0",
        };
        var origin = new Origin(OriginKind.Input, property.Place);
        return Typed.Date(property.Text) is { } date
            ? Figure.Leaf(date, label, origin)
            : subject.Number(key)!.Named(label, origin: origin with { Source = property.Number?.Origin?.Source });
    }

    private Text Suggest(string name)
    {
        List<string> names =
        [
            .. scope.Inputs.Keys,
            .. scope.Steps.Select(step => step.Name),
            .. scope.Circumstances?.Subject.Select(property => $"subject.{property.Key}") ?? [],
            .. scope.Register?.Columns.Select(column => $"[asset.{column.Header}]") ?? [],
        ];
        return names.Count == 0 ? TextBook.Common["formula-no-names"] : Names.Suggest(name, names, Mention.OfFormula);
    }

    /// <summary>A user's own name is its symbol. What follows a hyphen or a point is set below the line.</summary>
    private static Label LabelFor(string name, Text title)
    {
        var words = name.Split(['-', '.', '_'], 2);
        var symbol =
            words is [{ Length: > 0 } first, { Length: > 0 } rest] && rest.All(char.IsAscii)
                ? $"{first}_{rest.Replace('_', ' ')}"
                : name.Replace('_', ' ');
        return new(name, title, symbol.Length <= LongestSymbol ? symbol : null);
    }
}
