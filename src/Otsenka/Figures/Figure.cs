using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Otsenka.Wording;

namespace Otsenka.Figures;

/// <summary>An immutable, finite number that remembers its unit, its formula and the figures it came from.</summary>
[JsonConverter(typeof(ResultConverter<Figure>))]
public sealed partial class Figure : IReadable, IJsonResult
{
    private static readonly DateOnly DayZero = new(1899, 12, 30);
    private readonly Figure[] operands;

    private Figure(double value, Unit unit, Operation operation, params Figure[] operands)
        : this(value, unit, operation, operands, mayBeUndefined: false) { }

    private Figure(double value, Unit unit, Operation operation, Figure[] operands, bool mayBeUndefined)
    {
        Peek = value;
        Unit = unit;
        Operation = operation;
        this.operands = operands;
        foreach (var operand in operation.Substance(operands))
        {
            Allows |= operand.Allows;
            Vat |= operand.Vat;
            IsVatAssumed |=
                operand.Unit.IsMoney
                && operand.Peek != 0
                && (operand.IsVatAssumed || operand.Vat == VatBasis.NotStated);
        }

        // A ratio of two amounts is on no basis.
        if (!unit.IsMoney)
            Vat = VatBasis.NotStated;
        if (!double.IsFinite(value) && !mayBeUndefined)
            throw new RefusalException(TextBook.Common, "not-a-number", null, Formula.Of(this).Numbers);
    }

    public double Value
    {
        get
        {
            MarkRead();
            return Peek;
        }
    }

    public Unit Unit { get; }

    public Operation Operation { get; }

    public IReadOnlyList<Figure> Operands => operands;

    public Label? Label { get; private init; }

    public Origin? Origin { get; private init; }

    public Allowance Allows
    {
        get => Vat == VatBasis.Excluded ? field | Allowance.VatRemoved : field & ~Allowance.VatRemoved;
        private init;
    }

    /// <summary>Whether an amount includes VAT. A result has the basis of the amounts that it is made of.</summary>
    internal VatBasis Vat { get; private init; }

    /// <summary>True where some of those amounts state no basis, and are only taken to be like the others.</summary>
    internal bool IsVatAssumed { get; private init; }

    /// <summary>The value, without counting as a use of it.</summary>
    internal double Peek { get; }

    /// <summary>
    /// True once the value of this figure, or of one made from it, has been asked for. It tells which inputs moved
    /// nothing.
    /// </summary>
    internal bool WasRead { get; private set; }

    /// <summary>True for a number that belongs to the formula itself, such as the 1 in 1 − k.</summary>
    public bool IsConstant => Operation == Operation.Leaf && Label is null;

    /// <summary>True where it rests on no other named figure: a leaf, or an input's formula of bare numbers.</summary>
    internal bool IsGiven =>
        Operation == Operation.Leaf
        || (Origin?.IsFormula == true && Lineage().SkipLast(1).All(figure => figure.Label is null));

    public static implicit operator Figure(double constant) => new(constant, Unit.None, Operation.Leaf);

    /// <summary>A number of the formula itself that is printed in a unit, as 18% is.</summary>
    internal static Figure Constant(double value, Unit unit) => new(value, unit, Operation.Leaf);

    /// <summary>
    /// An operation that may have no finite result, as in the branch of a condition that is not taken. It must never be
    /// named.
    /// </summary>
    internal static Figure Unchecked(Operation operation, params Figure[] operands) =>
        new(
            operation.Apply(Array.ConvertAll(operands, operand => operand.Peek)),
            operation.UnitOf(operands),
            operation,
            operands,
            mayBeUndefined: true
        );

    /// <summary>A figure that comes from outside the calculation.</summary>
    public static Figure Leaf(double value, Unit unit, Label label, Origin origin) =>
        new(value, unit, Operation.Leaf) { Label = label, Origin = origin };

    /// <summary>A day as a figure; the difference of two is in days.</summary>
    public static Figure Leaf(DateOnly day, Label label, Origin origin) => Leaf(Serial(day), Unit.Date, label, origin);

    /// <summary>A day's number in a spreadsheet.</summary>
    internal static int Serial(DateOnly day) => day.DayNumber - DayZero.DayNumber;

    /// <summary>This figure under a name, and in <paramref name="unit"/> if one is given.</summary>
    public Figure Named(Label label, Unit? unit = null, Origin? origin = null) =>
        new(Peek, unit ?? Unit, Operation.Same, this) { Label = label, Origin = origin };

