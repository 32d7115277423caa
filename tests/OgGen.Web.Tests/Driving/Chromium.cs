using Microsoft.Playwright;

namespace OgGen.Testing;

/// <summary>The browser that is installed: the one that OGGEN_BROWSER names, or else Chromium or Chrome on the path.</summary>
internal static class Chromium
{
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

    public static string? Program { get; } = Environment.GetEnvironmentVariable("OGGEN_BROWSER") is { Length: > 0 } named
        ? named
        : (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .SelectMany(_ => Names, Path.Combine)
            .FirstOrDefault(File.Exists);

    public static string? SkipReason => Program is null ? "Install Chromium, or set OGGEN_BROWSER to its path." : null;

    public static Task<IBrowser> LaunchAsync(IPlaywright driver) =>
        driver.Chromium.LaunchAsync(new() { ExecutablePath = Program });
}
