using Otsenka.Cases;
using Otsenka.Web.Storage;

namespace Otsenka.Web.Editing;

/// <summary>What a case must be told about the files of prices that it reads.</summary>
public static class FileQuestions
{
    /// <summary>What the file of the table at <paramref name="table"/> does not state.</summary>
    public static Unstated UnstatedAt(this OpenCase open, Spot table)
    {
        var unstated = open.Outcome.Unstated.GetValueOrDefault(open.Typed(table.At("file")), Unstated.Nothing);

        // Rows that a method takes one by one have their own dates, or need none.
        return unstated with
        {
            Date = unstated.Date && open.FieldAt(table.Dotted)?.Shape.Kind == ShapeKind.Table,
        };
    }

    /// <summary>What neither the file nor the case states.</summary>
    public static Unstated UnansweredAt(this OpenCase open, Spot table) =>
        open.UnstatedAt(table).After(open.Typed(table.At("currency")) != "", open.Typed(table.At("as-of")) != "");

    /// <summary>A warning for each file whose currency or date the case has to assume.</summary>
    public static IEnumerable<Notice> Questions(this OpenCase open)
    {
        if (!open.Outcome.Unstated.Values.Any(unstated => unstated.IsAnything))
            yield break;
        foreach (var (table, _) in open.TablesInFiles())
        {
            if (open.UnansweredAt(table) is not { IsAnything: true } unknown)
                continue;
            var message = Workbench.Texts["unstated-in-case", open.Typed(table.At("file")), unknown.Told];
            var field = table.At(unknown.Currency ? "currency" : "as-of");
            yield return new("unstated", message, new(open.Name, null, field.Dotted));
        }
    }
}