    /// <summary>This figure, measured in a unit that arithmetic could not tell.</summary>
    public Figure In(Unit unit) => new(Peek, unit, Operation.Same, this);

    /// <summary>This figure, marked as already allowing for something.</summary>
    public Figure Allowing(Allowance allowance) =>
        new(Peek, Unit, Operation.Same, this)
        {
            Allows = Allows | allowance,
            Vat = allowance.HasFlag(Allowance.VatRemoved) ? VatBasis.Excluded : Vat,
        };

    /// <summary>
    /// The basis of VAT that can be claimed for this amount, where unstated ones are on <paramref name="assigned"/>.
    /// </summary>
    internal bool? WithVat(bool? assigned) =>
        !Unit.IsMoney ? null
        : Vat == VatBasis.NotStated ? assigned
        : IsVatAssumed && Vat.ToFlag() != assigned ? null
        : Vat.ToFlag();

    /// <summary>This amount, known to be on another basis of VAT.</summary>
    internal Figure On(VatBasis basis) => new(Peek, Unit, Operation.Same, this) { Vat = basis, IsVatAssumed = false };

    /// <summary>
    /// The result of a formula that takes and gives amounts without VAT, unless one is known to include it.
    /// </summary>
    internal Figure WithoutVat() => Vat.HasFlag(VatBasis.Included) ? this : On(VatBasis.Excluded);

    /// <summary>The same figure with another origin.</summary>
    internal Figure From(Origin origin, VatBasis? vat = null) =>
        new(Peek, Unit, Operation, operands)
        {
            Label = Label,
            Origin = origin,
            Allows = Allows,
            Vat = vat ?? Vat,
            IsVatAssumed = vat is null && IsVatAssumed,
        };

    /// <summary>This figure and all that it came from, each once, operands before results.</summary>
    public IReadOnlyList<Figure> Lineage() => Lineage(_ => false);

    /// <summary>The lineage down to the figures that <paramref name="stopsAt"/> accepts, and no further.</summary>
    internal IReadOnlyList<Figure> Lineage(Func<Figure, bool> stopsAt)
    {
        List<Figure> order = [];
        HashSet<Figure> seen = [this];
        Stack<(Figure Figure, int Next)> path = new([(this, 0)]);
        while (path.TryPop(out var at))
        {
            if (at.Next == at.Figure.operands.Length || (at.Next == 0 && stopsAt(at.Figure)))
            {
                order.Add(at.Figure);
                continue;
            }
            path.Push((at.Figure, at.Next + 1));
            if (seen.Add(at.Figure.operands[at.Next]))
                path.Push((at.Figure.operands[at.Next], 0));
        }
        return order;
    }

    /// <summary>
    /// What this figure would be if <paramref name="figure"/> were <paramref name="value"/>. It may be NaN.
    /// </summary>
    public double WhatIf(Figure figure, double value)
    {
        Dictionary<Figure, double> values = [];
        foreach (var node in Lineage())
        {
            values[node] =
                node == figure ? value
                : node.Operation == Operation.Leaf ? node.Value
                : node.Operation.Apply(Array.ConvertAll(node.operands, operand => values[operand]));
        }
        return values[this];
    }

    /// <summary>This figure, then each that it merely renames.</summary>
    public IEnumerable<Figure> Renamings() =>
        Operation == Operation.Same ? operands[0].Renamings().Prepend(this) : [this];

    /// <summary>Counts this figure and all that it came from as used.</summary>
    internal void MarkRead()
    {
        if (WasRead)
            return;
        WasRead = true;
        if (operands.Length == 0)
            return;

        // A schedule of many years is too deep for recursion.
        Stack<Figure> unread = new(operands);
        while (unread.TryPop(out var figure))
        {
            if (figure.WasRead)
                continue;
            figure.WasRead = true;
            foreach (var operand in figure.operands)
                unread.Push(operand);
        }
    }

    JsonNode IJsonResult.ToJson(Language language) => new JsonObject { ["value"] = Value, ["unit"] = Unit.Code };

    private static Figure Of(Operation operation, params Figure[] operands) =>
        new(
            operation.Apply(Array.ConvertAll(operands, operand => operand.Peek)),
            operation.UnitOf(operands),
            operation,
            operands
        );
}
