namespace Otsenka.Web.Storage;

/// <summary>A result, or the reason that there is none. A page shows the reason and goes on.</summary>
public sealed record Attempt<T>(T? Value, Notice? Refusal)
    where T : class;

public static class Attempt
{
    public static Attempt<T> Of<T>(Func<T> work)
        where T : class
    {
        try
        {
            return new(work(), null);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            return new(
                null,
                error.GetBaseException() is RefusalException refusal
                    ? refusal.Notice
                    : new("program-fault", Workbench.Texts["workbench-fault", error.Message])
            );
        }
    }

    /// <summary>The same on another thread, so that the page stays alive.</summary>
    public static Task<Attempt<T>> InBackground<T>(Func<T> work)
        where T : class => Task.Run(() => Of(work));
}
