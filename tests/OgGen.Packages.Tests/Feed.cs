using System.Diagnostics;

namespace OgGen.Packages.Tests;

/// <summary>
/// The packages, made from a copy of the source, and a user who has only them: an empty home folder and package cache, outside
/// the checkout.
/// </summary>
public sealed class Feed : IDisposable
{
    private readonly ScratchFolder folder = new();

    public Feed()
    {
        // Packing in the checkout would rewrite files that other tests are running.
        var source = folder.PathOf("source");
        Copy(Repository.Root, source);
        Run(new(Processes.DotnetHost, ["pack", "--output", Packages, "-p:RunAnalyzers=false"]) { WorkingDirectory = source });

        // Other people's packages come from this machine's cache, which building the solution has filled.
        var cache = Processes.Dotnet(source, "nuget", "locals", "global-packages", "--list").Split(": ", 2)[1].Trim();
        folder.Write("user/nuget.config", $"""
            <configuration>
              <packageSources>
                <clear />
                <add key="oggen" value="{Packages}" />
                <add key="cache" value="{cache}" />
              </packageSources>
              <packageSourceMapping>
                <packageSource key="oggen"><package pattern="OgGen*" /></packageSource>
                <packageSource key="cache"><package pattern="*" /></packageSource>
              </packageSourceMapping>
            </configuration>
            """);
    }

    public string Packages => folder.PathOf("packages");

    public static void Copy(string from, string to)
    {
        Directory.CreateDirectory(to);
        foreach (var entry in new DirectoryInfo(from)
            .EnumerateFileSystemInfos()
            .Where(entry => entry.Name is not ("bin" or "obj" or "artifacts" or ".git" or ".vs")))
        {
            (entry is FileInfo ? (Action<string, string>)File.Copy : Copy)(entry.FullName, Path.Combine(to, entry.Name));
        }
    }

    public string PathOf(string name) => Path.Combine(folder.PathOf("user"), name);

    public string PackageFile(string id) =>
        Path.Combine(Packages, $"{id}.{typeof(Feed).Assembly.GetName().Version!.ToString(3)}.nupkg");

    public string Dotnet(string workingFolder, params string[] args) => AsUser(Processes.DotnetHost, workingFolder, args);

    public Process Start(string workingFolder, params string[] args) => Process.Start(
        new ProcessStartInfo(
            Processes.DotnetHost, args)
        { WorkingDirectory = PathOf(workingFolder), RedirectStandardOutput = true })!;

    public string AsUser(string program, string workingFolder, params string[] args) => Run(new(program, args)
    {
        WorkingDirectory = PathOf(workingFolder),
        Environment =
        {
            ["DOTNET_CLI_HOME"] = folder.PathOf("home"),
            ["NUGET_PACKAGES"] = folder.PathOf("cache"),
            ["DOTNET_ADD_GLOBAL_TOOLS_TO_PATH"] = "0",
        },
    });

    public void Dispose() => folder.Dispose();

    private static string Run(ProcessStartInfo start)
    {
        // A build server would outlive the test, and hold its output open.
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["UseSharedCompilation"] = "false";
        start.Environment.Remove("Configuration");
        return Processes.Succeed(start);
    }
}
