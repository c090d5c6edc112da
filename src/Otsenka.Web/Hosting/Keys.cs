using System.Collections.Concurrent;
using System.Xml.Linq;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.AspNetCore.DataProtection.Repositories;
using Microsoft.Extensions.DependencyInjection;

namespace Otsenka.Web.Hosting;

/// <summary>
/// Blazor signs its messages. The keys need not outlive the server, so none is left in the user's profile.
/// </summary>
internal static class Keys
{
    public static void AddKeysInMemory(this IServiceCollection services) =>
        services.Configure<KeyManagementOptions>(options => options.XmlRepository = new Ring());

    private sealed class Ring : IXmlRepository
    {
        private readonly ConcurrentBag<XElement> keys = [];

        public IReadOnlyCollection<XElement> GetAllElements() => [.. keys];

        public void StoreElement(XElement element, string friendlyName) => keys.Add(element);
    }
}
