using System.Globalization;
using Otsenka.Cases;
using Otsenka.Files.Cases.Editing;
using Otsenka.Tables;

namespace Otsenka.Web.Storage;

/// <summary>A table of the folder with all that its user has said about it.</summary>
public sealed record TableChoice(string Name, TableOptions Options)
{
    /// <summary>The choice with a column in another role. Whatever held that role is a plain feature again.</summary>
    public TableChoice Assigning(Column column, Role role)
    {
        var name = string.IsNullOrWhiteSpace(column.Header) ? column.Letter ?? column.Key : column.Header.Trim();
        var columns = Options.Columns.Where(chosen => chosen.Value != name).ToDictionary();
        if (IsUnique(column.Role))
            columns[Key(column.Role)] = "";
        var asFeature = IsUnique(column.Role) ? $"{column.Key}-as-feature" : column.Key;
        if (role != Role.Ignored)
            columns[IsUnique(role) ? Key(role) : asFeature] = name;
        string[] ignored = [.. Options.Ignore.Where(other => other != name)];
        return this with
        {
            Options = Options with { Columns = columns, Ignore = role == Role.Ignored ? [.. ignored, name] : ignored },
        };
    }

    /// <summary>The same table as a case names it.</summary>
    public Mapping ToNode()
    {
        (string Key, Node Value)[] entries =
        [
            ("file", Word(Name)),
            ("sheet", Word(Options.Sheet)),
            ("encoding", Word(Options.Encoding)),
            ("columns", Nodes.Of(Options.Columns.Select(column => (column.Key, Word(column.Value))))),
            ("ignore", Nodes.Of(Options.Ignore.Select(Word))),
            ("decimal-mark", Word(Key(Options.DecimalMark))),
            ("date-order", Word(Key(Options.DateOrder))),
            ("as-of", Word(Options.AsOf?.ToString("O", CultureInfo.InvariantCulture))),
            ("currency", Word(Options.Currency)),
            (
                "rates",
                Nodes.Of(
                    Options.Rates.Select(rate => (rate.Key, Word(rate.Value.ToString(CultureInfo.InvariantCulture))))
                )
            ),
        ];
        return Nodes.Of(
            entries.Where(entry => entry.Value is Scalar { Text: not "" } || entry.Value.Children().Count > 0)
        );
    }

    private static Node Word(string? text) => Nodes.Of(text ?? "");

    private static string Key(Enum? member) => Names.Kebab($"{member}");

    private static bool IsUnique(Role role) => role is not (Role.Feature or Role.Ignored);
}

/// <summary>A table whose reading its user has confirmed.</summary>
public sealed record ConfirmedTable(TableChoice Choice, Table Table);
