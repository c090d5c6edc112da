using System.Collections.Concurrent;
using Otsenka.Tables;

namespace Otsenka.Registers;

/// <summary>
/// Reads each table of a template once, however many rows consult it and however each of them filters it.
/// </summary>
internal sealed class SharedTables(Func<string, TableOptions, Table> read)
{
    private const int MostKept = 2000;

    private readonly ConcurrentDictionary<Request, Lazy<Table>> files = [];
    private readonly ConcurrentDictionary<Request, Lazy<Table>> filtered = [];

    public Table Read(string path, TableOptions options)
    {
        var whole = Kept(files, new(path, options with { Where = Request.None }), request =>
            read(request.Path, request.Options)
        );
        return options.Where.Count == 0
            ? whole
            : Kept(filtered, new(path, options), _ => TableBuilder.Narrow(whole, options));
    }

    private static Table Kept(
        ConcurrentDictionary<Request, Lazy<Table>> kept,
        Request request,
        Func<Request, Table> make
    )
    {
        if (kept.TryGetValue(request, out var known))
            return known.Value;
        if (kept.Count >= MostKept)
            kept.Clear();
        return kept.GetOrAdd(request, new Lazy<Table>(() => make(request))).Value;
    }

    // Options hold collections, which records compare by reference.
    private readonly record struct Request(string Path, TableOptions Options)
    {
        public static readonly Dictionary<string, string> None = [];

        public bool Equals(Request other) => Path == other.Path && AreAlike(Options, other.Options);

        private static bool AreAlike(TableOptions a, TableOptions b) =>
            a.Sheet == b.Sheet
            && a.Encoding == b.Encoding
            && a.DecimalMark == b.DecimalMark
            && a.DateOrder == b.DateOrder
            && a.AsOf == b.AsOf
            && a.Currency == b.Currency
            && a.HoldsIndices == b.HoldsIndices
            && a.Ignore.SequenceEqual(b.Ignore)
            && a.Where.SequenceEqual(b.Where)
            && a.Columns.SequenceEqual(b.Columns)
            && a.Rates.SequenceEqual(b.Rates);

        public override int GetHashCode() =>
            Options.Where.Values.Aggregate(Path.GetHashCode(StringComparison.Ordinal), HashCode.Combine);
    }
}
