using System.Globalization;

namespace Otsenka.Cli.Tests.Library;

/// <summary>Until it is disposed, the thread writes numbers and dates as no file of ours does.</summary>
internal sealed class OddCulture : IDisposable
{
    private readonly CultureInfo before = CultureInfo.CurrentCulture;

    public OddCulture()
    {
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        culture.NumberFormat.NumberDecimalSeparator = ",";
        culture.NumberFormat.NumberGroupSeparator = ".";
        culture.NumberFormat.NegativeSign = "~";
        culture.DateTimeFormat.ShortDatePattern = "yy!dd!MM";
        CultureInfo.CurrentCulture = culture;
    }

    public void Dispose() => CultureInfo.CurrentCulture = before;
}
