using System.Collections.Concurrent;
using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Methods;

/// <summary>
/// A valuation method. Its properties are its inputs and its name in kebab-case is its id.
/// Its texts and its example lie beside its source, in files of the same name.
/// </summary>
[Revised("0.2.0", Revised.WithFiles)]
[Revised("0.2.0", Revised.WithVat)]
[Revised("0.2.0", Revised.NearHalf)]
public abstract record Method
{
    private static readonly ConcurrentDictionary<Type, TextBook> Books = new();

    internal static TextBook TextsOf(Type method) => Books.GetOrAdd(method, TextBook.Beside);

    /// <summary>
    /// Calculates on <paramref name="sheet"/>, which may be that of another method, and returns the result under its
    /// name.
    /// </summary>
    internal Figure On(Worksheet sheet)
    {
        var outer = sheet.Texts;
        sheet.Texts = TextsOf(GetType());
        try
        {
            var result = Calculate(sheet);
            return sheet.Exhibits.Any(exhibit => exhibit is Line line && line.Figure == result)
                ? result
                : sheet.Show("result", result);
        }
        finally
        {
            sheet.Texts = outer;
        }
    }

    /// <summary>
    /// The calculation and its guards. Each input is already within the range that its attribute states.
    /// </summary>
    private protected abstract Figure Calculate(Worksheet sheet);
}

/// <summary>Enters a method in the catalogue, under the question it answers and with the works it comes from.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class MethodAttribute(Topic topic, params Work[] works) : Attribute
{
    public Topic Topic { get; } = topic;

    public Work[] Works { get; } = works;

    /// <summary>True for the method that most users need, which is listed first in its topic.</summary>
    public bool LeadsTopic { get; set; }
}

/// <summary>The appraiser's question that a method answers.</summary>
public enum Topic
{
    Comparison,
    Adjustment,
    AgeCurves,
    Wear,
    Obsolescence,
    Cost,
    Income,
    Statistics,
    SpecialValues,
    Conclusion,
    Equipment,
    Vehicles,
    Aircraft,
    Ships,
}

/// <summary>The literature.</summary>
public enum Work
{
    Kovalev2003,
    Shabeka2010,
    Smolyak2014,
    Shabeka2019,
    Trifonov2019,
}
