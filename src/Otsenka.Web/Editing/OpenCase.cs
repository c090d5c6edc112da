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
    private Task saving = Task.CompletedTask;
    private Task refreshing = Task.CompletedTask;

    /// <param name="folder">Where the case lies.</param>
    /// <param name="name">Its file.</param>
    /// <param name="changed">Called when there is something new to show.</param>
    public OpenCase(Folder folder, string name, Action changed)
    {
        Folder = folder;
        Name = name;
        this.changed = changed;
        onDisk = folder.ReadText(name);
        Text = CaseText.Parse(onDisk, name);
        Saved = Text;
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

    /// <summary>Why the last edit could not be made.</summary>
    public Notice? Trouble { get; private set; }

    /// <summary>Why the text is not in its file yet. <see cref="Watch"/> tries again.</summary>
    public Notice? SaveFault { get; private set; }

    /// <summary>What the text view holds while it cannot be read as a case.</summary>
    public string? Unreadable { get; set; }

    /// <summary>True where leaving would lose something.</summary>
    public bool HasUnsavedWork => Unreadable is not null || (!IsSaved && (IsInConflict || SaveFault is not null));

    /// <summary>True where the file does not hold what the screen shows, so that its report would mislead.</summary>
    public bool IsFileStale => IsInConflict || HasUnsavedWork;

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
            Unreadable = null;
            Text = edited;
            typingAt = field;
        }
        return Refresh();
    }

    public Task Undo()
    {
        if (!CanUndo)
            return Task.CompletedTask;
        future.Push(Text);
        Text = past[^1];
        typingAt = null;
        past.RemoveAt(past.Count - 1);
        return Refresh();
    }

    public Task Redo()
    {
        if (!CanRedo)
            return Task.CompletedTask;
        past.Add(Text);
        Text = future.Pop();
        typingAt = null;
        return Refresh();
    }

    /// <summary>Tries a failed save again, or else looks whether the file is still as this tab left it.</summary>
    public async Task Watch()
    {
        if (IsBusy)
            return;
        var before = (IsInConflict, IsSaved);
        await Save();
        if (before != (IsInConflict, IsSaved))
            changed();
    }

    /// <summary>Completes once every edit so far has been run, and saved if it can be.</summary>
    public async Task Settle()
    {
        await refreshing;
        await Watch();
    }

    /// <summary>Saves and runs the text. Edits made meanwhile are taken together in one more round.</summary>
    public Task Refresh()
    {
        if (IsBusy)
            return Task.CompletedTask;
        refreshing = RunRounds();
        return refreshing;
    }

    private async Task RunRounds()
    {
        IsBusy = true;
        CaseText? done = null;
        while (done != Text)
        {
            var text = Text;
            done = text;
            var running = Task.Run(() => Outcome.Of(Folder.Serve(new(text.Root), Name), Register).Asking(text));
            var saved = Save();
            if (await Task.WhenAny(running, Task.Delay(Patience)) != running)
                changed();
            await saved;
            Outcome = await running;
            IsBusy = done != Text;
            changed();
        }
    }

    // One save follows another, so that each knows what the last one left in the file.
    private Task Save()
    {
        saving = SaveAfter(saving);
        return saving;
    }

    private async Task SaveAfter(Task earlier)
    {
        await earlier;
        var text = Text;
        if (text == Saved)
        {
            SaveFault = null;
            IsInConflict = Folder.HasChanged(Name, onDisk);
            return;
        }
        var (saved, refusal) = await Attempt.InBackground(() => Folder.Replace(Name, onDisk, text.Yaml) ? text : Saved);
        SaveFault = refusal;
        IsInConflict = refusal is null && saved != text;
        if (saved != text)
            return;
        Saved = text;
        onDisk = text.Yaml;
    }
}
