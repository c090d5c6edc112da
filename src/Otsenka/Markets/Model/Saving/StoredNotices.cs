using Otsenka.Wording;

namespace Otsenka.Markets.Model.Saving;

/// <summary>The part of a saved model that holds its warnings, as they were worded in each language.</summary>
internal static class StoredNotices
{
    public static void Write(ModelWriter to, IReadOnlyList<Notice> notices) => to.List(notices, notice =>
        {
            to.Write(notice.Code);
            to.Write(notice.Audience == Audience.Appraiser);
            Write(to, notice.Cause);
            to.Optional(notice.Cure, cure => Write(to, cure));
            to.Optional(notice.Place, place =>
            {
                to.Optional(place.File, to.Write);
                to.Write(place.Line ?? 0);
                to.Optional(place.Key, to.Write);
            });
        });

    public static Notice[] Read(ModelReader from) => from.List(() => ReadNotice(from));

    private static Notice ReadNotice(ModelReader from)
    {
        var code = from.ReadString();
        var audience = from.ReadBoolean() ? "appraiser" : "reader";
        var cause = ReadText(from);
        var cure = from.Optional(() => ReadText(from));
        var message = cure is null
            ? TextBook.Common[$"kept-for-{audience}", cause]
            : TextBook.Common[$"kept-with-cure-for-{audience}", cause, cure];
        return new(code, message, from.Optional(() => ReadPlace(from)));
    }

    private static Place ReadPlace(ModelReader from)
    {
        var file = from.Optional(from.ReadString);
        var line = from.ReadInt32();
        return new(file, line > 0 ? line : null, from.Optional(from.ReadString));
    }

    private static void Write(ModelWriter to, Text text)
    {
        to.Write(text.In(Language.English));
        to.Write(text.In(Language.Russian));
    }

    private static Text ReadText(ModelReader from)
    {
        var english = from.ReadString();
        var russian = from.ReadString();
        return new(language => language == Language.Russian ? russian : english);
    }
}
