using Microsoft.AspNetCore.Components;
using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Files.Cases.Editing;
using Otsenka.Web.Editing;
using Otsenka.Web.Storage;

namespace Otsenka.Web.Pages.Jobs;

/// <summary>The few questions that lay out a job, beside the steps that the answers lead to.</summary>
public sealed partial class JobQuestions(Folder folder, NavigationManager navigation)
{
    private JobAnswers answers = null!;
    private string date = "";
    private Notice? refusal;

    /// <summary>The id of the usual job that gives the first answers.</summary>
    [Parameter, EditorRequired]
    public string Job { get; set; } = "";

    [Parameter]
    public EventCallback Closed { get; set; }

    // An appraiser mostly works on the same terms, so the profile suggests them, or else the last case.
    protected override void OnInitialized()
    {
        var last = RecentCase.In(folder).FirstOrDefault(recent => recent.Top("currency") != "");
        var profile = Profile.Of(folder);
        var stated = profile.ApplyTo(Editing.Job.Read("blank")).Root;
        var terms = stated.Find(["assignment", "vat-included"]) is null ? last?.Root : stated;
        date = Words(Calendar.Today);
        answers = JobAnswers.Usual.First(usual => usual.Id == Job) with
        {
            Currency = profile.Currency ?? last?.Top("currency") ?? "",
            Vat = Typed.Flag(Assigned("vat-included")).ToVatBasis(),
            VatRate = Assigned("vat") is [.. var percent, '%'] ? percent.Trim() : "",
        };

        string Assigned(string key) =>
            ((terms?.Find(["assignment", key]) ?? stated.Find(["assignment", key])) as Scalar)?.Text ?? "";
    }

    private void Apply(Approach approach, bool isOn) =>
        answers = answers with
        {
            Approaches = [.. isOn ? answers.Approaches.Union([approach]) : answers.Approaches.Except([approach])],
        };

    private void Start()
    {
        (var name, refusal) = Attempt.Of(() =>
        {
            var day = Calendar.Read(date);
            var text = new JobLayout(answers with { Date = day }, Language).Case(Profile.Of(folder));

            // The steps are still empty, so only what is wrong before them is a fault of the answers.
            if (Attempt.Of(new Case(text.Root).Run).Refusal is { Step: null } fault)
                throw new RefusalException(fault);
            var title = text.Written(Spot.Root.At("title"));
            return folder.Add($"{title.Replace('/', '-')} {day:O}.yaml", text.Yaml);
        });
        if (name is not null)
            navigation.NavigateTo(Links.Case(name));
    }
}
