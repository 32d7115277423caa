using System.Net;

namespace OgGen.Text;

/// <summary>
/// Fetches an address within a time and a size. It stands alone so that reading a path never loads the HTTP stack.
/// </summary>
internal static class Download
{
    public static ArraySegment<byte> Fetch(string address, LoadOptions options)
    {
        if (!Uri.TryCreate(address, UriKind.Absolute, out var uri))
        {
            throw new InputException($"{address}: This is not a valid web address.");
        }

        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(options.CancellationToken);
        deadline.CancelAfter(options.Timeout);
        try
        {
            return FetchAsync(uri, address, options.MaxBytes, deadline.Token).GetAwaiter().GetResult();
        }
        catch (OperationCanceledException exception) when (!options.CancellationToken.IsCancellationRequested)
        {
            var seconds = FormattableString.Invariant($"{options.Timeout.TotalSeconds:0.###}");
            throw new InputException($"{address}: The download did not finish within the time-out of {seconds} s.", exception);
        }
        catch (Exception exception)
            when (exception is HttpRequestException or IOException or InvalidDataException or InvalidOperationException)
        {
            throw new InputException($"{address}: The download failed. {exception.Message}", exception);
        }
    }

    private static async Task<ArraySegment<byte>> FetchAsync(Uri uri, string address, int limit, CancellationToken cancellation)
    {
        using var handler =
            new SocketsHttpHandler { AutomaticDecompression = DecompressionMethods.All, UseProxy = !uri.IsLoopback };
        using var client = new HttpClient(handler) { Timeout = Timeout.InfiniteTimeSpan, MaxResponseContentBufferSize = limit };
        client.DefaultRequestHeaders.UserAgent.Add(new("OgGen", null));
        try
        {
            using var response = await client.GetAsync(uri, cancellation).ConfigureAwait(false);
            return response.IsSuccessStatusCode
                ? await response.Content.ReadAsByteArrayAsync(cancellation).ConfigureAwait(false)
                : throw new InputException(
                    $"{address}: The server answered {Quoting.Number((int)response.StatusCode)} ({response.StatusCode}).");
        }
        catch (HttpRequestException exception) when (exception.HttpRequestError == HttpRequestError.ConfigurationLimitExceeded)
        {
            throw TextFile.TooLarge(address, limit);
        }
    }
}
