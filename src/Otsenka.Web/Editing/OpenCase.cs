using Otsenka.Cases;
using Otsenka.Files.Cases.Editing;
using Otsenka.Tables;
using Otsenka.Web.Storage;

namespace Otsenka.Web.Editing;

/// <summary>
/// A case in one tab. Its text is the only state: each edit changes the text, which is then saved and run.
/// </summary>
public sealed class OpenCase
{
    private const int MostUndone = 200;
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(150);
    private readonly List<CaseText> past = [];
    private readonly Stack<CaseText> future = [];
    private readonly Action changed;
    private string onDisk;
    private string? typingAt;

    /// <param name="folder">Where the case lies.</param>
    /// <param name="name">Its file.</param>
    /// <param name="changed">Called when there is something new to show.</param>
    public OpenCase(Folder folder, string name, Action changed)
    {
        (Folder, Name, this.changed, onDisk) = (folder, name, changed, folder.ReadText(name));
        Text = Saved = CaseText.Parse(onDisk, name);
    }

    public Folder Folder { get; }

    public string Name { get; }

    /// <summary>The register for which the case is being edited as a template.</summary>
    public Table? Register { get; init; }

    public CaseText Text { get; private set; }

    public Outcome Outcome { get; private set; } = Outcome.None;

    public bool IsBusy { get; private set; }

    /// <summary>True once something else has changed the file. Nothing is saved over it.</summary>
    public bool IsInConflict { get; private set; }

    /// <summary>Why the last edit could not be made or saved.</summary>
    public Notice? Trouble { get; private set; }

    public bool IsSaved => Saved == Text;

    public bool CanUndo => past.Count > 0;

    public bool CanRedo => future.Count > 0;

    private CaseText Saved { get; set; }

    public Node? this[Spot spot] => Text.Root.Find(spot.Path);

    public string Typed(Spot spot) => (this[spot] as Scalar)?.Text ?? "";

    public Task Type(Spot spot, string typed) => Edit(text => text.Type(spot, typed), spot.Dotted);

    /// <summary>Makes an edit. Keystrokes in one <paramref name="field"/> are undone together.</summary>
    public Task Edit(Func<CaseText, CaseText> edit, string? field = null)
    {
        (var edited, Trouble) = Attempt.Of(() => edit(Text));
        if (edited is not null && edited != Text)
        {
            if (field is null || field != typingAt)
                past.Add(Text);
            if (past.Count > MostUndone)
                past.RemoveAt(0);
            future.Clear();
            (Text, typingAt) = (edited, field);
        }
        return Refresh();
    }

    public Task Undo()
    {
        if (!CanUndo)
            return Task.CompletedTask;
        future.Push(Text);
        (Text, typingAt) = (past[^1], null);
        past.RemoveAt(past.Count - 1);
        return Refresh();
    }

    public Task Redo()
    {
        if (!CanRedo)
            return Task.CompletedTask;
        past.Add(Text);
        (Text, typingAt) = (future.Pop(), null);
        return Refresh();
    }

    /// <summary>Looks whether the file is still as this tab left it.</summary>
    public void Watch()
    {
        if (IsBusy || IsInConflict == !Folder.Holds(Name, onDisk))
            return;
        IsInConflict = !IsInConflict;
        changed();
    }

    /// <summary>Saves and runs the text. Edits made meanwhile are taken together in one more round.</summary>
    public async Task Refresh()
    {
        if (IsBusy)
            return;
        IsBusy = true;
        for (CaseText? done = null; done != Text; )
        {
            var text = done = Text;
            var (running, saving) = (
                Task.Run(() => Outcome.Of(Folder.Serve(new(text.Root), Name), Register).Asking(text)),
                Save(text)
            );
            if (await Task.WhenAny(running, Task.Delay(Patience)) != running)
                changed();
            await saving;
            Outcome = await running;
            IsBusy = done != Text;
            changed();
        }
    }

    private async Task Save(CaseText text)
    {
        if (text == Saved)
            return;
        var (saved, refusal) = await Attempt.InBackground(() => Folder.Replace(Name, onDisk, text.Yaml) ? text : Saved);
        (Trouble, IsInConflict) = (refusal, refusal is null && saved != text);
        if (saved == text)
            (Saved, onDisk) = (text, text.Yaml);
    }
}
