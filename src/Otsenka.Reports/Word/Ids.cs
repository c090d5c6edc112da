using System.Globalization;
using System.Xml.Linq;
using static Otsenka.Reports.Word.WordXml;

namespace Otsenka.Reports.Word;

/// <summary>Gives out ids and names of bookmarks that the document does not use yet.</summary>
internal sealed class Ids(IEnumerable<XElement> parts)
{
    private readonly HashSet<string> taken = new(
        parts.Descendants().Attributes().Where(each => each.Name.LocalName is "id" or "name").Select(id => id.Value),
        StringComparer.OrdinalIgnoreCase
    );
    private int last;

    public string Next(string prefix = "")
    {
        while (true)
        {
            last++;
            var id = prefix + last.ToString(CultureInfo.InvariantCulture);
            if (taken.Add(id))
                return id;
        }
    }

    public XElement[] Bookmark(string name, IEnumerable<XElement> content)
    {
        var id = new XAttribute(W + "id", Next());
        return [new(W + "bookmarkStart", id, new XAttribute(W + "name", name)), .. content, new(W + "bookmarkEnd", id)];
    }
}
