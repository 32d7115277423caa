using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using OgGen.Web.Hosting;

namespace OgGen.Web;

/// <summary>A <see cref="Site"/> that is being served. Disposing it cancels its work and frees its port.</summary>
public sealed class SiteServer : IAsyncDisposable
{
    private const int PortsTried = 20;

    private readonly WebApplication host;

    private SiteServer(WebApplication host) => (this.host, Address) = (host, new(host.Urls.Single()));

    /// <summary>The first page.</summary>
    public Uri Address { get; }

    /// <inheritdoc/>
    public async ValueTask DisposeAsync()
    {
        await host.StopAsync(new CancellationToken(canceled: true)).ConfigureAwait(false);
        await host.DisposeAsync().ConfigureAwait(false);
    }

    internal static async Task<SiteServer> StartAsync(Site site, int? port)
    {
        if (port is < IPEndPoint.MinPort or > IPEndPoint.MaxPort)
        {
            throw new InputException($"There is no port {port}. Give one from 1 to {IPEndPoint.MaxPort}, or 0 for any free one.");
        }

        var router = new Router(site);
        for (var tried = port ?? Site.UsualPort; ; tried++)
        {
            var host = Build(router, tried);
            try
            {
                await host.StartAsync().ConfigureAwait(false);
                return new(host);
            }
            catch (Exception refusal) when (refusal is IOException or SocketException)
            {
                await host.DisposeAsync().ConfigureAwait(false);
                if (port is not null || tried == Site.UsualPort + PortsTried)
                {
                    throw new InputException(
                        $"Port {tried} {(refusal is IOException ? "is in use" : "is not open to this user")}. "
                        + "Choose another with --port, or any free one with --port 0.",
                        refusal);
                }
            }
        }
    }

    // The empty builder reads no settings file and no environment, so nothing can move the site off the loopback address.
    private static WebApplication Build(Router router, int port)
    {
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.Services.AddSingleton<IHostLifetime>(new CallersLifetime());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = Router.LargestRequest;
            kestrel.Listen(IPAddress.Loopback, port);
        });
        var host = builder.Build();
        host.Run(router.HandleAsync);
        return host;
    }

    /// <summary>Leaves the process's signals to the caller.</summary>
    private sealed class CallersLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
