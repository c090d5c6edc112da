using Otsenka.Figures;
using Otsenka.Files.Cases.Editing;

namespace Otsenka.Web.Editing;

/// <summary>Cells from the clipboard, and the cell of a grid that they were pasted into.</summary>
/// <remarks>The cells are null where they were too many to send.</remarks>
public sealed record PastedCells(string Grid, int Row, string Column, string[][]? Cells);

/// <summary>What the parts of a case's page ask of the page, and hear from it.</summary>
/// <param name="askReason">Asks why a comparable is excluded, and writes the answer at the spot.</param>
/// <param name="explain">Opens a figure's formula.</param>
/// <param name="goTo">Shows the control for a dotted path.</param>
public sealed class Desk(Action<Spot> askReason, Action<Figure> explain, Action<string> goTo)
{
    /// <summary>Each grid listens; the one that was pasted into returns its work.</summary>
    public event Func<PastedCells, Task?>? Pasted;

    /// <summary>The last step that was added, moved or removed, for the page to tell of.</summary>
    internal StepChange? LastChange { get; private set; }

    internal Task Change(OpenCase open, Func<CaseText, StepChange> change) =>
        open.Edit(text => (LastChange = change(text)).Text);

    public void AskReason(Spot spot) => askReason(spot);

    public void Explain(Figure figure) => explain(figure);

    public void GoTo(string path) => goTo(path);

    public Task Paste(PastedCells cells) =>
        Task.WhenAll(
            Pasted?.GetInvocationList().Cast<Func<PastedCells, Task?>>().Select(grid => grid(cells)).OfType<Task>()
                ?? []
        );
}
