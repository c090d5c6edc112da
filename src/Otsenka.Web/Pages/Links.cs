namespace Otsenka.Web.Pages;

/// <summary>The addresses of the pages.</summary>
internal static class Links
{
    public static string Case(string name) => $"case?name={Uri.EscapeDataString(name)}";

    public static string Register(string name) => $"register?name={Uri.EscapeDataString(name)}";

    public static string Template(string name, string register) =>
        $"{Case(name)}&register={Uri.EscapeDataString(register)}";
}
