using System.Collections;
using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Otsenka.Figures;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Methods;

/// <summary>A row of an input table.</summary>
public abstract record Row
{
    public string? Name { get; init; }

    /// <summary>Where the row's numbers come from.</summary>
    public string? Source { get; init; }

    /// <summary>The currency of the row's amounts, where it is not the case's.</summary>
    public string? Currency { get; init; }

    /// <summary>Why the row is shown but not used. A plain "no" excludes nothing.</summary>
    public string? Exclude
    {
        get;
        init => field = Excludes(value) ? value : null;
    }

    /// <summary>The row's position in its table, from 1.</summary>
    public int Number { get; internal set; }

    public Place? Place { get; internal set; }

    /// <summary>
    /// The name for a reader: a preset's in the reader's language, the user's as typed, or else the number.
    /// </summary>
    public Text Title
    {
        get => field ?? Text.Of(Name ?? $"{Number}");
        internal set;
    }

    internal static bool Excludes([NotNullWhen(true)] string? reason) =>
        !string.IsNullOrWhiteSpace(reason) && Typed.Flag(reason) != false;

    /// <summary>A line of a grid that shows this row.</summary>
    internal GridRow Shown(params IEnumerable<object?> cells) =>
        GridRow.Of(cells) with
        {
            Place = Place,
            Style = Exclude is null ? RowStyle.Normal : RowStyle.Unused,
        };
}

/// <summary>An input table. It lists the rows in use; <see cref="All"/> has the excluded ones too.</summary>
[CollectionBuilder(typeof(Rows), nameof(Rows.Create))]
public sealed class Rows<T>(IEnumerable<T> rows) : IReadOnlyList<T>
    where T : Row
{
    private T[]? used;

    public IReadOnlyList<T> All { get; } = [.. rows];

    public int Count => Used.Length;

    private T[] Used => used ??= [.. All.Where(row => row.Exclude is null)];

    public T this[int index] => Used[index];

    public IEnumerator<T> GetEnumerator() => Used.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The row that <paramref name="input"/> names, by its name or by its title in either language.</summary>
    internal T Pick(string name, Worksheet sheet, string input) =>
        Array.Find(Used, row => row.Name == name)
        ?? Array.Find(Used, row =>
            new[] { row.Name ?? "", row.Title.In(Language.English), row.Title.In(Language.Russian) }.Any(known =>
                Spelling.Fold(known) == Spelling.Fold(name)
            )
        )
        ?? throw sheet.Refuse(
            "unknown-choice",
            input,
            name,
            Names.Suggest(name, Used.Select(row => row.Name).OfType<string>())
        );
}

/// <summary>Lets a collection expression make a table.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Rows
{
    public static Rows<T> Create<T>(ReadOnlySpan<T> rows)
        where T : Row => new(rows.ToArray());
}
