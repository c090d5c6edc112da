using Otsenka.Web.Editing;

namespace Otsenka.Web.Results;

/// <summary>Tells in one message which empty fields of a case leave blanks in the firm's template.</summary>
internal static class TemplateBlanks
{
    /// <summary>The faults of a report, with one notice in place of all those about empty fields.</summary>
    public static List<Notice> Gathered(IEnumerable<Notice> faults, OpenCase open)
    {
        List<Notice> others = [];
        List<Mention> fields = [];
        foreach (var fault in faults)
        {
            if (EmptyField(fault, open) is { } field)
                fields.Add(field);
            else
                others.Add(fault);
        }
        if (fields is [])
            return others;
        return
        [
            new("template-blanks", Workbench.Texts["template-blanks", fields.DistinctBy(field => field.Key)]),
            .. others,
        ];
    }

    // A placeholder is named after the path of its field.
    private static Mention? EmptyField(Notice fault, OpenCase open)
    {
        if (fault.Code != "placeholder-empty")
            return null;
        var path = fault.Message.Mentions().Single().Key.Trim('{', '}').ToLowerInvariant();
        return open.TitleAt(path) is { } title ? new(path, title) : null;
    }
}
