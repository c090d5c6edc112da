using System.Net;
using System.Net.Sockets;
using System.Text;

namespace Otsenka.Cli.Tests.Rates;

/// <summary>A server on the loopback that gives one recorded answer to every request.</summary>
internal sealed class LoopbackBank : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly CancellationTokenSource stop = new();

    /// <summary>With no <paramref name="body"/>, it sends the headers and then stays silent.</summary>
    public LoopbackBank(byte[]? body, int status = 200)
    {
        listener.Start();
        Address = $"http://{listener.LocalEndpoint}";
        _ = Task.Run(() => Serve(body, status));
    }

    public string Address { get; }

    /// <summary>The first line of each request.</summary>
    public List<string?> Requests { get; } = [];

    public void Dispose()
    {
        stop.Cancel();
        listener.Dispose();
        stop.Dispose();
    }

    private async Task Serve(byte[]? body, int status)
    {
        var token = stop.Token;
        while (!token.IsCancellationRequested)
        {
            using var client = await listener.AcceptTcpClientAsync(token);
            var stream = client.GetStream();
            using var reader = new StreamReader(stream);
            Requests.Add(await reader.ReadLineAsync(token));
            while (await reader.ReadLineAsync(token) is { Length: > 0 }) { }

            // No length is declared, so the client has to count for itself.
            await stream.WriteAsync(
                Encoding.ASCII.GetBytes($"HTTP/1.1 {status} X\r\nLocation: /moved\r\nConnection: close\r\n\r\n"),
                token
            );
            if (body is null)
                await Task.Delay(Timeout.Infinite, token);
            await stream.WriteAsync(body, token);
        }
    }
}
