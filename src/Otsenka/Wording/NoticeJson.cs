using System.Text.Json.Nodes;

namespace Otsenka.Wording;

/// <summary>Warnings and refusals as other programs read them.</summary>
public static class NoticeJson
{
    public static JsonArray ToJson(this IEnumerable<Notice> notices, Language language) =>
        [.. notices.Select(notice => notice.ToJson(language))];

    public static JsonObject ToJson(this Notice notice, Language language) =>
        new()
        {
            ["step"] = notice.Step,
            ["code"] = notice.Code,
            ["message"] = notice.Message.In(language),
            ["cause"] = notice.Cause.In(language),
            ["cure"] = notice.Cure?.In(language),
            ["answer"] = notice.Answer,
            ["audience"] = Names.Kebab($"{notice.Audience}"),
            ["inputs"] = new JsonArray([.. notice.Inputs.Select(key => JsonValue.Create(key))]),
            ["file"] = notice.Place?.File,
            ["line"] = notice.Place?.Line,
            ["key"] = notice.Place?.Key,
        };
}
