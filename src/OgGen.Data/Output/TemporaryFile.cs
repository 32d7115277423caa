namespace OgGen.Data;

/// <summary>A hidden file that is removed on disposal or when the process exits, unless it has been moved into place.</summary>
internal sealed class TemporaryFile : IDisposable
{
    /// <param name="folder">Where to keep it. With null it goes to the system's folder, readable by its owner alone.</param>
    public TemporaryFile(string? folder)
    {
        Path = System.IO.Path.Combine(folder ?? System.IO.Path.GetTempPath(), $".oggen-{Random.Shared.NextInt64():x16}.tmp");
        var options = new FileStreamOptions
        {
            Mode = FileMode.CreateNew,
            Access = FileAccess.ReadWrite,
            Share = FileShare.ReadWrite | FileShare.Delete,
            BufferSize = 0,
        };
        if (folder is null && !OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        Stream = new FileStream(Path, options);
        AppDomain.CurrentDomain.ProcessExit += Delete;
    }

    public string Path { get; }

    public FileStream Stream { get; }

    /// <summary>Replaces a file in one step, keeping its permissions.</summary>
    public void MoveTo(string target)
    {
        Stream.Dispose();
        if (!OperatingSystem.IsWindows() && File.Exists(target))
        {
            File.SetUnixFileMode(Path, File.GetUnixFileMode(target));
        }

        File.Move(Path, target, overwrite: true);
    }

    public void Dispose()
    {
        Stream.Dispose();
        Delete(this, EventArgs.Empty);
        AppDomain.CurrentDomain.ProcessExit -= Delete;
    }

    private void Delete(object? sender, EventArgs arguments)
    {
        if (File.Exists(Path))
        {
            File.Delete(Path);
        }
    }
}
