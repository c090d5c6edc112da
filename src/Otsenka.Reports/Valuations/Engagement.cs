using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Reports.Layout;
using Otsenka.Wording;
using static Otsenka.Reports.Valuations.Prose;

namespace Otsenka.Reports.Valuations;

/// <summary>
/// The parts of a report that tell what was asked, of which asset and on what terms. Every statement in them is the
/// appraiser's own.
/// </summary>
internal sealed class Engagement(Valuation valuation, Func<string, Image?> photograph)
{
    private static readonly string[] NamingKeys = ["name", "make", "model", "variant"];

    public Valuation Valuation => valuation;

    public Assignment Terms { get; } = valuation.Assignment ?? new();

    public Signers Signers => field ??= new(Terms);

    /// <summary>The number of the first of the listed questions; a single one comes before them.</summary>
    public int FirstQuestion => Terms.Question is null ? 1 : 2;

    /// <summary>What the subject is called, or else the case.</summary>
    public string? Asset
    {
        get
        {
            var name = "";
            foreach (var key in NamingKeys)
            {
                var part = valuation.Circumstances.Subject[key]?.Text;
                if (part is not null && !name.Contains(part, StringComparison.OrdinalIgnoreCase))
                    name += $" {part}";
            }
            return string.IsNullOrWhiteSpace(name) ? null : name.Trim();
        }
    }

    /// <summary>
    /// What the conclusion is: a kind of value, or else whatever the last step finds. "Special value" would tell
    /// nothing.
    /// </summary>
    public Text Sought => Kind ?? Citing.NameOf(valuation.Concluding.Value);

    public Text? Vat =>
        valuation.WithVat == true && Terms.Vat is { } rate ? Texts["vat-included-at", rate] : valuation.VatNote;

    private static TextBook Texts => Document.Texts;

    private Text? Kind => valuation.Basis.Kind == KindOfValue.Special ? null : Term(valuation.Basis.Kind);

    private Text? AlsoSought =>
        valuation.AlsoStated.Where(result => result != valuation.Concluding.Value).Select(NameOf).ToList()
            is [_, ..] names
            ? Text.Join("; ", names)
            : null;

    private DateOnly Date => valuation.Circumstances.Date;

    /// <summary>
    /// What a stated result is called: by its step's caption, unless that would not tell it from another stated figure of
    /// the same step.
    /// </summary>
    public Text NameOf(Figure result)
    {
        var step = valuation.Steps.FirstOrDefault(step => step.Value == result && step.Head.Caption is not null);
        var others = valuation.AlsoStated.Concat(valuation.Answered.SelectMany(results => results)).Except([result]);
        return step is null || others.Any(step.Outputs.Values.Contains) ? Citing.NameOf(result) : step.Title;
    }

    public Text Numbered(string title) =>
        Terms.Number is { } number ? Texts["title-numbered", Texts[title], number] : Texts[title];

    public Facts Cover() =>
        Particulars(
            ("client", Terms.Client),
            ("appraiser", Signers.Names),
            ("assignment.employer", Terms.Employer),
            ("valuation-date", Date),
            ("assignment.report-date", Terms.ReportDate),
            ("report-place", Terms.Place)
        );

    public Exhibit[] Opening() =>
        Paragraph(
            Texts[
                Asset is null ? "opening-unnamed" : "opening",
                Kind is null ? Texts["opening-figure", Sought] : Texts["opening-kind", Kind.Lower()],
                Date,
                Asset
            ],
            Say("opening-client", Terms.Client),
            Say("opening-purpose", Terms.Purpose)
        );

    public Facts Task() =>
        Particulars(
            ("object", Asset),
            ("assignment.grounds", Terms.Grounds),
            ("client", Terms.Client),
            ("purpose", Terms.Purpose),
            ("assignment.intended-users", Terms.IntendedUsers),
            ("kind-of-value", Terms.KindOfValue is { } asked ? Term(asked) : Kind),
            ("also-sought", AlsoSought),
            ("premise", Term(Terms.Premise ?? valuation.Basis.Premise)),
            ("valuation-date", Date),
            ("currency-of-value", CurrencyName.Full(valuation.Circumstances.Currency)),
            ("assignment.vat", Terms.Vat)
        );

    public Section Assignment() =>
        new(
            Texts["assignment"],
            [
                Task(),
                .. Signers.Described("appraiser"),
                Particulars(
                    ("assignment.employer", Terms.Employer),
                    ("assignment.specialists", Terms.Specialists),
                    ("assignment.report-date", Terms.ReportDate)
                ),
                .. Paragraph(Say("kind-reason", Terms.KindReason)),
                .. Paragraph(Say("scope-of-work", Terms.Scope)),
                .. List("standards-lead", Terms.Standards),
                .. List("declarations-lead", [.. new[] { Terms.Independence, Terms.Compliance }.OfType<string>()]),
            ]
        )
        {
            Name = "assignment",
        };

    public Facts Subject() => new([.. valuation.Circumstances.Subject.Select(Describe)]);

    public Section Object() =>
        new(
            Texts["object"],
            [
                .. Quote(Terms.Description),
                Subject(),
                .. Paragraph(Say("rights-held", Terms.Rights)),
                .. Paragraph(Inspection(), Terms.InspectionRecord is null ? null : Texts["inspection-appended"]),
                .. Terms.Photographs.Select(photo => new Picture(
                    Text.Of(photo.Caption ?? Asset ?? (object)Texts["object"]),
                    photograph(photo.File)
                )),
            ]
        )
        {
            Name = "object",
        };

    public Section Assumptions() =>
        new(Texts["assumptions-title"], List("assumptions-lead", Terms.Assumptions)) { Name = "assumptions" };

    private Text? Inspection() =>
        (Terms.Inspection, Terms.InspectionDate) switch
        {
            (var findings, { } day) => Texts["inspection-dated", day, findings],
            ({ } findings, null) => Texts["inspection-undated", findings],
            _ => Terms.InspectionRecord is null ? Texts["inspection-none"] : null,
        };

    // A number is written in the report's notation, unless it is a name or a code that only looks like one.
    public static (Text Name, Text Value) Describe(Characteristic item)
    {
        var isQuantity = item is { Number: not null, IsName: false };
        var value =
            isQuantity ? item.Number!.ToText()
            : Typed.Date(item.Text) is { } date ? Text.Of(date)
            : Text.Plain(item.Text);
        var name = Characteristics.LabelOf(item.Key).Name;
        return (
            new Text(language =>
                name.In(language) == item.Key ? item.Key.Replace('-', ' ').Replace('_', ' ') : name.In(language)
            ).Capital(),
            value
        );
    }
}
