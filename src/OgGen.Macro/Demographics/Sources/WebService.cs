using System.Net;

namespace OgGen.Macro;

/// <summary>One server, whose replies are fetched within a time, a size and a number of attempts.</summary>
internal sealed class WebService
{
    private const int LargestReply = 64 << 20;
    private const string Scheme = "Bearer";

    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(30);

    private readonly string name;
    private readonly Uri root;
    private readonly DownloadOptions options;
    private readonly string? token;

    public WebService(string name, Uri root, DownloadOptions options, string? token = null)
    {
        Check.That(root is { IsAbsoluteUri: true, Scheme: "http" or "https" },
            $"The address of {name} must start with https:// or http://.");
        Check.That(options.Attempts >= 1, $"A download needs at least 1 attempt, not {options.Attempts}.");
        Check.That(
            options.Timeout > TimeSpan.Zero && options.Timeout <= TimeSpan.FromDays(1),
            "A download's time-out must be above zero and at most a day.");
        (this.name, this.options, this.token) = (name, options, Clean(token));
        this.root = new(root.GetLeftPart(UriPartial.Path).TrimEnd('/') + "/");
        Check.That(
            this.token is null || root.Scheme == "https" || root.IsLoopback,
            $"The address of {name} must start with https://, or its token would travel unencrypted.");
    }

    /// <summary>What to tell a user whom the server does not admit.</summary>
    public string? AccessAdvice { get; init; }

    /// <summary>A message that quotes a reply, without the token, in case the server sent it back.</summary>
    public string Redact(string message) => token is null ? message : message.Replace(token, "(token)", StringComparison.Ordinal);

    public async Task<byte[]> GetAsync(string path, string subject, CancellationToken cancellation)
    {
        options.Progress?.Report(subject);
        using var handler =
            new SocketsHttpHandler { AutomaticDecompression = DecompressionMethods.All, UseProxy = !root.IsLoopback };
        using var client = new HttpClient(handler) { Timeout = options.Timeout, MaxResponseContentBufferSize = LargestReply };
        client.DefaultRequestHeaders.UserAgent.Add(new("OgGen", null));
        client.DefaultRequestHeaders.Authorization = token is null ? null : new(Scheme, token);
        for (var attempt = 1; ; attempt++)
        {
            var outcome = await TryAsync(client, new(root, path), cancellation).ConfigureAwait(false);
            if (outcome.Body is { } body)
            {
                return body;
            }

            if (!outcome.MayPass || attempt == options.Attempts)
            {
                var tries = attempt > 1 ? $" in {attempt} attempts" : "";
                throw new InputException(
                    Redact($"Could not download {subject} from {name} ({root.Authority}){tries}. {outcome.Problem}"));
            }

            var seconds = Math.Max(options.RetryDelay.TotalSeconds * Math.Pow(2, attempt - 1), outcome.Wait.TotalSeconds);
            await Task.Delay(TimeSpan.FromSeconds(Math.Clamp(seconds, 0, LongestWait.TotalSeconds)), cancellation)
                .ConfigureAwait(false);
        }
    }

    private static string? Clean(string? token)
    {
        token = token?.Trim() ?? "";
        token = token.StartsWith($"{Scheme} ", StringComparison.OrdinalIgnoreCase) ? token[Scheme.Length..].Trim() : token;
        Check.That(
            !token.AsSpan().ContainsAnyExceptInRange('!', '~'),
            "The UN token holds a space, a line break or a character that no token has. Copy it again, as one line.");
        return token.Length > 0 ? token : null;
    }

    private async Task<Outcome> TryAsync(HttpClient client, Uri address, CancellationToken cancellation)
    {
        try
        {
            using var reply = await client.GetAsync(address, cancellation).ConfigureAwait(false);
            var status = (int)reply.StatusCode;
            var answer = $"The server answered {status} ({reply.StatusCode}).";
            var pause = reply.Headers.RetryAfter;
            return status switch
            {
                200 => new() { Body = await reply.Content.ReadAsByteArrayAsync(cancellation).ConfigureAwait(false) },
                401 or 403 => new($"{answer} {AccessAdvice}".TrimEnd()),
                408 or 429 or >= 500 => new($"{answer} Try again later.", MayPass: true, pause?.Delta
                    ?? pause?.Date - DateTimeOffset.UtcNow ?? default),
                _ => new(answer),
            };
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            return new($"The reply did not come within the time-out of {options.Timeout.TotalSeconds.Show()} s.", MayPass: true);
        }
        catch (HttpRequestException error) when (error.HttpRequestError == HttpRequestError.SecureConnectionError)
        {
            return new($"The TLS handshake failed, and OgGen does not weaken TLS: {error.GetBaseException().Message} "
                + "Fetch the files another way, and read them from a folder.");
        }
        catch (Exception error)
            when (error is HttpRequestException or IOException or InvalidDataException or InvalidOperationException)
        {
            var isTooLarge = error is HttpRequestException { HttpRequestError: HttpRequestError.ConfigurationLimitExceeded };
            return new(error.Message, MayPass: !isTooLarge);
        }
    }

    /// <summary>A reply, or why there is none and whether that may pass with time.</summary>
    private readonly record struct Outcome(string Problem, bool MayPass = false, TimeSpan Wait = default)
    {
        public byte[]? Body { get; init; }
    }
}
