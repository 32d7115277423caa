using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Orleans.Configuration;

namespace OgGen.Workers;

/// <summary>
/// Hosts for silos and clients that read no settings from the working folder or the environment, log nothing and leave signals
/// alone.
/// </summary>
internal static class Hosts
{
    private static readonly TimeSpan StopPatience = TimeSpan.FromSeconds(1);

    public static IHost Create(Action<HostApplicationBuilder> configure)
    {
        var builder = Host.CreateEmptyApplicationBuilder(null);
        builder.Services.AddSingleton<IHostLifetime, PassiveLifetime>();
        builder.Services.Configure<ClusterOptions>(cluster => cluster.ClusterId = cluster.ServiceId = Protocol.ClusterName);
        configure(builder);
        return builder.Build();
    }

    /// <summary>A job may take any time. Whether its worker still lives is asked apart from it.</summary>
    public static void AllowLongJobs(MessagingOptions messaging) => messaging.ResponseTimeout = TimeSpan.FromDays(7);

    /// <summary>There is no state to hand over, so a slow or failed shutdown is not waited for.</summary>
    public static async ValueTask StopAsync(IHost host) => await Task.Run(async () =>
    {
        using (host)
        {
            using var patience = new CancellationTokenSource(StopPatience);
            await host.StopAsync(patience.Token).ConfigureAwait(false);
        }
    }).WaitAsync(StopPatience).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    private sealed class PassiveLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
