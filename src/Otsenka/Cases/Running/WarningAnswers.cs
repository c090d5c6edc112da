using Otsenka.Wording;

namespace Otsenka.Cases.Running;

/// <summary>Gives warnings the reasons with which a case answers them.</summary>
internal static class WarningAnswers
{
    /// <summary>The warnings, each with its answer where it has none yet.</summary>
    public static IEnumerable<Notice> Apply(
        IEnumerable<Notice> warnings,
        IReadOnlyDictionary<string, string> answers
    ) =>
        warnings.Select(warning =>
            warning.Answer is null && answers.GetValueOrDefault(warning.Code) is { } reason && IsReason(reason)
                ? warning with
                {
                    Answer = reason,
                }
                : warning
        );

    /// <summary>A warning for each answer that is no reason, or that answers nothing and so is not printed.</summary>
    public static List<Notice> Idle(
        IEnumerable<Notice> warnings,
        IReadOnlyDictionary<string, string> answers,
        Place? place
    )
    {
        List<Notice> idle = [];
        foreach (var (code, reason) in answers)
        {
            var raised = warnings
                .Where(warning => warning.Audience == Audience.Reader)
                .Select(warning => warning.Code)
                .ToList();
            if (!raised.Contains(code))
                idle.Add(
                    new(
                        "answer-unused",
                        TextBook.Common["answer-unused", code, raised.Count == 0 ? null : Names.Suggest(code, raised)],
                        place
                    )
                );
            else if (!IsReason(reason))
                idle.Add(new("answer-not-a-reason", TextBook.Common["answer-not-a-reason", code], place));
        }
        return idle;
    }

    private static bool IsReason(string words) => words.Any(char.IsLetter) && Typed.Flag(words) is null;
}
