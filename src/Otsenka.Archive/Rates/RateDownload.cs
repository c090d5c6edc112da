using System.Globalization;
using Otsenka.Figures;
using Otsenka.Files.References.Rates;
using Otsenka.Wording;

namespace Otsenka.Archive.Rates;

/// <summary>Asks a central bank for the rates of one day. Nothing else in the program uses the network.</summary>
internal sealed record RateDownload
{
    // A day's rates take about 10 KB.
    public const int MostBytes = 1 << 20;

    /// <summary>A server that is asked in place of the bank's, by the same path.</summary>
    public Uri? Server { get; init; }

    /// <summary>For the whole exchange, from connecting to the last byte.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(20);

    public Uri AddressOf(CentralBank bank, DateOnly day)
    {
        var (host, path) = bank switch
        {
            CentralBank.Russia => ("https://www.cbr.ru", $"/scripts/XML_daily.asp?date_req={Day("dd/MM/yyyy")}"),
            CentralBank.Belarus => ("https://api.nbrb.by", $"/exrates/rates?periodicity=0&ondate={Day("yyyy-MM-dd")}"),
            _ => ("https://nationalbank.kz", $"/rss/get_rates.cfm?fdate={Day("dd.MM.yyyy")}"),
        };
        var server = Server?.GetComponents(UriComponents.SchemeAndServer | UriComponents.Path, UriFormat.UriEscaped);
        return new((server?.TrimEnd('/') ?? host) + path);

        string Day(string format) => day.ToString(format, CultureInfo.InvariantCulture);
    }

    /// <summary>The rates in force on <paramref name="day"/>, with the address as their source.</summary>
    /// <remarks>
    /// For a day without a rate of its own the Bank of Russia gives the last before it. That shows the rate to hold on
    /// that day only if the day is no later than <paramref name="today"/>.
    /// </remarks>
    public async Task<IReadOnlyList<OfficialRate>> Get(CentralBank bank, DateOnly day, DateOnly today)
    {
        var address = AddressOf(bank, day);
        using var answer = new MemoryStream(await Fetch(address));
        List<OfficialRate> rates = [.. RateFile.Read(answer, address.AbsoluteUri)?.All ?? []];
        if (rates.Count == 0 || rates.Exists(rate => rate.Bank != bank || !rate.HasCode))
            throw Refuse("download-not-rates", address);
        if (rates.Find(rate => day.DayNumber - rate.Date.DayNumber is < 0 or > BankOfRussia.LongestBreak) is { } other)
            throw Refuse("download-other-day", address, day, other.Date);
        var holds = bank == CentralBank.Russia && day <= today;
        return rates.ConvertAll(rate =>
            rate with
            {
                Source = address.AbsoluteUri,
                Until = holds && day > rate.Until ? day : rate.Until,
            }
        );
    }

    private async Task<byte[]> Fetch(Uri address)
    {
        // The report names this address as the source, so no other may answer for it.
        using var handler = new SocketsHttpHandler { AllowAutoRedirect = false, UseProxy = !address.IsLoopback };
        using var client = new HttpClient(handler) { Timeout = Timeout, MaxResponseContentBufferSize = MostBytes };
        client.DefaultRequestHeaders.UserAgent.ParseAdd("Otsenka");
        try
        {
            using var response = await client.GetAsync(address);
            return response.IsSuccessStatusCode
                ? await response.Content.ReadAsByteArrayAsync()
                : throw Refuse("download-refused", address, (int)response.StatusCode);
        }
        catch (OperationCanceledException)
        {
            throw Refuse("download-timed-out", address, Timeout.TotalSeconds);
        }
        catch (HttpRequestException error)
        {
            throw error.HttpRequestError switch
            {
                HttpRequestError.ConfigurationLimitExceeded => Refuse("download-too-large", address, MostBytes >> 20),
                HttpRequestError.SecureConnectionError => Refuse("download-insecure", address),
                _ => Refuse("download-offline", address),
            };
        }
    }

    private static RefusalException Refuse(string code, Uri address, params object?[] arguments) =>
        new(ArchiveFile.Texts, code, new(address.AbsoluteUri), arguments);
}
