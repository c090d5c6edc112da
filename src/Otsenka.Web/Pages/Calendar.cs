namespace Otsenka.Web.Pages;

/// <summary>Dates of valuation: the one that is suggested, and those that are typed.</summary>
internal static class Calendar
{
    public static DateOnly Today => DateOnly.FromDateTime(DateTime.Now);

    public static DateOnly Read(string typed) =>
        Typed.Date(typed) ?? throw new RefusalException(TextBook.Common, "expected-date", null, typed);
}
