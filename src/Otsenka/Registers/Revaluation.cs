using System.Text.Json.Serialization;
using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Markets.Model;
using Otsenka.Registers.Corrections;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Registers;

/// <summary>What came of one row of a register.</summary>
/// <param name="Value">Null where the row cannot be valued; its note then says why.</param>
/// <param name="Low">The lower bound, where there is one.</param>
/// <param name="High">The upper bound.</param>
/// <param name="Basis">What the value rests on, and what kind of price it is.</param>
/// <param name="Notes">What is doubtful.</param>
public readonly record struct RevaluedRow(
    double? Value,
    double? Low,
    double? High,
    Text Basis,
    IReadOnlyList<Notice> Notes
)
{
    /// <summary>Its row in the register, from 0. Null in a result that a program made itself.</summary>
    public int? Row { get; init; }

    /// <summary>How narrow the group is that a value by the market rests on.</summary>
    internal BasisLevel? Level { get; init; }

    /// <summary>The appraiser's correction, where the row has one.</summary>
    internal Amendment? Amendment { get; init; }

    /// <summary>True where the value is the appraiser's own.</summary>
    internal bool IsGiven => Amendment?.Correction.Value is not null;

    /// <summary>
    /// Ranks rows for review: those with no value first, then by the number of notes, then by the width of the
    /// interval.
    /// </summary>
    [JsonIgnore]
    public double Doubt =>
        Value is null ? double.PositiveInfinity : Notes.Count + (High > Low && Low > 0 ? 1 - (Low / High).Value : 0);
}

/// <summary>One step of the calculation behind a row.</summary>
public sealed record Working(Text Title, IReadOnlyList<Exhibit> Exhibits);

/// <summary>A register and the way to value it. Rows are valued as they are read, so none has to be kept.</summary>
public abstract class Revaluation
{
    private protected Revaluation(Table register) => Register = register;

    public Table Register { get; }

    /// <summary>The date of valuation of the rows that have none of their own.</summary>
    public abstract DateOnly Date { get; }

    /// <summary>Null where the listings name none, or the values are no amounts.</summary>
    public abstract string? Currency { get; }

    /// <summary>How the rows are valued and what the values mean, a sentence each.</summary>
    public abstract IReadOnlyList<Text> Terms { get; }

    /// <summary>What is doubtful about the register or the evidence as a whole.</summary>
    public abstract IReadOnlyList<Notice> Warnings { get; }

    /// <summary>False where the values are no amounts, such as shares of wear.</summary>
    internal virtual bool AddsUp => true;

    /// <summary>Values each row with the market model.</summary>
    /// <param name="register">The assets. Its prices are never read.</param>
    /// <param name="model">Fitted to the listings.</param>
    /// <param name="asOf">The date of valuation of the rows that have none of their own.</param>
    /// <param name="confidence">The share of prices that the bounds are to hold, from 0.5 to 0.99.</param>
    /// <param name="bargaining">The share by which a sale falls short of its asking price.</param>
    public static Revaluation ByMarket(
        Table register,
        PriceModel model,
        DateOnly asOf,
        double confidence = PriceModel.DefaultConfidence,
        double bargaining = 0
    ) => new MarketRevaluation(register, model, asOf, confidence, bargaining);

    /// <summary>
    /// Runs <paramref name="template"/> for each row. Refuses a template that fails alike whatever the row.
    /// </summary>
    public static Revaluation ByCase(Table register, Case template, DateOnly? asOf = null) =>
        new CaseRevaluation(register, template, asOf);

    /// <summary>One result for each row, in order, the same on any number of cores.</summary>
    public abstract IEnumerable<RevaluedRow> Rows(CancellationToken cancellation = default);

    /// <summary>The whole calculation of one row. Refuses where the row cannot be valued.</summary>
    public abstract IReadOnlyList<Working> Explain(int row);

    /// <summary>What a reader would call the asset in a row.</summary>
    public string NameOf(int row)
    {
        var named = Register.Columns.Where(column => column.Heading.Key is "name" or "vehicle").Take(1).ToList();
        if (named.Count == 0)
            named =
            [
                .. Register
                    .Columns.Where(column => column.Role is Role.Make or Role.Model or Role.Variant)
                    .OrderBy(column => column.Role),
            ];
        return string.Join(' ', named.DefaultIfEmpty(Register.Columns[0]).Select(column => column.Text(row).Trim()))
            .Trim();
    }

    /// <summary>The register's problems, less those that matter only in listings.</summary>
    private protected IEnumerable<Notice> RegisterProblems()
    {
        var ofPrices = Register
            .Doubts.Where(doubt => doubt.Role is Role.Price or Role.Currency)
            .Select(doubt => doubt.Notice);
        return Register
            .Problems.Union(Register.Choices)
            .Except(ofPrices)
            .Where(problem => problem.Topic != NoticeTopic.Evidence);
    }
}
