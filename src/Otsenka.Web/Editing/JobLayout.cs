using System.Globalization;
using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Files.Cases.Editing;
using Otsenka.Web.Storage;

namespace Otsenka.Web.Editing;

/// <summary>Makes a case of the answers: its steps in order and wired, with no number but those that were answered.</summary>
internal sealed class JobLayout(JobAnswers answers, Language language)
{
    private static readonly Mapping Library = Job.Read("steps").Root;
    private static readonly Spot Assignment = Spot.Root.At("assignment");
    private static readonly Spot Report = Spot.Root.At("report");

    /// <summary>The case. Where an answer and the <paramref name="profile"/> differ, the answer stands.</summary>
    public CaseText Case(Profile? profile = null)
    {
        var text = WithAssignment(profile?.ApplyTo(Head()) ?? Head());
        if (answers.IsForensic)
            text = text.Type(Report.At("form"), "forensic");
        text = text.Type(Report.At("round-all"), "yes");
        text = StepNames().Aggregate(text, WithStep);
        return answers.IsForensic ? WithQuestions(text) : text;
    }

    private CaseText Head()
    {
        var name = answers.Name.Trim();
        string[] asked = answers.IsStolen
            ? ["name", "make", "model", "displacement", "in-service", "vin"]
            : answers.Asset.Asked;
        return Job.Read("blank")
            .Type(Spot.Root.Named("title"), name == "" ? answers.Title.In(language) : name)
            .Type(Spot.Root.Named("date"), answers.Date.ToString("O", CultureInfo.InvariantCulture))
            .Type(Spot.Root.Named("currency"), answers.Currency)
            .Put(
                Spot.Root.Named("subject"),
                Nodes.Of(asked.Select(key => (key, (Node)Nodes.Of(key == "name" ? name : ""))))
            );
    }

    private CaseText WithAssignment(CaseText text)
    {
        text = text.Type(Assignment.At("purpose-kind"), Names.Kebab($"{answers.Purpose}"));
        if (answers.Purpose != PurposeKind.Other)
            text = text.Type(
                Assignment.At("purpose"),
                TextBook.Common.Term(answers.Purpose).In(language).ToLowerInvariant()
            );
        if (!answers.IsAccident)
            text = text.Type(
                Assignment.At("kind-of-value"),
                answers.ConcludesWithLiquidation ? "liquidation" : "market"
            );
        var isStated = answers.Vat != VatBasis.NotStated;
        var rate = isStated ? answers.VatRate.Trim().TrimEnd('%', ' ') : "";
        var included = answers.Vat == VatBasis.Included ? "yes" : "no";
        return text.Type(Assignment.At("vat-included"), isStated ? included : "")
            .Type(Assignment.At("vat"), rate == "" ? "" : $"{rate}%");
    }

    private List<string> StepNames()
    {
        if (answers.IsStolen)
            return ["by-age"];
        var names = answers.Approaches.Order().SelectMany(StepsOf).ToList();
        if (answers.Purpose == PurposeKind.Collateral || answers.ConcludesWithLiquidation)
            names.Add("liquidation");
        if (answers.IsAccident)
            names.AddRange(
                answers.AsksDiminishedValue
                    ? ["parts-wear", "repair", "diminished", "damage"]
                    : ["parts-wear", "repair", "damage"]
            );
        return names;
    }

    private string[] StepsOf(Approach approach) =>
        approach switch
        {
            Approach.Cost => answers.HasPastPrice ? ["new", "wear", "cost"] : ["wear", "cost"],
            Approach.Comparison => [answers.HasListings ? "listings" : "offers"],
            _ => ["income"],
        };

    // A step joins as one that is added by hand does, which makes the reconciliation and finds the market value.
    private CaseText WithStep(CaseText text, string name)
    {
        var present = text.StepNames();
        var inputs = Library[name]!
            .Children()
            .Where(input =>
                input.Value is not Scalar { Text: ['=', .. var step] } || present.Contains(step.Split('.')[0])
            )
            .ToList();
        var isUndamaged = answers.IsAccident && name is "offers" or "listings";
        inputs.Insert(1, ("caption", Nodes.Of(Say($"job-step.{(isUndamaged ? "undamaged" : name)}"))));
        if (name == "damage" && answers.DeductsWear)
            inputs.Add(("repair-with-wear", Nodes.Of("=repair")));
        return StepAddition.Append(text, name, Nodes.Of(inputs)).Text;
    }

    private CaseText WithQuestions(CaseText text)
    {
        List<(string Key, string[] Results)> questions = [];
        if (text.MarketValue() is { } value)
            questions.Add((answers.IsStolen ? "stolen" : "undamaged", [$"={value}"]));
        if (answers.IsAccident)
        {
            questions.Add(("repair", ["=repair.without-wear", "=repair"]));
            if (answers.AsksDiminishedValue)
                questions.Add(("diminished", ["=diminished"]));
            questions.Add((answers.DeductsWear ? "damage-with-wear" : "damage", ["=damage"]));
        }
        return text.Put(
            Assignment.At("questions"),
            Nodes.Of(
                questions.Select(question =>
                    Nodes.Of(
                        ("text", Nodes.Of(Say($"job-question.{question.Key}"))),
                        ("results", Nodes.Of(question.Results.Select(Nodes.Of)))
                    )
                )
            )
        );
    }

    private string Say(string key) => Workbench.Texts[key].In(language);
}
