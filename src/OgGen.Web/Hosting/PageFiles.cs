using System.Text;

namespace OgGen.Web.Hosting;

/// <summary>The page's files, which are part of the assembly. No request reaches the disk.</summary>
internal static class PageFiles
{
    private const string Index = "/index.html";

    private static readonly Dictionary<string, byte[]> Files = Load();

    public static (byte[] Content, string Type)? Find(string path) =>
        Files.TryGetValue(path = path == "/" ? Index : path, out var content)
            ? (content, Path.GetExtension(path) switch
            {
                ".html" => "text/html; charset=utf-8",
                ".css" => "text/css; charset=utf-8",
                ".svg" => "image/svg+xml",
                _ => "text/javascript; charset=utf-8",
            })
            : null;

    private static Dictionary<string, byte[]> Load()
    {
        var (assembly, files) = (typeof(PageFiles).Assembly, new Dictionary<string, byte[]>());
        foreach (var name in assembly.GetManifestResourceNames())
        {
            using var stream = assembly.GetManifestResourceStream(name)!;
            stream.ReadExactly(files[name.Replace('\\', '/')] = new byte[stream.Length]);
        }

        // The browser would otherwise find the modules one level of imports at a time.
        var preloads = files.Keys.Where(name => Path.GetExtension(name) == ".js")
            .Select(name => $"""<link rel="modulepreload" href="{name[1..]}">""");
        files[Index] = Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(files[Index])
            .Replace("</head>", $"{string.Concat(preloads)}</head>", StringComparison.Ordinal));
        return files;
    }
}
