using Otsenka.Cases.Binding;
using Otsenka.Wording;

namespace Otsenka.Cases.Running;

/// <summary>
/// The one rule that finds a number which was given, is no known property of an asset, and moved nothing.
/// </summary>
internal static class Unused
{
    private const int MostNames = 12;

    public static IEnumerable<Notice> Among(
        IEnumerable<GivenNumber> numbers,
        IEnumerable<(Mention Name, Place Place)> untaken
    )
    {
        var unused = numbers
            .Where(given => !given.MayGoUnused && !given.Figure.WasRead)
            .Select(given => (given.Name, given.Place))
            .Concat(untaken.Select(column => (column.Name, Place: (Place?)column.Place)))
            .DistinctBy(each => each.Name.Key)
            .ToList();

        // Each is named, however many there are.
        foreach (var some in unused.Chunk(MostNames))
            yield return new(
                "not-used",
                TextBook.Common["not-used", some.Select(each => each.Name).ToList()],
                some[0].Place
            );
    }
}
